import { statSync } from 'node:fs';
import { basename, dirname, join, posix, relative, sep } from 'node:path';
import { isInMainFile } from '../diagnosis/finding.ts';
import type { CppStandard, Language, Program } from '../runner/types.ts';
import { codeOf } from '../text/scan.ts';
import { CommandError } from './errors.ts';
import { languageOf, naming, readSource } from './files.ts';

/** A program that was read from disk. */
export interface ProgramFiles {
  /** The file that holds `main`. */
  path: string;
  language: Language;
  program: Program;
  /** The path of each other file, by its name in `program.sources`. */
  otherPaths: Map<string, string>;
  /** `.cpp` files that lie beside a header of their name, and that are no part of the program. */
  unnamed: string[];
}

const HEADER = /\.(h|hh|hpp|hxx)$/i;
const OWN_INCLUDE = /^[ \t]*#[ \t]*include[ \t]*"([^"\n]+)"/gm;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // The compiler says that it is missing, at the line that asks for it.
    return false;
  }
}

/** The compiler's root is the folder of the main file, and `..` leads no higher than that. */
const sourceName = (path: string): string => posix.join('/', path).slice(1);

function includesOf(source: string): string[] {
  const code = codeOf(source);
  return [...source.matchAll(OWN_INCLUDE)]
    .filter(({ 0: line, index }) => code[index + line.indexOf('#')] === '#')
    .map(([, name = '']) => name);
}

/** Reads the files that were named, and whatever they include with `#include "…"`. */
export function readProgram(paths: string[], standard: CppStandard): ProgramFiles {
  const texts = new Map(paths.map((path) => [join(path), naming(path, readSource)]));
  const textOf = (path: string): string => texts.get(join(path)) ?? '';
  const units = paths.filter((path) => !HEADER.test(path));
  const path = units.find((unit) => /\bmain\s*\(/.test(codeOf(textOf(unit)))) ?? units[0];
  const misnamed = path === undefined ? paths[0] : units.find((unit) => !languageOf(unit));
  if (path === undefined || misnamed !== undefined)
    throw new CommandError(`${misnamed}: The name must end in .cpp or .ts.`);
  const script = units.find((unit) => languageOf(unit) === 'ts');
  if (script && paths.length > 1)
    throw new CommandError(`${script}: A TypeScript program is one file, so name no other.`);
  const otherPaths = new Map<string, string>();
  const program: Program = { source: textOf(path), standard };
  if (script) return { path, language: 'ts', program, otherPaths, unnamed: [] };

  const nameOf = (file: string): string =>
    sourceName(relative(dirname(path), file).replaceAll(sep, '/'));
  // The map grows while it is walked, so that each header's own includes are followed once.
  for (const [file, text] of texts) {
    for (const included of includesOf(text).map((name) => join(dirname(file), name))) {
      if (!texts.has(included) && isFile(included))
        texts.set(included, naming(included, readSource));
    }
    if (relative(path, file) === '') continue;
    const name = nameOf(file);
    const rival = name === 'main.cpp' ? path : otherPaths.get(name);
    if (rival && relative(rival, file) !== '')
      throw new CommandError(
        `${file}: The compiler would know both this and ${rival} as ${name}. Rename ${basename(file)}.`,
      );
    otherPaths.set(name, file);
  }
  if (otherPaths.size > 0) {
    program.sources = Object.fromEntries(
      [...otherPaths].map(([name, file]) => [name, textOf(file)]),
    );
    program.units = [...new Set(units.filter((unit) => relative(path, unit) !== '').map(nameOf))];
  }
  const unnamed = [...texts.keys()]
    .map((file) => file.replace(HEADER, '.cpp'))
    .filter((file) => !texts.has(file) && isFile(file));
  return { path, language: 'cpp', program, otherPaths, unnamed };
}

export const otherSource = (file: string, { sources }: Program): string | undefined =>
  sources?.[sourceName(file)];

/** Runners call every program main.cpp or main.ts; the user knows each file by its own path. */
export const pathOf = ({ file }: { file?: string }, { path, otherPaths }: ProgramFiles): string =>
  file === undefined || isInMainFile({ file }) ? path : (otherPaths.get(sourceName(file)) ?? file);

import type { Diagnostic, Program } from '../../runner/types.ts';
import {
  lineAround,
  offsetOf,
  REACH,
  statementBefore,
  textOf,
  withoutDirectives,
  withoutProse,
} from './code.ts';
import type { Context } from './rules/rule.ts';

const MAIN = 'main.cpp';

export type Files = ReadonlyMap<string, Pick<Context, 'source' | 'code'>>;

export function readFiles({ source, sources }: Program): Files {
  return new Map(
    Object.entries({ ...sources, [MAIN]: source }).map(([name, text]) => [
      name,
      { source: text, code: withoutDirectives(withoutProse(text)) },
    ]),
  );
}

/** Clang points at the use of a macro, but the code that is wrong is in its `#define`. */
function placeInMacro(
  { file, notes }: Diagnostic,
  source: string,
  use: number,
): number | undefined {
  const expansions = notes.filter(({ message }) => message.startsWith('expanded from macro'));
  const name = expansions[0]?.message.split("'")[1];
  const { line, column = 1 } = expansions.findLast((note) => note.file === file) ?? {};
  return name && line && source.startsWith(name, use) ? offsetOf(source, line, column) : undefined;
}

/** A diagnostic in a test or from the linker is read as if it came after the end of the file. */
export function contextOf(
  diagnostic: Diagnostic,
  isInLibrary: boolean,
  files: Files,
): { context: Context; file: string; isEditable: boolean } {
  const file = diagnostic.file !== undefined && files.has(diagnostic.file) ? diagnostic.file : MAIN;
  const { source = '', code: outsideMacros = '' } = files.get(file) ?? {};
  const notes = diagnostic.notes.map(({ message }) => message).join('\n');
  const known = { source, code: outsideMacros, notes, diagnostic, isInLibrary };
  if (file !== diagnostic.file || !diagnostic.line) {
    const context = { ...known, at: source.length, line: '', before: '', after: '' };
    return { context, file, isEditable: file === MAIN && !diagnostic.line };
  }

  const use = offsetOf(source, diagnostic.line, diagnostic.column ?? 1);
  const inMacro = placeInMacro(diagnostic, source, use);
  const at = inMacro ?? use;
  const line = lineAround(source, at);
  const code =
    inMacro === undefined
      ? outsideMacros
      : outsideMacros.slice(0, line.from) +
        withoutProse(textOf(source, line)) +
        outsideMacros.slice(line.to);
  const context = {
    ...known,
    code,
    at,
    line: code.slice(Math.max(line.from, at - REACH), Math.min(line.to, at + REACH)),
    before: statementBefore(code, at),
    after: code.slice(at, at + REACH),
  };
  return { context, file, isEditable: file === MAIN };
}

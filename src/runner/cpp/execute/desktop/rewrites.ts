/** Rewrites a program so that it means here what the original means under g++ on 64-bit Linux. */
import { codeOf, lineOf, spansOf } from '../../../../text/scan.ts';
import type { RewrittenCause } from '../../../departures.ts';
import type { Place } from '../../../place.ts';
import type { Program } from '../../../types.ts';
import type { Plan } from '../../instrument/plan.ts';

export interface Rewrite {
  cause: RewrittenCause;
  program: Program;
  /** The first place that it changes. */
  place: Place;
}

interface Edit {
  at: number;
  length: number;
  text: string;
}

interface SourceFile {
  name: string;
  source: string;
  /** Without comments and the insides of literals. */
  code: string;
}

const insertion = (at: number, text: string): Edit => ({ at, length: 0, text });

/** Each match ends where one more `l` makes the name or the numeral that of `long long`. */
const NEEDS_ANOTHER_L = [
  /\b(?:(?:str|s|a)tou?l|__builtin_(?:clz|ctz|popcount)l)\b/g,
  /\b(?:l(?=(?:abs|round|rint)\s*\()|to_ul(?=ong\b)|U?L(?=ONG_M(?:AX|IN)\b))/g,
  /(?<![\w.]|\d[eE][-+])(?:0[xX][\da-fA-F']+|\d[\d']*)[uU]?[lL](?=[uU]?\b)/g,
];
const PLAIN_LONG = /\b(?=long\b)(?<!\blong\s+)long(?!\s+(?:long|double)\b)/g;
/** These are `long` there, so `%ld` fits them. */
const LONG_ON_LINUX = /\b(?:u?int(?:64|max)_t|time_t)\b/;
const LONG_CONVERSION = /%%|%[-+ #\d.*]*l(?=[diuxXo])/g;
const USES_SIZE_T = /\b(?:size|length|strlen|r?find\w*)\s*\(|\bnpos\b|\bsize_t\b/;

/**
 * `size_t` cannot be widened with `long`, and a negative `long` that meets one would then act as on
 * neither system. So the names that share a statement with a `size_t` stay as they are.
 */
function widenedTypes(code: string): Edit[] {
  const statements = code.split(/[;{}]/).filter((statement) => USES_SIZE_T.test(statement));
  const narrow = new Set(statements.join(' ').match(/\w+/g));
  return [...code.matchAll(PLAIN_LONG)].flatMap(({ index }) => {
    const declared = /^long\s+(?:int\s+)?[&*]?\s*(\w+)\s*(\(?)/.exec(
      code.slice(index, index + 200),
    );
    const [, name = '', opening] = declared ?? [];
    return narrow.has(name) || (opening && narrow.has('return')) ? [] : insertion(index, 'long ');
  });
}

function toWideLong({ source, code }: SourceFile): Edit[] {
  const names = NEEDS_ANOTHER_L.flatMap((pattern) => [...code.matchAll(pattern)]);
  const edits = [
    ...widenedTypes(code),
    ...names.map(({ index, 0: text }) => insertion(index + text.length, text.slice(-1))),
  ];
  if (edits.length === 0 && !LONG_ON_LINUX.test(code)) return [];
  for (const { kind, start, end } of spansOf(source, 'cpp')) {
    if (kind !== 'literal') continue;
    for (const { index, 0: text } of source.slice(start, end).matchAll(LONG_CONVERSION))
      if (text !== '%%') edits.push(insertion(start + index + text.length, 'l'));
  }
  return edits;
}

/** With any of these, g++ too finds the other overloads of a plain `abs`. */
const BRINGS_OVERLOADS = /\busing\s+(?:namespace\s+std\s*;|[^;]*\bstd::abs\b)|<(?:math|stdlib)\.h>/;
const PLAIN_ABS = /(?<![\w.:]|->)(?:::)?abs(?=\s*\()/g;

/** The code before an offset, less the blocks that have closed by then. */
function inScopeAt(code: string, at: number): string {
  const open = [''];
  for (const piece of code.slice(0, at).split(/([{}])/)) {
    if (piece === '{') open.push('');
    else if (piece === '}' && open.length > 1) open.pop();
    else open[open.length - 1] += piece;
  }
  return open.join(' ');
}

function toIntAbs({ name, code }: SourceFile, files: SourceFile[], { calls }: Plan): Edit[] {
  const places = calls.flatMap(({ callee, parameters, place }) => {
    const isOtherAbs =
      callee?.owner === '__math' && callee.name === 'abs' && parameters[0]?.type !== 'i32';
    return isOtherAbs && place?.file === name ? place : [];
  });
  const headers = files.filter((file) => file.name !== name && !file.name.endsWith('.cpp'));
  if (places.length === 0 || headers.some((file) => BRINGS_OVERLOADS.test(file.code))) return [];
  return [...code.matchAll(PLAIN_ABS)].flatMap(({ index, 0: { length } }) => {
    // A call inside a macro is placed where the macro is used, which may be after any `using`.
    const isInMacro = /^\s*#/.test(code.slice(code.lastIndexOf('\n', index) + 1, index));
    const line = lineOf(code, index);
    if (!isInMacro && !places.some((place) => place.line === line)) return [];
    if (BRINGS_OVERLOADS.test(isInMacro ? code : inScopeAt(code, index))) return [];
    return { at: index, length, text: '__builtin_abs' };
  });
}

const ZERO_BY_ZERO = /(?=0)(?<![\w.]|[-*/]\s*)0(?:\.0*f?)?\s*\/\s*0(?:\.0*f?)?(?![\w.])/g;

/** Clang works this out while compiling, where no hook sees it, and gives it the other sign. */
const toNegativeNan = ({ code }: SourceFile): Edit[] =>
  [...code.matchAll(ZERO_BY_ZERO)].flatMap(({ index, 0: text }) =>
    text.includes('.') ? [insertion(index, '(-('), insertion(index + text.length, '))')] : [],
  );

const REWRITERS: [RewrittenCause, typeof toIntAbs][] = [
  ['long-size', toWideLong],
  ['plain-abs', toIntAbs],
  ['nan-sign', toNegativeNan],
];

const applied = (source: string, { at, length, text }: Edit): string =>
  source.slice(0, at) + text + source.slice(at + length);

/** `plan` is that of the program's checked run. */
export function rewritesOf(program: Program, plan: Plan): Rewrite[] {
  const files = Object.entries({ 'main.cpp': program.source, ...program.sources }).map(
    ([name, source]) => ({ name, source, code: codeOf(source) }),
  );
  return REWRITERS.flatMap(([cause, editsIn]) => {
    let place: Place | undefined;
    const [main, ...others] = files.map((file): [string, string] => {
      const edits = editsIn(file, files, plan).sort((a, b) => a.at - b.at);
      if (edits[0]) place ??= { file: file.name, line: lineOf(file.code, edits[0].at), column: 1 };
      return [file.name, edits.reduceRight(applied, file.source)];
    });
    if (!place || !main) return [];
    const sources = Object.fromEntries(others);
    return { cause, place, program: { ...program, source: main[1], sources } };
  });
}

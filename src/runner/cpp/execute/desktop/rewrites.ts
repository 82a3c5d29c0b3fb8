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

type Rewriter = (file: SourceFile, files: SourceFile[], plan: Plan) => Edit[];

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
const TELLS_TYPES_APART = /\b(?:typeid|is_same(?:_v)?|same_as|__PRETTY_FUNCTION__)\b/;
const ASKS_FOR_LIMITS =
  /\b(?:sizeof\s*\(|numeric_limits\s*<)\s*(?:(?:un)?signed\s+)?long(?=(?:\s+int)?\s*[)>])/g;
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
  if (TELLS_TYPES_APART.test(code)) return [];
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

const toWideLimits = ({ code }: SourceFile): Edit[] =>
  [...code.matchAll(ASKS_FOR_LIMITS)].map(({ index, 0: { length } }) =>
    insertion(index + length, ' long'),
  );

/** With any of these, g++ too finds the overloads that C lacks. */
const bringingOverloads = (name: string): RegExp =>
  new RegExp(
    String.raw`\busing\s+(?:namespace\s+std\s*;|[^;]*\bstd::${name}\b)|<(?:math${name === 'abs' ? '|stdlib' : ''})\.h>`,
  );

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

/** Sends the plain calls that `isMeant` picks to C's one function of that name. */
const toCFunction =
  (isMeant: (name: string, firstParameter?: string) => boolean): Rewriter =>
  ({ name: file, code }, files, { calls }) => {
    const meant = calls.filter(
      ({ callee, parameters, place }) =>
        callee?.owner === '__math' &&
        place?.file === file &&
        isMeant(callee.name, parameters[0]?.type),
    );
    const headers = files.filter(({ name }) => name !== file && !name.endsWith('.cpp'));
    return [...new Set(meant.map(({ callee }) => callee?.name ?? ''))].flatMap((name) => {
      const overloads = bringingOverloads(name);
      if (headers.some((header) => overloads.test(header.code))) return [];
      const uses = code.matchAll(
        new RegExp(String.raw`(?<![\w.:]|->)(?:::)?${name}(?=\s*\()`, 'g'),
      );
      return [...uses].flatMap(({ index, 0: { length } }) => {
        // A call inside a macro is placed where the macro is used, which may be after any `using`.
        const isInMacro = /^\s*#/.test(code.slice(code.lastIndexOf('\n', index) + 1, index));
        const line = lineOf(code, index);
        const isCalled = meant.some(
          ({ callee, place }) => callee?.name === name && place?.line === line,
        );
        if (!isInMacro && !isCalled) return [];
        if (overloads.test(isInMacro ? code : inScopeAt(code, index))) return [];
        return { at: index, length, text: `__builtin_${name}` };
      });
    });
  };

const ZERO_BY_ZERO = /(?=0)(?<![\w.]|[-*/]\s*)0(?:\.0*f?)?\s*\/\s*0(?:\.0*f?)?(?![\w.])/g;

/** Clang works this out while compiling, where no hook sees it, and gives it the other sign. */
const toNegativeNan = ({ code }: SourceFile): Edit[] =>
  [...code.matchAll(ZERO_BY_ZERO)].flatMap(({ index, 0: text }) =>
    text.includes('.') ? [insertion(index, '(-('), insertion(index + text.length, '))')] : [],
  );

/** A second one for a cause stands in if the first changes nothing, or does not compile. */
const REWRITERS: [RewrittenCause, Rewriter][] = [
  ['long-size', toWideLong],
  ['long-size', toWideLimits],
  ['plain-abs', toCFunction((name, type) => name === 'abs' && type !== 'i32')],
  [
    'plain-float-call',
    toCFunction((name, type) => type === 'float' && !/^(abs|is|sign)/.test(name)),
  ],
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

/** Rewrites a program so that it means here what the original means under g++ on 64-bit Linux. */
import { codeOf, lineOf, replaceOutside } from '../../../../text/scan.ts';
import type { Place } from '../../../place.ts';
import type { Program } from '../../../types.ts';
import type { Plan } from '../../instrument/plan.ts';

export interface Rewrite {
  cause: 'long-size' | 'plain-abs';
  program: Program;
  /** The first place that it changes. */
  place: Place;
}

interface Edit {
  at: number;
  length: number;
  text: string;
}

/** Each match ends where one more `l` makes the name or the numeral that of `long long`. */
const NEEDS_ANOTHER_L = [
  /\b(?:(?:str|s|a)tou?l|__builtin_(?:clz|ctz|popcount)l)\b/g,
  /\b(?:l(?=(?:abs|round|rint)\s*\()|to_ul(?=ong\b)|U?L(?=ONG_M(?:AX|IN)\b))/g,
  /(?<![\w.]|\d[eE][-+])(?:0[xX][\da-fA-F']+|\d[\d']*)[uU]?[lL](?=[uU]?\b)/g,
];
const PLAIN_LONG = /(?<!\blong\s+)\blong\b(?!\s+(?:long|double)\b)/g;
const LONG_CONVERSION = /%%|(%[-+ #\d.*]*l)(?=[diuxXo])/g;
const USES_SIZE_T = /\b(?:size|length|strlen|r?find\w*)\s*\(|\bnpos\b|\bsize_t\b/;

/**
 * `size_t` cannot be widened with `long`, and a negative `long` that meets one would then act as on
 * neither system. So the names that share a statement with a `size_t` stay as they are.
 */
function narrowNames(code: string): Set<string> {
  const statements = code.split(/[;{}]/).filter((statement) => USES_SIZE_T.test(statement));
  return new Set(statements.join(' ').match(/\w+/g));
}

function widenings(code: string): Edit[] {
  const narrow = narrowNames(code);
  function staysNarrow(at: number): boolean {
    const [, name = '', opening] =
      /^long\s+(?:int\s+)?[&*]?\s*(\w+)\s*(\(?)/.exec(code.slice(at, at + 200)) ?? [];
    return narrow.has(name) || (opening === '(' && narrow.has('return'));
  }
  return [
    ...[...code.matchAll(PLAIN_LONG)]
      .filter(({ index }) => !staysNarrow(index))
      .map(({ index }) => ({ at: index, length: 0, text: 'long ' })),
    ...NEEDS_ANOTHER_L.flatMap((pattern) => [...code.matchAll(pattern)]).map(
      ({ index, 0: text }) => ({
        at: index + text.length,
        length: 0,
        text: text.slice(-1),
      }),
    ),
  ];
}

const widenConversions = (source: string): string =>
  replaceOutside(
    'literal',
    source,
    'cpp',
    (code) => code,
    (literal) => literal.replace(LONG_CONVERSION, (all, start) => (start ? `${start}l` : all)),
  );

/** With any of these, g++ too finds the other overloads of a plain `abs`. */
const BRINGS_OVERLOADS = /\busing\s+(?:namespace\s+std\s*;|[^;]*\bstd::abs\b)|<(?:math|stdlib)\.h>/;
const PLAIN_ABS = /(?<![\w.:]|->)(?:::)?abs(?=\s*\()/g;

const toIntAbs = (code: string): Edit[] =>
  [...code.matchAll(PLAIN_ABS)].map(({ index, 0: { length } }) => ({
    at: index,
    length,
    text: '__builtin_abs',
  }));

function rewritten(
  cause: Rewrite['cause'],
  program: Program,
  editsIn: (code: string) => Edit[],
  finish = (source: string): string => source,
): Rewrite | [] {
  let place: Place | undefined;
  function rewrite(file: string, source: string): string {
    const edits = editsIn(codeOf(source)).sort((a, b) => a.at - b.at);
    if (edits[0]) place ??= { file, line: lineOf(source, edits[0].at), column: 1 };
    const edit = (result: string, { at, length, text }: Edit): string =>
      result.slice(0, at) + text + result.slice(at + length);
    return finish(edits.reduceRight(edit, source));
  }
  const source = rewrite('main.cpp', program.source);
  const others = Object.entries(program.sources ?? {});
  const sources = Object.fromEntries(others.map(([file, text]) => [file, rewrite(file, text)]));
  return place ? { cause, program: { ...program, source, sources }, place } : [];
}

/** `plan` is that of the program's checked run. */
export function rewritesOf(program: Program, plan: Plan): Rewrite[] {
  const callsOtherAbs = plan.calls.some(
    ({ callee, parameters }) =>
      callee?.owner === '__math' && callee.name === 'abs' && parameters[0]?.type !== 'i32',
  );
  const all = codeOf([program.source, ...Object.values(program.sources ?? {})].join('\n'));
  return [
    rewritten('long-size', program, widenings, widenConversions),
    callsOtherAbs && !BRINGS_OVERLOADS.test(all) ? rewritten('plain-abs', program, toIntAbs) : [],
  ].flat();
}

/** Finding one's way in C++ that does not parse. Offsets in `code` are those of its source. */
import { replaceOutside } from '../../text/scan.ts';

export interface Span {
  from: number;
  to: number;
}

/** How far a search for the rest of a statement goes, so that no program makes it slow. */
export const REACH = 400;

const keep = (text: string): string => text;
const blank = (text: string): string => text.replace(/./g, ' ');

/** A literal that is never closed keeps only its opening quote. */
function hollow(literal: string): string {
  const closed = /^(?:\w*R(")[^]*"|(["'])(?:[^\\]|\\[^])*\2)$/.exec(literal);
  const quote = closed?.[1] ?? closed?.[2];
  return quote
    ? quote + blank(literal.slice(1, -1)) + quote
    : literal.charAt(0) + blank(literal.slice(1));
}

/** The source with spaces in place of its comments and of what its literals hold. */
export function withoutProse(source: string): string {
  const uncommented = replaceOutside('comment', source, 'cpp', keep, blank);
  return replaceOutside('literal', uncommented, 'cpp', keep, hollow);
}

export const withoutDirectives = (code: string): string =>
  code.replace(/^\uFEFF?[ \t]*#(?:.*\\\r?\n)*.*/gm, blank);

const LINE_END = /\r\n|\r|\n/g;

export function offsetOf(text: string, line: number, column: number): number {
  const ends = new RegExp(LINE_END);
  for (let passed = 1; passed < line; passed++) if (!ends.exec(text)) return text.length;
  return Math.min(ends.lastIndex + column - 1, text.length);
}

export const lineOf = (text: string, at: number): number =>
  text.slice(0, at).split(LINE_END).length;

const isLineEnd = (character: string): boolean => character === '\n' || character === '\r';

export function lineAround(text: string, at: number): Span {
  let [from, to] = [at, at];
  while (from > 0 && !isLineEnd(text.charAt(from - 1))) from--;
  while (to < text.length && !isLineEnd(text.charAt(to))) to++;
  return { from, to };
}

export const textOf = (text: string, { from, to }: Span): string => text.slice(from, to);

/** Up to `REACH` characters that come before `at`. */
export const upTo = (code: string, at: number): string => code.slice(Math.max(0, at - REACH), at);

export const statementBefore = (code: string, at: number): string =>
  upTo(code, at).split(/[;{}]/).at(-1) ?? '';

const isOpener = (character: string): boolean =>
  character === '(' || character === '[' || character === '{';
const isCloser = (character: string): boolean =>
  character === ')' || character === ']' || character === '}';

/** Where the innermost bracket around `at` opens, or -1. */
export function openerAround(code: string, at: number): number {
  for (let depth = 0, index = at - 1; index >= 0; index--) {
    if (isCloser(code.charAt(index))) depth++;
    else if (isOpener(code.charAt(index)) && depth-- === 0) return index;
  }
  return -1;
}

/** The first match of `stop` from `at` outside any brackets, or else the bracket that closes around `at`. */
export function scanTo(code: string, at: number, stop?: RegExp): number {
  for (let depth = 0, index = at; index < code.length; index++) {
    if (depth === 0 && stop?.test(code.slice(index, index + 2))) return index;
    if (isOpener(code.charAt(index))) depth++;
    else if (isCloser(code.charAt(index)) && depth-- === 0) return index;
  }
  return code.length;
}

export const closerOf = (code: string, opener: number): number => scanTo(code, opener + 1);

function trimmed(code: string, from: number, to: number): Span {
  const text = code.slice(from, to);
  const start = to - text.trimStart().length;
  return { from: start, to: start + text.trim().length };
}

export const expressionFrom = (code: string, at: number): Span =>
  trimmed(code, at, scanTo(code, at, /^[;,]/));

/** The right operand of a shift or a comparison. */
export const operandFrom = (code: string, at: number): Span =>
  trimmed(code, at, scanTo(code, at, /^([;,?]|<<|>>|&&|\|\|)/));

/** The name or literal that ends at `at`, with its members, indexes and calls. */
export function operandUpTo(code: string, at: number): Span {
  const to = at - (upTo(code, at).length - upTo(code, at).trimEnd().length);
  let from = to;
  while (from > 0) {
    const part = /(?:[\w.]|->|::|" *"|' *')+$/.exec(upTo(code, from))?.[0];
    if (part) from -= part.length;
    else if (/[)\]]/.test(code.charAt(from - 1))) from = Math.max(0, openerAround(code, from - 1));
    else break;
  }
  return { from, to };
}

/** The arguments of the call whose name starts at `at`. */
export function argumentsAt(code: string, at: number): Span[] {
  const callee = /^[\w:]*(?:<[^;()]*>)?\s*[({[]/.exec(code.slice(at, at + REACH))?.[0];
  if (!callee) return [];
  const spans: Span[] = [];
  for (let from = at + callee.length, isLast = false; !isLast;) {
    const to = scanTo(code, from, /^[;,]/);
    spans.push(trimmed(code, from, to));
    [from, isLast] = [to + 1, code[to] !== ','];
  }
  return spans.filter(({ from, to }) => from < to);
}

/** What stands before the `{` at `opener`, such as `struct Point` or `if (n > 0)`. */
export function headOf(code: string, opener: number): string {
  const before = upTo(code, opener).trimEnd();
  const group = before.endsWith(')') ? openerAround(before, before.length - 1) : -1;
  const from = group < 0 ? before.length : group;
  return (statementBefore(before, from) + before.slice(from)).trim();
}

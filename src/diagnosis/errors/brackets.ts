/** Finds the bracket that has no partner. The compiler often notices only many lines later. */
import { lineAround, openerAround, REACH, statementBefore, textOf } from './code.ts';

export interface Imbalance {
  /** `unopened`: the `{` is missing from the line at `at`. */
  fault: 'unclosed' | 'unopened' | 'extra' | 'mismatched';
  bracket: string;
  at: number;
  /** Where the program stops being what was meant, if the indentation shows that. */
  astrayFrom?: number;
}

export const PARTNERS: Record<string, string> = {
  '(': ')',
  '[': ']',
  '{': '}',
  ')': '(',
  ']': '[',
  '}': '{',
};

const TAB_WIDTH = 4;

function indentAt(code: string, at: number): number {
  const line = textOf(code, lineAround(code, at));
  return (/^\s*/.exec(line)?.[0] ?? '').replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}

/** The indentations at which the `}` of this `{` may stand: its line's, or its statement's. */
function indentsOf(code: string, opener: number): number[] {
  const last = code.slice(0, opener).trimEnd().length - 1;
  const group = code[last] === ')' ? openerAround(code, last) : -1;
  const end = group < 0 ? opener : group;
  const head = statementBefore(code, end).replace(
    /^(\s*(public|private|protected|default|case\b.*?)\s*:(?!:))+/,
    '',
  );
  return [opener, end, end - head.trimStart().length].map((at) => indentAt(code, at));
}

const LABEL = /^(case|default|public|private|protected)\b/;
const LINE_STARTS_AND_BRACES = /(?<=^[ \t]*)\S|[{}]/gm;

/** The first block that the indentation leaves before a `}` closes it. */
function leftByIndentation(code: string): Imbalance | undefined {
  const open: { at: number; indent: number; isIndented: boolean }[] = [];
  for (const { 0: mark, index } of code.matchAll(LINE_STARTS_AND_BRACES)) {
    const block = open.at(-1);
    const isFirst = code.slice(lineAround(code, index).from, index).trim() === '';
    if (block && isFirst && !LABEL.test(code.slice(index, index + 10))) {
      const deeper = indentAt(code, index) - block.indent;
      if (deeper < 0 || (deeper === 0 && mark !== '}' && block.isIndented))
        return { fault: 'unclosed', bracket: '{', at: block.at, astrayFrom: index };
      block.isIndented ||= deeper > 0;
    }
    if (mark === '}') open.pop();
    if (mark !== '{') continue;
    const restOfLine = code.slice(index + 1, lineAround(code, index).to);
    const indent = Math.min(...indentsOf(code, index));
    open.push({ at: index, indent, isIndented: restOfLine.trim() !== '' });
  }
  return undefined;
}

/** The line above a `}`, and level with it, that looks as if it should open its block. */
function headWithoutBrace(code: string, closer: number): number | undefined {
  const indent = indentAt(code, closer);
  for (let end = lineAround(code, closer).from - 1; end > 0;) {
    const line = lineAround(code, end);
    const text = textOf(code, line).trim();
    end = line.from - 1;
    if (!text || indentAt(code, line.from) > indent) continue;
    if (/^(public|private|protected)\s*:|^(case|default)\b.*:$/.test(text)) continue;
    return /[;{}]$/.test(text) ? undefined : line.from;
  }
  return undefined;
}

/** The first `}` that stands deeper than the block that it closes, or that closes none. */
function closedTooOften(code: string): Imbalance | undefined {
  const open: number[] = [];
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    if (brace === '{') {
      open.push(index);
      continue;
    }
    const opener = open.pop();
    const before = code.slice(lineAround(code, index).from, index).trim();
    const isAstray =
      opener === undefined ||
      (/^\}*$/.test(before) && indentAt(code, index) > Math.max(...indentsOf(code, opener)));
    if (!isAstray) continue;
    const head = before === '' ? headWithoutBrace(code, index) : undefined;
    const at = head ?? index;
    return { fault: head === undefined ? 'extra' : 'unopened', bracket: '}', at, astrayFrom: at };
  }
  return undefined;
}

/** `code` holds no comments, literal text or directives. */
export function imbalanceIn(code: string): Imbalance | undefined {
  const count = (bracket = ''): number => code.split(bracket).length;
  const surplus = (bracket: string): number => count(bracket) - count(PARTNERS[bracket]);
  const inStatement = (fault: Imbalance['fault'], at: number): Imbalance => ({
    fault,
    bracket: code.charAt(at),
    at,
    astrayFrom: lineAround(code, at).from,
  });

  if (surplus('(') !== 0 || surplus('[') !== 0) {
    const open: number[] = [];
    for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
      if ('([{'.includes(bracket)) {
        open.push(index);
        continue;
      }
      const opener = open.pop() ?? -1;
      if (code[opener] === PARTNERS[bracket]) continue;
      const isUnclosed = opener >= 0 && surplus(code.charAt(opener)) > 0;
      if (isUnclosed && surplus(bracket) > 0)
        return { ...inStatement('mismatched', opener), astrayFrom: index };
      return isUnclosed ? inStatement('unclosed', opener) : inStatement('extra', index);
    }
    return inStatement('unclosed', open.findLast((at) => code[at] !== '{') ?? 0);
  }
  if (surplus('{') === 0) return undefined;
  // Such lines say nothing by their indentation, and are slow to search.
  if (code.split('\n').some((line) => line.trim().length > REACH)) return undefined;
  if (surplus('{') < 0) return closedTooOften(code);
  return (
    leftByIndentation(code) ?? {
      fault: 'unclosed',
      bracket: '{',
      at: openerAround(code, code.length),
    }
  );
}

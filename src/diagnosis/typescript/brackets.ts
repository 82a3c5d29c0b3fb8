import { lineOf } from '../../text/scan.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Says which bracket lacks its partner, in code whose comments and literals are blanked. */
export function unbalancedBracket(code: string): string | undefined {
  const indentAt = (at: number): number => code.slice(code.lastIndexOf('\n', at) + 1).search(/\S/);
  const named = (at: number): string => `The \`${code[at]}\` on line ${lineOf(code, at)}`;
  const unclosed = (at: number): string =>
    `${named(at)} is never closed. Add its \`${CLOSERS[code.charAt(at)]}\`.`;
  const stray = (at: number): string =>
    `${named(at)} closes nothing. Delete it, or add the bracket that should open it.`;
  const isSurplus = (closer: string): boolean =>
    Object.entries(CLOSERS).some(
      ([opener, partner]) =>
        partner === closer && code.split(closer).length > code.split(opener).length,
    );

  const open: number[] = [];
  const blocks: [opening: number, closing: number][] = [];
  for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
    if (bracket in CLOSERS) {
      open.push(index);
      continue;
    }
    const opening = open.pop();
    if (opening === undefined) return stray(index);
    if (CLOSERS[code.charAt(opening)] !== bracket)
      return isSurplus(bracket) ? stray(index) : unclosed(opening);
    if (bracket === '}') blocks.push([opening, index]);
  }
  const last = open.at(-1);
  if (last === undefined) return undefined;
  // A block that lost its brace takes that of the block around it, which stands further left.
  const taker = blocks.find(
    ([opening, closing]) => opening > last && indentAt(closing) < indentAt(opening),
  );
  return unclosed(code[last] === '{' && taker ? taker[0] : last);
}

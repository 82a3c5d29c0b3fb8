import type { Program } from '../../runner/types.ts';

/** One thing that came along with pasted code, and the code without it. */
export interface Mended {
  id: string;
  /** What is wrong, in place of the compiler's words. */
  message: string;
  help: string;
  label: string;
  /** Where it first shows. */
  line: number;
  source: string;
}

/** Must answer only for what cannot compile, or it would take the blame for an ordinary error. */
export type Layer = (source: string, otherFiles: Program['sources']) => Mended | undefined;

/** How many braces are open at the start of each line of code. */
export function depthsOf(lines: readonly string[]): number[] {
  let depth = 0;
  return lines.map((line) => {
    const before = depth;
    depth += line.split('{').length - line.split('}').length;
    return before;
  });
}

/** A backslash at the end of a comment would swallow the next line. */
export const commentOut = (line: string): string =>
  /^\s*(\/\/|$)/.test(line) ? line : `// ${line}`.replace(/\\\s*$/, '\\ //');

export const listed = (items: readonly string[]): string =>
  new Intl.ListFormat('en-GB').format(items);

export const DEFINES_MAIN =
  /^[ \t]*(?:(?:int|void|auto)\s+)?(?:_t|w)?main\s*\([^;{}()]*\)[^;{}]{0,20}\{/m;

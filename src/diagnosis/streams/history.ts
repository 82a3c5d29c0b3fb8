import type { Finding } from '../finding.ts';
import type { TraceEvent } from '../../runner/stream-events.ts';

/** A finding, and the operation at which it showed. */
export interface StreamMistake extends Pick<Finding, 'id' | 'severity' | 'message' | 'lesson'> {
  event: TraceEvent;
}

/** All that happened to one stream, in order. */
export interface History {
  events: TraceEvent[];
  source: string;
  /** Whether the program ran to its end within the trace, so that "never" can be said of it. */
  complete: boolean;
}

export type Detector = (history: History) => StreamMistake[];

export const isNumberRead = ({ op, type = '' }: TraceEvent): boolean =>
  op === '>>' && !/^(char|string|quoted)/.test(type);
export const newlyFails = ({ before, fail }: TraceEvent): boolean => fail && !before.fail;
export const recovers = ({ before, fail, eof }: TraceEvent): boolean =>
  (before.fail && !fail) || (before.eof && !eof && !fail);
export const samePlace = (a: TraceEvent, b: TraceEvent): boolean =>
  a.line === b.line && a.column === b.column;
export const sameCall = (a: TraceEvent, b: TraceEvent): boolean =>
  a.callers.join() === b.callers.join();

export const onLine = ({ line }: TraceEvent): string => (line === null ? '' : ` on line ${line}`);

const LONGEST_QUOTE = 24;

/** Input as it would be written in C++, fit to stand between backticks. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `\`${JSON.stringify(short).slice(1, -1).replaceAll('`', '\\x60')}\``;
}

export const firstWord = (text = ''): string => /\S+/.exec(text)?.[0] ?? '';

/** The offset of an event in the source, if its line is known. */
export function offsetOf(
  source: string,
  { line, column }: Pick<TraceEvent, 'line' | 'column'>,
): number | undefined {
  if (line === null) return undefined;
  const lineStart = source.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  return lineStart + Math.max(0, (column ?? 1) - 1);
}

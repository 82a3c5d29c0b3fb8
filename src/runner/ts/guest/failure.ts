import { limitMessage } from '../../limits.ts';
import type { Ending } from '../../types.ts';
import { inspect } from './inspect.ts';

const STACK_OVERFLOW = /^Maximum call stack size exceeded|^too much recursion/;
const OUT_OF_MEMORY =
  /^Invalid string length|allocation (failed|size overflow)|^out of memory|maximum size exceeded/i;
const MESSAGE_CHARACTERS = 2000;

/** WebKit's stacks have no lines for evaluated code, and its `error.line` can be an earlier one. */
function learnerLine(stack: string, sourceLines: number): number | undefined {
  return [...stack.matchAll(/main\.ts:(\d+):\d+\)?$/gm)]
    .map((match) => Number(match[1]))
    .find((line) => line <= sourceLines);
}

/** Says how a program ended, given what it threw. */
export function endingFor(thrown: unknown, sourceLines: number): Ending {
  try {
    if (!(thrown instanceof Error)) {
      return { kind: 'crash', message: `Uncaught ${inspect(thrown)}`.slice(0, MESSAGE_CHARACTERS) };
    }
    if (thrown.name !== 'Error' && OUT_OF_MEMORY.test(thrown.message)) {
      return { kind: 'limit', limit: 'memoryBytes', message: limitMessage('memoryBytes') };
    }
    const message = STACK_OVERFLOW.test(thrown.message)
      ? 'Stack overflow: the calls went too deep. Look for a function that calls itself without end.'
      : `Uncaught ${String(thrown)}`.slice(0, MESSAGE_CHARACTERS);
    return { kind: 'crash', message, line: learnerLine(String(thrown.stack), sourceLines) };
  } catch {
    return { kind: 'crash', message: 'The program threw a value that cannot be printed.' };
  }
}

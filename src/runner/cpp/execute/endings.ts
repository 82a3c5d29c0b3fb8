import { limitMessage, type LimitName } from '../../limits.ts';
import type { Ending } from '../../types.ts';
import { readableTypeName } from './type-names.ts';

export const limitEnding = (limit: LimitName, value?: number): Ending => ({
  kind: 'limit',
  limit,
  message: limitMessage(limit, value),
});

const crashAt = (message: string, file: string | undefined, line: number): Ending =>
  file === 'main.cpp' ? { kind: 'crash', message, line } : crash(message);

const crash = (message: string): Ending => ({ kind: 'crash', message });

const STACK_OVERFLOW =
  'Stack overflow: the program passed the stack limit. Look for recursion that never ends or goes very deep, or for a huge local array.';

const DIVISION_BY_ZERO = 'The program did an integer division by zero.';

const FAILED_CHECKS = {
  null: 'The program used a null pointer as if it pointed at an object.',
  'division-by-zero': DIVISION_BY_ZERO,
  'missing-return':
    'A function that should return a value reached its end without a return statement.',
};
type FailedCheck = keyof typeof FAILED_CHECKS;

/** By the numbers that the runtime gives them. */
export const CHECKS = Object.keys(FAILED_CHECKS) as FailedCheck[];

/** Each pattern covers the wording of V8, SpiderMonkey and JavaScriptCore. */
const TRAPS: [pattern: RegExp, message: string][] = [
  [/call stack|too much recursion/i, STACK_OVERFLOW],
  [/(divide|division|remainder) by zero/i, DIVISION_BY_ZERO],
  [
    /unrepresentable|integer overflow/i,
    'Integer overflow: the program divided the most negative integer by -1.',
  ],
  [
    /null function|signature|table index|indirect call|call_indirect/i,
    'The program called a function through a null or invalid pointer. Look for an object that was never created or is already destroyed.',
  ],
  [
    /out of bounds/i,
    'Out-of-bounds access: the program used memory that is not its own. Look for an index past the end, or an invalid pointer.',
  ],
  [
    /unreachable/i,
    'The program reached a point that it must never reach. Look for a damaged object or pointer.',
  ],
];

export function trapEnding(error: unknown, stackOverflowed: boolean): Ending {
  if (stackOverflowed) return crash(STACK_OVERFLOW);
  const text = error instanceof Error ? error.message : String(error);
  const known = TRAPS.find(([pattern]) => pattern.test(text));
  return crash(known?.[1] ?? 'The program crashed. Look for an invalid pointer or index.');
}

export const checkEnding = (check: FailedCheck, file: string | undefined, line: number): Ending =>
  crashAt(FAILED_CHECKS[check], file, line);

export function abortEnding(lastErrorText: string): Ending {
  const assertion = /Assertion failed: (.*) \((\S+): .*: (\d+)\)\n$/.exec(lastErrorText);
  if (!assertion) return crash('The program called abort().');
  const [, condition, file, line] = assertion;
  return crashAt(`An assertion failed: ${condition}`, file, Number(line));
}

/** `escaped` tells an exception that nothing caught from one that met `noexcept`. */
export function terminateEnding(
  mangledType: string | undefined,
  what: string | undefined,
  escaped: boolean,
): Ending {
  if (mangledType === undefined) {
    return crash('The program called std::terminate, or rethrew when no exception was active.');
  }
  const type = readableTypeName(mangledType);
  if (type === 'std::bad_alloc') {
    const message = `${limitMessage('memoryBytes')} Nothing caught the std::bad_alloc.`;
    return { kind: 'limit', limit: 'memoryBytes', message };
  }
  const exception = `exception of type ${type}${what === undefined ? '' : `: ${what}`}`;
  return crash(
    escaped
      ? `Uncaught ${exception}`
      : `std::terminate was called, as happens when an exception leaves a destructor or a noexcept function. It was an ${exception}`,
  );
}

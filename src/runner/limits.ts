const KIB = 1024;
const MIB = 1024 * KIB;

export const LIMITS = {
  sourceBytes: 256 * KIB,
  inputBytes: 4 * MIB,
  outputBytes: 1 * MIB,
  fileBytes: 16 * MIB,
  memoryBytes: 256 * MIB,
  compileMilliseconds: 30_000,
  runMilliseconds: 10_000,
} as const;

/** A trace keeps its start, and then a stretch from the first of each kind of failure. */
export const TRACE_LIMITS = { operations: 2000, operationsAfterFailure: 100 } as const;

/** Of the lines that run, a trace keeps this many from the start and from the end. */
export const STEP_LIMITS = { first: 100_000, last: 2000 } as const;

/** A checked run ends after this many loop rounds and calls, or this long. */
export const CHECK_LIMITS = { steps: 2_000_000, milliseconds: 3000 } as const;

/** Const advice reads a main file and a syntax tree of these sizes, in this many compiles. */
export const ADVICE_LIMITS = { sourceBytes: 32 * KIB, treeBytes: 24 * MIB, compiles: 10 } as const;

/** How many of the floats that a program prints get a history. Later ones are still checked. */
export const FLOAT_LIMITS = { histories: 500 } as const;

export type LimitName = keyof typeof LIMITS;

const size = (bytes: number): string =>
  bytes >= MIB ? `${bytes / MIB} MiB` : `${bytes / KIB} KiB`;
const duration = (milliseconds: number): string => `${milliseconds / 1000} seconds`;

const MESSAGES: Record<LimitName, (value: number) => string> = {
  sourceBytes: (value) => `The code is larger than the source size limit of ${size(value)}.`,
  inputBytes: (value) => `The input is larger than the input size limit of ${size(value)}.`,
  outputBytes: (value) =>
    `The program passed the output limit of ${size(value)}. Look for a loop that keeps printing, for example after a read has failed.`,
  fileBytes: (value) => `The program's files passed the file size limit of ${size(value)}.`,
  memoryBytes: (value) => `The program passed the memory limit of ${size(value)}.`,
  compileMilliseconds: (value) => `Compiling passed the compile time limit of ${duration(value)}.`,
  runMilliseconds: (value) =>
    `The program passed the run time limit of ${duration(value)}. Look for a loop that never ends.`,
};

export function limitMessage(limit: LimitName, value: number = LIMITS[limit]): string {
  return MESSAGES[limit](value);
}

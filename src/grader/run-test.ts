import { explainThrown } from '../diagnosis/typescript/thrown.ts';
import type { Ending, Executable, ExecuteOptions, Execution, Runner } from '../runner/types.ts';
import { textsMatch, withoutFinalNewlines } from './compare.ts';
import { RESULT_FILE, RESULT_TAG, SELECTION_FILE, type Numbered } from './harness/protocol.ts';
import type { CallTest, OutputTest, RunTimeTest, TestResult } from './types.ts';
import { describeTest } from './view.ts';

interface Observation {
  matches: boolean;
  actual?: string;
  problem?: string;
}

export function inputsFor({ index, test }: Numbered<RunTimeTest>): ExecuteOptions {
  const selection = test.kind === 'call' ? String(index) : '';
  // An empty selection lets the program run as usual.
  return { stdin: test.input, files: { ...test.files, [SELECTION_FILE]: selection } };
}

/** Adds the cause to an error that TypeScript threw. A problem is plain text. */
function withCause(problem: string): string {
  const cause = explainThrown(problem)?.message.replaceAll('`', '');
  return cause ? `${problem.replace(/\.$/, '')}. ${cause}` : problem;
}

function abnormalEnding(ending: Ending): string | undefined {
  if (ending.kind === 'exit') return undefined;
  return ending.kind === 'stopped' ? 'The program was stopped.' : withCause(ending.message);
}

function wrongStatus({ status }: OutputTest, ending: Ending): string | undefined {
  if (ending.kind !== 'exit' || status === 'any') return undefined;
  if (status === 'nonzero' ? ending.status !== 0 : ending.status === status) return undefined;
  const wanted = status === 'nonzero' ? 'a non-zero one' : status;
  return `The program exited with status ${ending.status} instead of ${wanted}.`;
}

const sameResult = (test: RunTimeTest, wanted: string, actual: string): boolean =>
  test.kind === 'output'
    ? textsMatch(withoutFinalNewlines(wanted), withoutFinalNewlines(actual), test.tolerance)
    : textsMatch(wanted, actual, test.tolerance);

function observeOutput(test: OutputTest, { ending, stdout }: Execution): Observation {
  const problem = abnormalEnding(ending) ?? wrongStatus(test, ending);
  return { matches: !problem && sameResult(test, test.expected, stdout), actual: stdout, problem };
}

function observeCall(test: CallTest, { ending, files }: Execution): Observation {
  const result = files[RESULT_FILE];
  const problem = abnormalEnding(ending);
  if (problem) return { matches: false, problem };
  if (!result) return { matches: false, problem: 'The program exited before the call returned.' };

  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(result);
  const [tag, actual] = [text[0], text.slice(1)];
  if (tag === RESULT_TAG.expectedThrow) {
    return { matches: test.throws !== undefined, actual: test.expected };
  }
  if (tag === RESULT_TAG.value) {
    return { matches: !test.throws && sameResult(test, test.expected, actual), actual };
  }
  const what = test.throws ? 'an exception of another type' : 'an exception';
  return { matches: false, problem: withCause(`The call threw ${what}: ${actual}`) };
}

export function judgeExecution(test: RunTimeTest, execution: Execution): TestResult {
  const { matches, actual, problem } =
    test.kind === 'output' ? observeOutput(test, execution) : observeCall(test, execution);
  if (matches) return { ...describeTest(test), outcome: 'passed', actual };
  const mistake = test.mistakes.find(
    (known) => actual !== undefined && sameResult(test, known.actual, actual),
  );
  const feedback = mistake?.feedback ?? test.feedback;
  return { ...describeTest(test), outcome: 'failed', actual, problem, feedback };
}

/**
 * The results by index. They end at the first test that hits a limit, so that an endless loop does not
 * cost the time limit once a test.
 */
export async function runTests(
  runner: Runner,
  executable: Executable,
  tests: Numbered<RunTimeTest>[],
  signal: AbortSignal | undefined,
): Promise<Map<number, TestResult>> {
  const results = new Map<number, TestResult>();
  for (const item of tests) {
    const execution = await runner.execute(executable, { ...inputsFor(item), signal });
    signal?.throwIfAborted();
    results.set(item.index, judgeExecution(item.test, execution));
    if (execution.ending.kind === 'limit') break;
  }
  return results;
}

import type { RecordedRun } from '../../src/content/example.ts';
import { programWithTests } from '../../src/grader/build.ts';
import { inputsFor } from '../../src/grader/run-test.ts';
import type { GradingSpec } from '../../src/grader/types.ts';
import type { Severity } from '../../src/diagnosis/finding.ts';
import { analyseTrace } from '../../src/diagnosis/streams/index.ts';
import type {
  Compilation,
  Diagnostic,
  ExecuteOptions,
  Program,
  Runner,
} from '../../src/runner/types.ts';

const errorIn = ({ diagnostics }: Compilation): Diagnostic | undefined =>
  diagnostics.find(({ severity }) => severity === 'error');

export function firstError(compilation: Compilation): string {
  return errorIn(compilation)?.message ?? compilation.limitHit?.message ?? compilation.log;
}

function placeOfFirstError(compilation: Compilation): Pick<RecordedRun, 'errorPlace'> {
  const { file, line } = errorIn(compilation) ?? {};
  return file && line && !file.startsWith('/') ? { errorPlace: { file, line } } : {};
}

export interface Job {
  program: Program;
  /** Without inputs, the program is only compiled. */
  inputs?: Pick<ExecuteOptions, 'stdin' | 'files'>;
  traced?: boolean;
}

export async function runJob(
  runner: Runner,
  { program, inputs, traced }: Job,
): Promise<RecordedRun> {
  const observe = traced ? 'everything' : undefined;
  const compilation = await runner.compile(program, { checkOnly: !inputs, observe });
  if (!compilation.ok)
    return { stdout: '', compileError: firstError(compilation), ...placeOfFirstError(compilation) };
  if (!compilation.executable) return { stdout: '' };
  const { stdout, stderr, ending } = await runner.execute(compilation.executable, inputs);
  return {
    stdout,
    ...(stderr && { stderr }),
    ...(ending.kind === 'exit' && ending.status !== 0 && { status: ending.status }),
    ...('message' in ending && { crash: ending.message }),
  };
}

export interface TestFinding {
  test: string;
  severity: Severity;
  text: string;
}

/** What Trace says about the answer's own lines, over all the run-time tests. */
export async function traceTests(
  runner: Runner,
  spec: GradingSpec,
  source: string,
): Promise<TestFinding[]> {
  const tests = spec.tests.flatMap((test, index) => (test.kind === 'probe' ? [] : { test, index }));
  const program = programWithTests(spec, source, tests);
  const compilation = await runner.compile(program, { observe: 'everything' });
  if (!compilation.executable)
    return [{ test: 'all', severity: 'warning', text: firstError(compilation) }];
  const found: TestFinding[] = [];
  for (const item of tests) {
    const execution = await runner.execute(compilation.executable, inputsFor(item));
    for (const { severity, message: text } of analyseTrace(program, execution).findings) {
      found.push({ test: item.test.name, severity, text });
    }
  }
  return found;
}

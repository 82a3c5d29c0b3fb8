/** Runs in the browser: the C++ runner and the grader without the editor around them. */
import { check } from '../../src/diagnosis/index.ts';
import { grade } from '../../src/grader/grade.ts';
import type { GradingSpec } from '../../src/grader/types.ts';
import { createCppRunner } from '../../src/runner/cpp/browser.ts';
import type { Program } from '../../src/runner/types.ts';

const runner = createCppRunner({ baseUrl: '/' });

async function time(task: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

const timers = {
  run: (program: Program, stdin: string | Uint8Array, checked = false) =>
    time(async () => {
      const { executable, log } = await runner.compile(program);
      if (!executable) throw new Error(log);
      const execution = await runner.execute(executable, { stdin });
      if (checked) await check(program, execution);
    }),
  /** The two executions alone, with both builds made. */
  async replay(program: Program) {
    const { executable, log } = await runner.compile(program);
    if (!executable) throw new Error(log);
    const execution = await runner.execute(executable);
    if ((await execution.observe?.())?.cutoff)
      throw new Error('The run was not checked to its end.');
    return {
      plain: await time(() => runner.execute(executable)),
      checked: await time(() => check(program, execution)),
    };
  },
  check: (spec: GradingSpec, source: string) =>
    time(async () => {
      if (!(await grade(spec, source, runner)).passed) throw new Error('A solution failed.');
    }),
};

declare global {
  var bench: typeof timers;
}
globalThis.bench = timers;

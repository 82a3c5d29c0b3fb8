/** Runs in the browser: the C++ runner and the grader without the editor around them. */
import { grade } from '../../src/grader/grade.ts';
import type { GradingSpec } from '../../src/grader/types.ts';
import { createCppRunner } from '../../src/runner/cpp/browser.ts';
import type { Observation } from '../../src/runner/stream-events.ts';
import type { Program } from '../../src/runner/types.ts';

const runner = createCppRunner({ baseUrl: '/' });

async function time(task: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

const timers = {
  run: (program: Program, stdin: string | Uint8Array, observe: Observation = 'differences') =>
    time(async () => {
      const { executable, log } = await runner.compile(program, { observe });
      if (!executable) throw new Error(log);
      await runner.execute(executable, { stdin });
    }),
  check: (spec: GradingSpec, source: string) =>
    time(async () => {
      if (!(await grade(spec, source, runner)).passed) throw new Error('A solution failed.');
    }),
};

declare global {
  var bench: typeof timers;
}
globalThis.bench = timers;

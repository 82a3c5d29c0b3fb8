import type { Observations } from '../../observations.ts';
import type { StepLimits } from '../../steps.ts';
import { LIMITS } from '../../limits.ts';
import { runChecked } from './observe.ts';

/** Short of the run time limit, so that the same lines can be run a second time. */
const FIRST_RUN_MILLISECONDS = LIMITS.runMilliseconds / 2;

/**
 * A checked run that records its steps. Only a run that is over shows where its last lines begin, and
 * recording all of them would be slow, so a long program is replayed once more.
 */
export const runStepped: typeof runChecked = async (run, request, ordinary, options) => {
  const { first, last, most = Infinity } = options.steps as StepLimits;
  const record = (from: number, until: number, milliseconds: number): Promise<Observations> =>
    runChecked(
      run,
      { ...request, steps: { before: first, from, most: until, milliseconds } },
      ordinary,
      options,
    );

  const start = await record(Infinity, most, FIRST_RUN_MILLISECONDS);
  const { lines = 0, isUnfinished } = start.steps ?? {};
  if (lines <= first) return start;
  const from = Math.max(first, lines - last);
  const { steps, ...again } = await record(
    from,
    isUnfinished ? lines : Infinity,
    LIMITS.runMilliseconds,
  );
  return steps && steps.lines > from
    ? { ...again, cutoff: again.cutoff ?? start.cutoff, steps }
    : start;
};

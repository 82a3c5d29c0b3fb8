import type { Call } from '../../instrument/plan.ts';
import type { Hooks, WatchedRun } from '../run.ts';
import type { Arguments, Model, Modeller } from './model.ts';

/** For a call through a pointer, or into another of the learner's files. */
const UNKNOWN = { symbol: '', name: '' };

/** Runs the models that apply to each call, in the order of `modellers`. */
export function callHooks(run: WatchedRun, modellers: Modeller[]): Hooks {
  const { calls } = run.plan;
  const models: Model[][] = [];
  const further: number[] = [];
  const modelsOf = (index: number, call: Call): Model[] =>
    (models[index] ??= modellers.flatMap((model) => model(call, call.callee ?? UNKNOWN) ?? []));
  return {
    argument: (word: number) => void further.push(word),
    call(index: number, a: number, b: number, c: number, d: number) {
      const call = calls[index] as Call;
      const args: Arguments = [a, b, c, d];
      if (further.length > 0) args.push(...further.splice(0));
      const { top } = run;
      top.place = call.place ?? top.place;
      top.call = call;
      top.args = args;
      for (const model of modelsOf(index, call)) model.before?.(args);
    },
    returned(index: number, result: number) {
      const call = calls[index] as Call;
      // The library may have caught an exception that left frames behind.
      if (run.top.call !== call)
        run.popTo(run.frames.findLastIndex((frame) => frame.call === call) + 1 || Infinity);
      const { top } = run;
      for (const model of modelsOf(index, call)) model.after?.(top.args as Arguments, result);
      top.call = undefined;
    },
  };
}

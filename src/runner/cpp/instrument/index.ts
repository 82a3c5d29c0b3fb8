/** Adds hooks to the learner's functions. The library's stay as they are. */
import { lowerStrictFloats, STRICT_FLOAT_FLAGS } from './floats/strict.ts';
import { watchAccesses } from './passes/accesses.ts';
import { watchCalls } from './passes/calls.ts';
import { watchFloats } from './passes/floats.ts';
import { watchFrames } from './passes/frames.ts';
import { watchGlobals } from './passes/globals.ts';
import { moveLocals } from './passes/locals.ts';
import { importSanitizerHandlers, SANITIZERS } from './passes/sanitizers.ts';
import { watchSteps } from './passes/steps.ts';
import { watchUnportableResults } from './passes/unportable.ts';
import type { Plan } from './plan.ts';
import { SteppedUnit } from './steps/stepped-unit.ts';
import { announceGlobals } from './steps/variables.ts';
import { Unit } from './unit.ts';

/** For the compile that writes the text to be instrumented. */
export const EMIT_FLAGS = [
  '-emit-llvm',
  '-disable-llvm-passes',
  '-w',
  '-debug-info-kind=constructor',
  // Without a sanitizer to go with it, this only marks where each local's life begins and ends.
  '-fsanitize-address-use-after-scope',
  // An array at the end of a struct has its declared size too, unless that is 0 or 1.
  '-fstrict-flex-arrays=1',
  `-fsanitize=${SANITIZERS},return`,
  `-fsanitize-recover=${SANITIZERS}`,
  ...STRICT_FLOAT_FLAGS,
];

/** A build for stepping describes the library's classes too, and keeps every global, used or not. */
export const STEP_FLAGS = ['-debug-info-kind=standalone', '-fkeep-persistent-storage-variables'];

/** Keeps a call inside a catch block even though it does not name the block, as a hook does not. */
export const ASSEMBLE_FLAGS = ['-mllvm', '-disable-cleanups'];

export const emptyPlan = (sources: ReadonlyMap<string, string>): Plan => ({
  places: [],
  functions: [],
  storage: [],
  accesses: [],
  calls: [],
  floats: { sites: [], written: [] },
  unportable: [],
  hasMutable: [...sources.values()].some((source) => /\bmutable\b/.test(source)),
});

/** Rewrites one file's module, and adds what its hooks refer to to `plan`. */
export function instrument(
  file: string,
  text: string,
  sources: ReadonlyMap<string, string>,
  plan: Plan,
): string {
  const unit = new Unit(file, text, sources, plan);
  lowerStrictFloats(unit.module);
  const stepped = plan.steps && new SteppedUnit(unit, plan.steps);
  const initializers = watchGlobals(unit, stepped && announceGlobals(stepped));
  for (const body of unit.bodies) {
    watchFrames(unit, body, initializers.get(body));
    if (stepped) watchSteps(stepped, body);
    watchCalls(unit, body);
  }
  watchFloats(unit);
  watchUnportableResults(unit);
  for (const body of unit.bodies) watchAccesses(unit, body, moveLocals(unit, body));
  importSanitizerHandlers(unit);
  return unit.toString();
}

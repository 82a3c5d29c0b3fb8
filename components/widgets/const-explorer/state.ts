import type { Challenge, Shortfall } from '../frame/goal.ts';
import { resolve, type Lookup, type LookupResult } from './lookup.ts';
import { canAssign, WAYS, type Way, type WayName } from './ways.ts';

export const MAX_INPUT_LENGTH = 40;

export interface ConstState {
  mode: 'way' | 'lookup';
  way: WayName;
  input: string;
  step: number;
  lookup: Lookup;
}

const SAMPLE = 42;
const finalStep = (way: Way): ReturnType<Way['steps']>[number] | undefined =>
  way.steps({ ok: true, value: SAMPLE, why: '' }).at(-1);

/** What a challenge can ask of a way, and what to say when the way lacks it. */
export const TRAITS = {
  'nothing-writable': {
    holds: (way: Way) => !canAssign(finalStep(way)?.raw),
    lack: 'This way leaves a writable variable in scope.',
  },
  'cannot-change': {
    holds: (way: Way) => finalStep(way)?.age?.value === String(SAMPLE),
    lack: 'This way lets the value of `age` change after it is initialized.',
  },
  'reports-failure': {
    holds: (way: Way) => way.onBadInput !== 'falls-back' && way.onBadInput !== 'undefined',
    lack: 'With bad input, this program never says that the read failed.',
  },
  'never-throws': {
    holds: (way: Way) => way.onBadInput !== 'throws',
    lack: 'With bad input, this way throws.',
  },
  'always-defined': {
    holds: (way: Way) => way.onBadInput !== 'undefined',
    lack: 'With bad input, this way has undefined behaviour.',
  },
};
export type Trait = keyof typeof TRAITS;

export interface ConstChallenge extends Challenge<Trait[] | LookupResult> {
  edit?: (keyof Lookup)[] | undefined;
}

const RESULT_WORDS: Record<LookupResult, string> = {
  global: 'finds the global `x`',
  function: "finds the function's `x`",
  block: "finds the block's `x`",
  lib: 'finds `lib::x`',
  ambiguous: 'is ambiguous',
  conflict: 'has two conflicting declarations',
  undeclared: 'finds nothing',
};

export function shortfall(state: ConstState, want: ConstChallenge['want']): Shortfall {
  if (Array.isArray(want)) {
    return want.map((trait) => TRAITS[trait]).find(({ holds }) => !holds(WAYS[state.way]))?.lack;
  }
  const { result } = resolve(state.lookup);
  return result === want ? undefined : `As it stands, the name ${RESULT_WORDS[result]}.`;
}

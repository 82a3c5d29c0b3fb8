import type { Call, Callee } from '../../instrument/plan.ts';

/** What the watchers do around a call into the library, whose own code they cannot see. */
export interface Model {
  before?(args: Arguments): void;
  after?(args: Arguments, result: number): void;
}

/** Each as 32 bits, with `this` first. */
export type Arguments = [number, number, number, number, ...number[]];

/** Asked once for each call in the program's text. */
export type Modeller = (call: Call, callee: Callee) => Model | undefined;

/** What a build for stepping knows about a program, beyond what every checked run does. */
import type { Place } from '../../../observations.ts';
import type { Declaration, StepLog } from '../../../steps.ts';

export interface Field {
  /** Empty for a base class. */
  name: string;
  offset: number;
  shape: Shape;
  /** For a bit-field, counted from `offset`. */
  bits?: { first: number; count: number };
}

/** A type, in as much detail as showing its values takes. A pointer's may lead back to itself. */
export type Shape = { name: string; bytes: number } & (
  | { kind: 'bool' | 'char' | 'float' | 'opaque' }
  | { kind: 'integer'; isSigned: boolean; enumerators?: Record<string, string> }
  | { kind: 'pointer' | 'reference'; target: Shape }
  | { kind: 'array'; element: Shape }
  | { kind: 'record'; fields: Field[]; isNamed: boolean }
  | { kind: 'library'; template: string; args: Shape[]; alignments: number[] }
);
export type ShapeOf<Kind extends Shape['kind']> = Shape & { kind: Kind };

export interface PlannedVariable {
  declaration: Declaration;
  shape: Shape;
  /** From the address that the hook is given to the variable: an offset, or a pointer to follow. */
  route: (number | 'follow')[];
  /** The debug information's number for its block. */
  scope?: number;
  /** For a local, where its initializer ends; for a global, where it is defined. */
  end?: Place;
  /** For a member or a capture: the class of `this`. */
  object?: Shape;
  /** For `cin` and its like, which are referred to but never listed. */
  isLibrarys?: boolean;
}

/** Where the code of one statement begins, or goes on after a jump. */
export interface Site {
  /** An index into `places`. */
  place: number;
  function: number;
  start: Omit<Place, 'file'>;
  scopes: number[];
  /** An `increment` is the third part of a `for`, and an `end` the brace that closes a function. */
  role?: 'return' | 'increment' | 'end';
}

export interface StepPlan extends Pick<StepLog, 'places' | 'functions'> {
  variables: PlannedVariable[];
  sites: Site[];
}

export const emptyStepPlan = (): StepPlan => ({
  places: [],
  functions: [],
  variables: [],
  sites: [],
});

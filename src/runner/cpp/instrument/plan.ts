/** What the instrumenter knows about a program. Each hook in the code names an entry by its index. */
import type { FloatType } from '../../../core/values.ts';
import type { Place } from '../../observations.ts';
import type { ResultUse } from '../../stream-events.ts';
import type { FloatPlan } from './floats/plan.ts';
import type { StepPlan } from './steps/plan.ts';

export interface Member {
  /** Empty for a base class. */
  name: string;
  offset: number;
  type: CppType;
}

export type CppType = { name: string; bytes: number; isConst: boolean } & (
  | { kind: 'number' | 'pointer' | 'reference' | 'opaque' }
  | { kind: 'array'; element: CppType }
  | { kind: 'record'; members: Member[] }
);

export interface Variable {
  name: string;
  type: CppType;
  isParameter: boolean;
}

/** A variable, temporary or string literal whose memory is watched. */
export interface Storage {
  kind: 'local' | 'temporary' | 'global' | 'literal';
  place?: Place;
  variable?: Variable;
  /** Whether a hook says when its life begins. Otherwise it lives as soon as it has memory. */
  hasLifetime?: boolean;
  /** For a local const: where its declaration ends, and with that its initialization. */
  declarationEnd?: Place;
  /** For a global that code initializes before `main`: the source file with that code. */
  initializedIn?: string;
}

export interface OwnFunction {
  name: string;
  place?: Place;
  role?: 'constructor' | 'destructor';
  /** The global that this function, which the compiler wrote, initializes. */
  initializes?: Storage;
}

export interface Access {
  place?: Place;
  bytes: number;
  /** A `copy` moves a whole object, whose parts need not all have values. */
  kind: 'value' | 'bool' | 'copy';
  /** For a store on a line with a `const_cast`, which may reach a const member of any object. */
  castsConst: boolean;
}

export interface Parameter {
  /** As LLVM names it, such as `ptr`, `i32` or `double`. */
  type: string;
  /** For a reference or `this`, the size of the object. */
  bytes: number;
  /** How an object of the library is passed by value. */
  holds?: 'view' | 'iterator' | 'result';
}

/** A function of the library, such as `front` of `vector`. Operators go by their mangled codes. */
export interface Callee {
  symbol: string;
  owner?: string;
  name: string;
}

export interface Call {
  place?: Place;
  /** Absent for the learner's own functions, and for calls through a pointer. */
  callee?: Callee;
  parameters: Parameter[];
  /** For a returned reference, the size of the object. */
  resultBytes: number;
  use: ResultUse;
}

/** An operation on floats whose result may differ on a desktop. */
export interface UnportableSite {
  place?: Place;
  /** The function of `<cmath>`. Absent for an operator. */
  name?: string;
  type: FloatType;
  arity: number;
  /** Whether g++ works it out while compiling. */
  isFolded: boolean;
}

export interface Plan {
  places: (Place | undefined)[];
  functions: OwnFunction[];
  storage: Storage[];
  accesses: Access[];
  calls: Call[];
  floats: FloatPlan;
  unportable: UnportableSite[];
  /** Whether the program says `mutable` anywhere. Debug information does not tell which members. */
  hasMutable: boolean;
  /** Present in a build for stepping. */
  steps?: StepPlan;
}

/** The import module of the hooks. */
export const HOOKS = 'failbit_watch';

/** How many arguments the `call` hook takes at once. Further ones go before it, one by one. */
export const CALL_HOOK_ARGUMENTS = 4;

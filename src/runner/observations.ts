/** What a checked run saw. It says what happened; src/diagnosis decides what that means. */
import type { Departure, UnportableResult } from './departures.ts';
import type { FloatFault, PrintedFloat } from './float-observations.ts';
import type { Place } from './place.ts';
import type { StepLog } from './steps.ts';
import type { StreamLog } from './stream-events.ts';

export type { Place };

/** A piece of memory, as the learner knows it. */
export interface Subject {
  kind: 'local' | 'parameter' | 'temporary' | 'global' | 'literal' | 'heap';
  /** The variable. */
  name?: string;
  /** From the variable down to the part concerned, such as `.sides[2]`. */
  path: string;
  /** Where it was declared or allocated. */
  place?: Place;
  /** For the heap: the function, or the library class, that allocated it. */
  madeBy?: string;
  bytes: number;
  /** For an array. */
  elementBytes?: number;
  isClass: boolean;
}

/** How a life ended: `scope`, `return`, a string's `growth`, or the library function that freed the memory. */
export interface LifeEnd {
  by: string;
  place?: Place;
  /** The function that returned, or the class of the library function. */
  owner?: string;
}

/** `via` is the library function that was handed the memory. */
export type MemoryFault = { subject: Subject; via?: string } & (
  | { kind: 'unset'; address: number; inConstructor: boolean }
  | { kind: 'outside'; offset: number; bytes: number; writes: boolean }
  | { kind: 'text-too-long'; needed: number; room: number }
  | { kind: 'unterminated' }
  | { kind: 'dangling'; end: LifeEnd; through: 'pointer' | 'view' | 'iterator' | 'delete' }
  | { kind: 'dead-buffer'; end: LifeEnd; stream?: string; redirected?: Place; atExit: boolean }
  | { kind: 'wrong-delete'; offset: number; expected?: string }
  | { kind: 'const-modified' }
  | { kind: 'used-too-early' | 'used-across-files'; initializing?: string }
);

export type Fault =
  | MemoryFault
  | FloatFault
  | { kind: 'null' | 'wild-pointer'; via?: string }
  | { kind: 'index'; container: string; index: number; size: number }
  | { kind: 'empty'; container: string; operation: string }
  | { kind: 'too-few'; operation: string; count: number; size: number }
  | { kind: 'past-the-end'; via?: string }
  | { kind: 'overflow'; operator: string; operands: string[]; type: string; via?: string }
  | { kind: 'shift'; operands: string[]; type: string; bits: number }
  | { kind: 'conversion'; value: number; type: string }
  | { kind: 'array-size'; size: string }
  | { kind: 'division-by-zero' | 'missing-return' | 'hash-order' }
  | { kind: 'format'; via: string; conversion: string; given?: string }
  | { kind: 'input-closed'; path: string }
  | { kind: 'newline-compared'; text: string; read?: Place };

export type Incident = Fault & {
  place?: Place;
  /** The calls that led there, innermost first. */
  callers: Place[];
  /** How many stream events came before it. */
  eventsBefore: number;
};

/** Why a checked run does not cover the whole program, and where it got to. */
export interface Cutoff {
  reason: 'steps' | 'time' | 'memory' | 'failure';
  steps?: number;
  place?: Place;
}

export interface Observations extends StreamLog {
  /** In order. After undefined behaviour nothing means much, so that is the last one. */
  incidents: Incident[];
  /** The floats that were turned into text before that. */
  printedFloats?: (Incident & PrintedFloat)[];
  /** Whether one of the incidents is undefined behaviour. */
  isUndefined?: boolean;
  /** The first at each place in the code. */
  unportable?: UnportableResult[];
  departures?: Departure[];
  cutoff?: Cutoff;
  /** If they were asked for, and the run came to an end. */
  steps?: StepLog;
  /** What the checked run printed and wrote, which should be what the ordinary one did. */
  stdout: string;
  files?: Record<string, Uint8Array>;
}

/** For a checked run that could not be made. */
export const NOTHING_OBSERVED: Observations = {
  events: [],
  cut: false,
  incidents: [],
  stdout: '',
  cutoff: { reason: 'failure' },
};

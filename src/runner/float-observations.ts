/** What a checked run saw of floats. A value "on paper" is what exact arithmetic makes of the decimals. */
import type { Notation } from '../core/floats/print.ts';
import type { FloatType } from '../core/values.ts';
import type { Place } from './place.ts';

/** The fields of a `Precise`. */
export type OnPaper = [high: number, low: number, error: number];

/** How an operation came to be blamed. `born` is for the one that made a NaN or an infinity. */
export type Cause =
  | 'rounding'
  | 'drift'
  | 'cancellation'
  | 'alternating'
  | 'absorbed'
  | 'too-big'
  | 'underflow'
  | 'by-zero'
  | 'born';

export interface FloatStep {
  /** An operator, a function, `negate`, `convert`, `constant`, `read`, `integer` or `unknown`. */
  op: string;
  type: FloatType;
  place?: Place;
  /** The first variable that held it. */
  name?: string;
  /** The numeral that was written or read. */
  text?: string;
  stored: number;
  /** Absent where it is not known. */
  paper?: OnPaper;
  /** As stored. Empty if they are forgotten. */
  operands: number[];
  /** How many times its variable had been updated from its own value. */
  rounds: number;
  /** On the one step that is most to blame. */
  cause?: Cause;
}

export interface FloatHistory {
  /** The few operations that made a value, in order. The last is the value itself. */
  steps: FloatStep[];
  /** For a value that grew in a loop: the stored value less that on paper, at some of the rounds. */
  buildUp?: { name?: string; points: [round: number, error: number][] };
}

export interface PrintStyle {
  notation: Notation | 'shortest';
  precision: number;
  showPoint?: boolean;
}

/** A `serial` lets a later `float-excused` take the incident back. */
export type FloatFault =
  | {
      kind: 'float-comparison';
      serial: number;
      operator: string;
      holds: boolean;
      sides: [FloatHistory, FloatHistory];
      isTie: boolean;
      /** The library's search that made it. */
      via?: string;
      /** It is part of an order that the library asks for, or chooses between two rates. */
      role?: 'comparator' | 'tier';
      isCareful: boolean;
    }
  | {
      kind: 'float-jump';
      serial: number;
      /** `convert`, or a function such as `floor`. */
      op: string;
      result: number;
      paper: OnPaper;
      history: FloatHistory;
      divisor?: number;
    }
  | { kind: 'float-not-finite'; serial: number; operator: string; history: FloatHistory }
  | { kind: 'float-excused'; serial: number }
  | { kind: 'fraction-dropped'; history: FloatHistory; via?: string }
  | { kind: 'integer-division'; dividend: number; divisor: number; mayBeMeant: boolean }
  | PrintedFloat;

/** A float was turned into text, which may or may not have been shown. */
export interface PrintedFloat {
  kind: 'float-printed';
  text: string;
  style: PrintStyle;
  /** How many bytes of standard output came before. */
  from: number;
  history: FloatHistory;
  /** The narrowest type that rounded it. */
  narrowest: FloatType;
  /** Whether it comes from a method that controls its error, or the program has tested it for NaN. */
  isCareful: boolean;
}

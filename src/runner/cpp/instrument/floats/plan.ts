/** What the instrumenter knows about a program's floating-point code. */
import type { FloatType } from '../../../../core/values.ts';
import type { Place } from '../../../observations.ts';

/** A literal, or arithmetic on literals, as the source spells it. */
export interface Written {
  /** What the compiler makes of it. */
  value: number;
  type: FloatType | 'integer';
  place: Place;
  /** A numeral without its suffix, a name from `<numbers>`, or the operator between `operands`. */
  text: string;
  operands: Written[];
}

/** A float that the code makes or keeps, or a use of floats. Its index names the slot of its shadow. */
export interface FloatSite {
  /** An operator, a function of `<cmath>`, or a word such as `constant`, `convert` or `store`. */
  op: string;
  type: FloatType;
  /** Absent inside the library, where the learner's calling line stands in. */
  place?: Place;
  /** Other sites. */
  operands: number[];
  /** For a constant. */
  value?: number;
  /** The variable that a store assigns to. */
  name?: string;
  /** Whether the code around it shows that the learner expects the rounding, or the cut. */
  isGuarded?: boolean;
  /** Whether the code only hints at that. */
  mayBeMeant?: boolean;
  /** For a conversion to an integer: whether it is a running total. */
  isTotal?: boolean;
  /** The integer division that the compiler has folded. */
  division?: Written;
}

export interface FloatPlan {
  sites: FloatSite[];
  /** Of all the program's files. */
  written: Written[];
}

export const COMPARISONS: Record<string, string> = {
  oeq: '==',
  une: '!=',
  olt: '<',
  ole: '<=',
  ogt: '>',
  oge: '>=',
};

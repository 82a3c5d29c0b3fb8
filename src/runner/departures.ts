/** Ways in which a run would have gone differently under g++ on 64-bit Linux. */
import type { FloatType } from '../core/values.ts';
import type { Place } from './place.ts';

/** An operation that may give something else there. */
export type UnportableResult = { site: number; place?: Place } & (
  | { cause: 'nan-sign' }
  | {
      cause: 'last-bit';
      /** The function of `<cmath>`. */
      name: string;
      type: FloatType;
      args: number[];
      here: number;
      /** Absent where it is only known to be often a step to either side. */
      there?: number;
    }
);

/** Which results a run replaces with those of a desktop. */
export interface Substitution {
  cause: UnportableResult['cause'];
  /** All of them, unless one is named. */
  site?: number;
  /** Which way to move a result whose value there is not known. */
  step: 1 | -1;
}

/** What can be put in by rewriting the source. */
export type RewrittenCause = 'long-size' | 'plain-abs' | 'plain-float-call' | 'nan-sign';

/** A cause that changed what the program did, when it was run again with g++'s behaviour put in. */
export type Departure = (UnportableResult | { cause: RewrittenCause; place?: Place }) & {
  /** From where the two outputs part to the end of that line, if both have text there. */
  printed?: [here: string, there: string];
};

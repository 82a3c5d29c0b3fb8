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

/** A cause that changed what the program did, when it was run again with g++'s behaviour put in. */
export type Departure = (UnportableResult | { cause: 'long-size' | 'plain-abs'; place?: Place }) & {
  /** From where the two outputs part to the end of that line, if both have text there. */
  printed?: [here: string, there: string];
};

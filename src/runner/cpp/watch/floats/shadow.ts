import { Precise } from '../../../../core/floats/precise.ts';
import type { Cause } from '../../../float-observations.ts';
import type { Place } from '../../../observations.ts';
import type { FloatSite } from '../../instrument/floats/plan.ts';

/** Each of these passes from the operands to the result. */
export const FLAG = {
  /** It was rounded to a `float` on its way. */
  narrow: 1,
  /** It comes from a compensated sum, Welford's method or Newton's. */
  careful: 2,
  /** Something in it has an unknown origin, so that its value on paper is a guess. */
  unsure: 4,
} as const;

export interface Sample {
  round: number;
  error: number;
  previous: Sample | undefined;
}

let made = 0;

/** One float that the program made, with what the learner meant by it. */
export class Shadow {
  declare readonly site: FloatSite;
  declare readonly place: Place | undefined;
  declare readonly order: number;
  declare readonly stored: number;
  declare paper: Precise;
  /** How far the stored value is from that on paper. */
  declare off: number;
  declare flags: number;
  /** The operands, until they are forgotten. */
  declare a: Shadow | undefined;
  declare b: Shadow | undefined;
  /** The operation that most of the error comes from, and why. */
  declare blamed: Shadow | undefined;
  declare cause: Cause | undefined;
  declare name: string | undefined;
  declare text: string | undefined;
  declare rounds: number;
  declare samples: Sample | undefined;

  constructor(
    site: FloatSite,
    place: Place | undefined,
    stored: number,
    paper: Precise,
    a?: Shadow,
    b?: Shadow,
  ) {
    this.site = site;
    this.place = place;
    this.order = made = (made + 1) & 0x3fffffff;
    this.stored = stored;
    this.paper = paper;
    this.off = Math.abs(stored - paper.high - paper.low);
    this.flags = (a ? a.flags : 0) | (b ? b.flags : 0);
    if (site.type === 'float' && this.off > 0) this.flags |= FLAG.narrow;
    this.a = a;
    this.b = b;
    this.blamed = this.cause = this.name = this.text = this.samples = undefined;
    this.rounds = 0;
  }

  get isSure(): boolean {
    return (this.flags & FLAG.unsure) === 0;
  }

  get isCareful(): boolean {
    return (this.flags & FLAG.careful) !== 0;
  }

  /** Lets the value on paper go on from the stored one. */
  restart(flags: number): this {
    this.paper = new Precise(this.stored);
    this.off = 0;
    this.flags = flags;
    this.blamed = this.cause = undefined;
    return this;
  }

  blame(cause: Cause): void {
    this.blamed = this;
    this.cause = cause;
  }

  dependsOn(other: Shadow, depth: number): boolean {
    if (this === other) return true;
    return (
      depth > 0 && !!(this.a?.dependsOn(other, depth - 1) || this.b?.dependsOn(other, depth - 1))
    );
  }
}

export function unknownShadow(type: FloatSite['type'], stored: number, place?: Place): Shadow {
  const shadow = new Shadow(
    { op: 'unknown', type, operands: [] },
    place,
    stored,
    new Precise(stored),
  );
  // The library makes zeros for every new container.
  return shadow.restart(stored === 0 ? 0 : FLAG.unsure);
}

/** The value as it was before any change of type. */
export const unconverted = (shadow: Shadow): Shadow =>
  shadow.site.op === 'convert' && shadow.a ? unconverted(shadow.a) : shadow;

/** A claim about paper needs the shadow's own error to be this far below the program's. */
const MARGIN = 2 ** 20;
export const isFarBelow = (shadowError: number, programError: number): boolean =>
  shadowError * MARGIN < programError;

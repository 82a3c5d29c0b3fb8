import { roundDigits, fixedText, scientificText, toDecimal } from './digits.ts';
import { exactFraction, Rational, type RationalLike } from './rational.ts';

/** 2^-106. The most that each operation below loses is a small multiple of this. */
const UNIT = 1.232595164407831e-32;
/** The bounds are rounded too, so each is made a little wider. */
const SLACK = 1.000000000000002;
/** Below this the low half underflows, and up to `UNDERFLOW` is lost. */
const TINY = 1e-290;
const UNDERFLOW = 1e-321;
/** 2^27 + 1, which splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function normalized(high: number, low: number, error: number): Precise {
  const sum = high + low;
  return new Precise(sum, low - (sum - high), error * SLACK);
}

function sum(a: Precise, high: number, low: number, error: number): Precise {
  const highs = a.high + high;
  const lows = a.low + low;
  const carried = sumError(a.high, high, highs) + lows;
  const first = highs + carried;
  const rest = carried - (first - highs) + sumError(a.low, low, lows);
  const lost = a.low === 0 && low === 0 ? 0 : 4 * UNIT * Math.abs(first);
  return normalized(first, rest, a.error + error + lost);
}

/**
 * A real number as the sum of two doubles, which holds 106 bits, and a bound on how far the true
 * value may lie from that sum. Every operation keeps the bound true.
 */
export class Precise {
  declare readonly high: number;
  declare readonly low: number;
  declare readonly error: number;

  constructor(high: number, low = 0, error = 0) {
    this.high = high;
    this.low = low;
    this.error = error;
  }

  /** A number counts as its exact stored value, so write `'0.1'` to mean one tenth. */
  static from(value: RationalLike): Precise {
    if (typeof value === 'number') return new Precise(value);
    const exact = Rational.from(value);
    const high = exact.toNumber();
    if (!Number.isFinite(high)) return new Precise(NaN);
    const rest = exact.subtract(high);
    const low = rest.toNumber();
    return new Precise(high, low, rest.equals(low) ? 0 : UNIT * Math.abs(high) + UNDERFLOW);
  }

  /** False after a division by zero, outside a function's domain, and past the range of doubles. */
  get isKnown(): boolean {
    return Number.isFinite(this.high + this.error);
  }

  add({ high, low, error }: Precise): Precise {
    return sum(this, high, low, error);
  }

  subtract({ high, low, error }: Precise): Precise {
    return sum(this, -high, -low, error);
  }

  multiply({ high, low, error }: Precise): Precise {
    const product = this.high * high;
    const size = Math.abs(product);
    const rest = productError(this.high, high, product) + (this.high * low + this.low * high);
    let bound = Math.abs(this.high) * error + (Math.abs(high) + error) * this.error;
    if (this.low !== 0 || low !== 0) bound += 8 * UNIT * size;
    if (size < TINY && (this.high || this.error) && (high || error)) bound += UNDERFLOW;
    return normalized(product, rest, bound);
  }

  divide({ high, low, error }: Precise): Precise {
    const least = Math.abs(high) / SLACK - error;
    if (!(least > 0)) return new Precise(NaN);
    const quotient = this.high / high;
    const size = Math.abs(quotient);
    const product = quotient * high;
    const rest = this.high - product - productError(quotient, high, product);
    let bound = (this.error + size * error) / least;
    if (rest !== 0 || this.low !== 0 || low !== 0) bound += 16 * UNIT * size;
    if (Math.min(size, Math.abs(this.high)) < TINY && (this.high || this.error))
      bound += UNDERFLOW + UNDERFLOW / least;
    return normalized(quotient, (rest + (this.low - quotient * low)) / high, bound);
  }

  negate(): Precise {
    return new Precise(-this.high, -this.low, this.error);
  }

  abs(): Precise {
    return this.high < 0 ? this.negate() : this;
  }

  /** The same value, less certain by `error`. */
  widen(error: number): Precise {
    return new Precise(this.high, this.low, (this.error + error) * SLACK);
  }

  /** Values that lie within their errors of each other are equal. NaN if either is unknown. */
  compare(other: Precise): number {
    const { high, error, isKnown } = this.subtract(other);
    if (!isKnown) return NaN;
    return Math.abs(high) <= error * SLACK ? 0 : Math.sign(high);
  }

  /** A value within its error of a whole number counts as that number. */
  floor(): Precise {
    const whole = Math.round(this.high);
    const nearest = normalized(whole, Math.round(this.high - whole + this.low), 0);
    if (!(this.error < 0.25)) return this.widen(1);
    return this.compare(nearest) < 0 ? nearest.subtract(new Precise(1)) : nearest;
  }

  /** The middle of the range in which the true value lies. Throws if it is unknown. */
  toRational(): Rational {
    return exactFraction(this.high).add(this.low);
  }

  /** Up to `digits` significant digits, and none that the error puts in doubt. */
  toString(digits = 30): string {
    if (!this.isKnown) return 'unknown';
    if (Math.abs(this.high) <= this.error) return '0';
    const { numerator, denominator } = this.abs().toRational();
    const places = denominator.toString(2).length - 1;
    const certain = Math.max(1, Math.floor(Math.log10(Math.abs(this.high) / this.error / 2)));
    const exact = toDecimal(numerator * 5n ** BigInt(places), -places);
    const rounded = roundDigits(exact, Math.min(digits, certain));
    const isPlain = rounded.point > -5 && rounded.point <= Math.max(digits, 6);
    return (this.high < 0 ? '-' : '') + (isPlain ? fixedText(rounded) : scientificText(rounded));
  }
}

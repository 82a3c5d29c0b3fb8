import { exactFraction, Money, Rational, runningSum } from '../../../src/core/index.ts';
import { refuseCommas } from '../cpp/number.ts';
import { refuse } from '../cpp/parsed.ts';

export const SUMS = ['float', 'double', 'compensated', 'cents'] as const;
export type Sum = (typeof SUMS)[number];
export const MAX_COUNT = 1_000_000;
export const MAX_AMOUNT_LENGTH = 10;
const MAX_CENTS = 999_999n;

export interface DriftState {
  amount: string;
  count: number;
  sums: Sum[];
}

export interface Sample {
  count: number;
  totals: Record<Exclude<Sum, 'cents'>, number>;
  /** The size of the largest error up to this count. The error itself often dips to zero. */
  worst: Record<Sum, number>;
}

export interface Total {
  /** To two decimals, as `fixed` would print it. */
  text: string;
  error: number;
}

export function totalOf(sum: Sum, { count, totals }: Sample, amount: Money): Total {
  const money = amount.multiply(BigInt(count));
  if (sum === 'cents') return { text: money.toString(), error: 0 };
  const held = exactFraction(totals[sum]);
  return {
    text: held.toDecimal(2),
    error: held.subtract(new Rational(money.cents, 100n)).toNumber(),
  };
}

export function parseAmount(text: string): Money {
  refuseCommas(text);
  const money = Money.parse(text.replace(/^\s*\./, '0.'));
  if (money && money.cents > 0n && money.cents <= MAX_CENTS) return money;
  return refuse('Write an amount from 0.01 to 9999.99, with at most two decimals.');
}

/** Round numbers that are about evenly spaced on a logarithmic axis. */
const DECADE = [10, 12, 14, 16, 18, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90];

/** The counts that are plotted, and that the slider stops at. */
export function stopsWith(count: number): number[] {
  const decades = [0.1, 1, 10, 100, 1000, 10_000].flatMap((scale) =>
    DECADE.map((step) => Math.round(step * scale)),
  );
  return [...new Set([...decades, count, MAX_COUNT])].sort((a, b) => a - b);
}

/**
 * The size of an error, with no fractions, as it is needed a million times. Each half of the total
 * has few enough bits that multiplying it by 100 is exact.
 */
export function errorSize(total: number, cents: number): number {
  const high = Math.fround(total);
  return Math.abs(high * 100 - cents + (total - high) * 100) / 100;
}

/** The four sums of one amount, carried only as far as has been asked for. */
export class Drift {
  readonly samples: Sample[] = [];
  #amount: Money;
  #stops: number[];
  #added = 0;
  #float = runningSum('naive', 'float');
  #double = runningSum('naive', 'double');
  #compensated = runningSum('kahan', 'float');
  #worst = { float: 0, double: 0, compensated: 0, cents: 0 };

  constructor(amount: Money, stops: number[]) {
    this.#amount = amount;
    this.#stops = stops;
  }

  /** Adds towards `count`, at most `budget` times. Returns whether it got there. */
  advance(count: number, budget = Infinity): boolean {
    const limit = Math.min(count, this.#added + budget);
    const exact = new Rational(this.#amount.cents, 100n);
    const [narrow, wide] = [exact.toNumber('float'), exact.toNumber('double')];
    const each = Number(this.#amount.cents);
    const worst = this.#worst;
    while (this.#added < limit) {
      this.#float.add(narrow);
      this.#double.add(wide);
      this.#compensated.add(narrow);
      const cents = each * ++this.#added;
      const float = this.#float.total();
      const double = this.#double.total();
      const compensated = this.#compensated.total();
      worst.float = Math.max(worst.float, errorSize(float, cents));
      worst.double = Math.max(worst.double, errorSize(double, cents));
      worst.compensated = Math.max(worst.compensated, errorSize(compensated, cents));
      if (this.#added === this.#stops[this.samples.length]) {
        this.samples.push({
          count: this.#added,
          totals: { float, double, compensated },
          worst: { ...worst },
        });
      }
    }
    return this.#added >= count;
  }
}

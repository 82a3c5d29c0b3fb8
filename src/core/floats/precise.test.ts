import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Precise, preciseMath as math, Rational } from '../index.ts';

const SEEDED = { seed: 12, numRuns: 200 };
const BITS_100 = new Rational(1n, 2n ** 100n);
const p = (text) => Precise.from(text);

const decimals = fc
  .tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -40, max: 20 }))
  .filter(([digits]) => digits !== 0n)
  .map(([digits, exponent]) => Rational.from(`${digits}e${exponent}`));

/** The true value lies within the bound. */
const encloses = (value, exact) =>
  value.toRational().subtract(exact).abs().compare(value.error) <= 0;

describe.each(['add', 'subtract', 'multiply', 'divide'])('%s', (operation) => {
  it('is right to 100 bits, and within its bound', () => {
    fc.assert(
      fc.property(decimals, decimals, (x, y) => {
        const [a, b] = [x, y].map((each) => new Precise(p(each).high, p(each).low));
        const exact = a.toRational()[operation](b.toRational());
        const result = a[operation](b);
        expect(encloses(result, exact)).toBe(true);
        expect(exact.abs().multiply(BITS_100).compare(result.error)).toBeGreaterThanOrEqual(0);
      }),
      SEEDED,
    );
  });
});

it('keeps its bound true along a chain of operations', () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom('add', 'subtract', 'multiply', 'divide'), decimals),
    { maxLength: 6 },
  );
  fc.assert(
    fc.property(decimals, steps, (start, chain) => {
      const exact = chain.reduce((value, [operation, x]) => value[operation](x), start);
      const result = chain.reduce((value, [operation, x]) => value[operation](p(x)), p(start));
      expect(encloses(result, exact)).toBe(true);
    }),
    SEEDED,
  );
});

it('keeps its bound true where doubles underflow', () => {
  for (const [a, b] of [
    ['1e-200', '3e-200'],
    ['1e-160', '7e-155'],
    ['1e-320', '0.3'],
  ]) {
    expect(encloses(p(a).multiply(p(b)), Rational.from(a).multiply(b))).toBe(true);
    expect(encloses(p(a).divide(p('3e10')), Rational.from(a).divide('3e10'))).toBe(true);
  }
});

it('takes values within its own error as equal, and no others', () => {
  expect(p('0.1').add(p('0.2')).compare(p('0.3'))).toBe(0);
  expect(p(0.1).add(p(0.2)).compare(p(0.3))).toBe(1);
  expect(p('0.3').compare(p('0.3000000000000000000000000001'))).toBe(-1);
  expect(p(1).divide(p('0.1').add(p('0.2')).subtract(p('0.3'))).isKnown).toBe(false);
  expect(p('1e400').compare(p(1))).toBeNaN();
});

it('rounds as exact fractions do, ties included', () => {
  const modes = {
    floor: 'floor',
    ceil: 'ceiling',
    trunc: 'toward-zero',
    round: 'half-away',
    rint: 'half-even',
  };
  const tenths = fc.bigInt(-(10n ** 20n), 10n ** 20n).map((count) => new Rational(count, 10n));
  fc.assert(
    fc.property(tenths, (x) => {
      const blurred = p(x).divide(p('0.7')).multiply(p('0.7'));
      for (const [name, mode] of Object.entries(modes))
        expect(math[name](blurred).toRational().toString()).toBe(String(x.round(mode)));
    }),
    SEEDED,
  );
});

/** Taylor's series in fixed point, with 300 bits after the point. */
const ONE = 1n << 300n;
function taylor(x, weightOf) {
  const fixed = x.multiply(ONE).round();
  let [term, sum] = [ONE, 0n];
  for (let n = 0; term !== 0n; term = (term * fixed) / ONE / BigInt(++n))
    sum += term * BigInt(weightOf(n));
  return new Rational(sum, ONE);
}
const SERIES = {
  exp: () => 1,
  expm1: (n) => Math.min(n, 1),
  sin: (n) => [0, 1, 0, -1][n % 4],
  cos: (n) => [1, 0, -1, 0][n % 4],
  sinh: (n) => n % 2,
  cosh: (n) => 1 - (n % 2),
};
const within = (most) =>
  fc
    .integer({ min: -most * 1e4, max: most * 1e4 })
    .filter(Boolean)
    .map((n) => new Rational(n, 1e4));

it.each(Object.keys(SERIES))('%s agrees with its series', (name) => {
  fc.assert(
    fc.property(within(20), (x) => {
      const result = math[name](p(x));
      expect(encloses(result, taylor(x, SERIES[name]))).toBe(true);
      expect(result.error).toBeLessThan(2 ** -95 * Math.max(1, Math.abs(result.high)));
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

it.each([
  ['log', math.exp],
  ['log1p', math.expm1],
  ['log2', math.exp2],
  ['log10', (x) => math.pow(p(10), x)],
  ['asin', math.sin],
  ['atan', math.tan],
  ['asinh', math.sinh],
  ['atanh', math.tanh],
  ['acos', math.cos, true],
  ['acosh', math.cosh, true],
  ['sqrt', (x) => x.multiply(x), true],
  ['cbrt', (x) => math.pow(x, p(3))],
])('%s undoes its inverse', (name, inverse, isEven = false) => {
  fc.assert(
    fc.property(within(1.5), (x) => {
      const result = math[name](inverse(p(x)));
      expect(encloses(result, isEven ? x.abs() : x)).toBe(true);
      expect(result.error).toBeLessThan(1e-25);
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

it('knows what is exact on paper', () => {
  const pairs = [
    [math.pow(p(343), p('1/3')), p(7)],
    [math.sin(math.pi.divide(p(6))), p(0.5)],
    [math.atan2(p(0), p(-1)), math.pi],
    [math.hypot(p('0.3'), p('0.4')), p('0.5')],
    [math.fmod(p(3), p('0.2')), p(0)],
    [math.remainder(p('0.7'), p('0.2')), p('-0.1')],
    [math.tgamma(p(21)), p(2432902008176640000n)],
    [math.tgamma(p(-0.5)), math.sqrt(math.pi).multiply(p(-2))],
  ];
  for (const [value, expected] of pairs) {
    expect(value.compare(expected)).toBe(0);
    expect(value.error).toBeLessThan(1e-26 * Math.max(1, Math.abs(value.high)));
  }
});

it('erf agrees with its alternating series', () => {
  let [term, sum] = [Rational.from('0.75'), Rational.from(0)];
  for (let n = 0; n < 40; n++) {
    sum = sum.add(term.divide(2 * n + 1));
    term = term.multiply('-0.5625').divide(n + 1);
  }
  const result = math.erf(p('0.75')).multiply(math.sqrt(math.pi)).divide(p(2));
  expect(encloses(result, sum)).toBe(true);
  expect(result.error).toBeLessThan(1e-28);
});

it('has no value outside a domain', () => {
  const results = [
    math.sqrt(p(-1)),
    math.log(p(0)),
    math.log(p(-2)),
    math.asin(p(2)),
    math.exp(p(800)),
    math.tgamma(p(0)),
    math.sin(p(1e300)),
  ];
  expect(results.map(({ isKnown }) => isKnown)).toEqual(results.map(() => false));
});

it('prints only the digits that it is sure of', () => {
  expect(p('0.1').add(p('0.2')).toString()).toBe('0.3');
  expect(p('2/3').toString(5)).toBe('0.66667');
  expect(p('1.23456789').widen(1e-5).toString()).toBe('1.235');
  expect(p('-1.5e-9').toString()).toBe('-1.5e-09');
});

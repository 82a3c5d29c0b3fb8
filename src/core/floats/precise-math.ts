/** The functions of `<cmath>` on `Precise` values, built from its operations so that the bounds hold. */
import { powerOfTwo } from './formats.ts';
import { Precise } from './precise.ts';

const exactly = (value: number): Precise => new Precise(value);
const ONE = /* @__PURE__ */ exactly(1);
const HALF = /* @__PURE__ */ exactly(0.5);
const UNKNOWN = /* @__PURE__ */ exactly(NaN);
export const pi = /* @__PURE__ */ new Precise(3.141592653589793, 1.2246467991473532e-16, 4e-33);
const LN2 = /* @__PURE__ */ new Precise(0.6931471805599453, 2.3190468138462996e-17, 1e-33);
const LN10 = /* @__PURE__ */ new Precise(2.302585092994046, -2.1707562233822494e-16, 2e-32);

/** The largest magnitude that a value may have. */
const reach = ({ high, error }: Precise): number => Math.abs(high) * (1 + 1e-15) + error;
const square = (x: Precise): Precise => x.multiply(x);
const isZero = (x: Precise): boolean => reach(x) === 0;
const signed = (size: Precise, like: Precise): Precise => (like.high < 0 ? size.negate() : size);

/** 1 + x/d(1) * (1 + x/d(2) * (...)), for terms that fall at least by half. */
function series(x: Precise, divisor: (n: number) => number): Precise {
  if (!(reach(x) <= divisor(1) / 2)) return UNKNOWN;
  let [terms, last] = [0, 1];
  while (last > 1e-34) last *= reach(x) / divisor(++terms);
  let total = ONE;
  while (--terms > 0) total = ONE.add(total.multiply(x).divide(exactly(divisor(terms))));
  return total.widen(2 * last);
}

export function sqrt(x: Precise): Precise {
  const sign = x.compare(exactly(0));
  if (sign !== 1) return sign === 0 ? new Precise(0, 0, Math.sqrt(reach(x))) : UNKNOWN;
  const guess = exactly(Math.sqrt(x.high));
  const step = x.subtract(square(guess)).divide(guess.add(guess));
  return guess.add(step).widen((2 * reach(step) ** 2) / guess.high);
}

export function expm1(x: Precise): Precise {
  return reach(x) > 0.5 ? exp(x).subtract(ONE) : x.multiply(series(x, (n) => n + 1));
}

export function exp(x: Precise): Precise {
  if (x.high + x.error < -700) return new Precise(0, 0, 1e-304);
  if (!(reach(x) < 710)) return UNKNOWN;
  const doublings = Math.round(x.high / Math.LN2);
  const rest = x.subtract(LN2.multiply(exactly(doublings)));
  return series(rest, (n) => n).multiply(exactly(powerOfTwo(doublings)));
}

/** Corrects the double `guess` of a logarithm, whose exponential is too small by the share `off`. */
const corrected = (guess: number, off: Precise): Precise =>
  reach(off) < 0.5
    ? exactly(guess)
        .add(off.subtract(square(off).multiply(HALF)))
        .widen(reach(off) ** 3)
    : UNKNOWN;

export function log1p(x: Precise): Precise {
  if (reach(x) > 0.5) return log(ONE.add(x));
  const guess = Math.log1p(x.high);
  const back = expm1(exactly(guess));
  return corrected(guess, x.subtract(back).divide(ONE.add(back)));
}

export function log(x: Precise): Precise {
  if (reach(x.subtract(ONE)) < 0.4) return log1p(x.subtract(ONE));
  const guess = Math.log(x.high);
  return corrected(guess, x.divide(exp(exactly(guess))).subtract(ONE));
}

export const exp2 = (x: Precise): Precise => pow(exactly(2), x);
export const log2 = (x: Precise): Precise => log(x).divide(LN2);
export const log10 = (x: Precise): Precise => log(x).divide(LN10);
export const hypot = (...sides: Precise[]): Precise =>
  sqrt(sides.map(square).reduce((total, each) => total.add(each)));
export const cbrt = (x: Precise): Precise =>
  isZero(x) ? x : signed(exp(log(x.abs()).divide(exactly(3))), x);

export function pow(x: Precise, y: Precise): Precise {
  if (!Number.isSafeInteger(y.high) || y.low !== 0 || y.error !== 0)
    return isZero(x) && y.high > y.error ? x : exp(log(x).multiply(y));
  let [result, base] = [ONE, x];
  for (let count = Math.abs(y.high); count > 0; count = Math.floor(count / 2)) {
    if (count % 2 === 1) result = result.multiply(base);
    base = square(base);
  }
  return y.high < 0 ? ONE.divide(result) : result;
}

function sineAfter(quarterTurns: number, x: Precise): Precise {
  const turns = Math.round(x.high / (Math.PI / 2));
  const rest = x.subtract(pi.multiply(exactly(turns / 2)));
  const quadrant = ((turns % 4) + 4 + quarterTurns) % 4;
  const size =
    quadrant % 2 === 0
      ? rest.multiply(series(square(rest).negate(), (n) => 2 * n * (2 * n + 1)))
      : series(square(rest).negate(), (n) => 2 * n * (2 * n - 1));
  return quadrant < 2 ? size : size.negate();
}

export const sin = (x: Precise): Precise => sineAfter(0, x);
export const cos = (x: Precise): Precise => sineAfter(1, x);
export const tan = (x: Precise): Precise => sin(x).divide(cos(x));

export function atan2(y: Precise, x: Precise): Precise {
  // There the angle jumps from pi to -pi.
  if (x.high < 0 && y.error > 0 && Math.abs(y.high) <= y.error) return UNKNOWN;
  const guess = exactly(Math.atan2(y.high, x.high));
  const [sine, cosine] = [sin(guess), cos(guess)];
  const across = y.multiply(cosine).subtract(x.multiply(sine));
  const off = across.divide(x.multiply(cosine).add(y.multiply(sine)));
  return guess.add(off).widen(reach(off) ** 3);
}

const otherSide = (x: Precise): Precise => sqrt(ONE.subtract(x).multiply(ONE.add(x)));
export const atan = (x: Precise): Precise => atan2(x, ONE);
export const asin = (x: Precise): Precise => atan2(x, otherSide(x));
export const acos = (x: Precise): Precise => atan2(otherSide(x).abs(), x);

export const sinh = (x: Precise): Precise => expm1(x).subtract(expm1(x.negate())).multiply(HALF);
export const cosh = (x: Precise): Precise => exp(x).add(exp(x.negate())).multiply(HALF);
export const tanh = (x: Precise): Precise => sinh(x).divide(cosh(x));
export const asinh = (x: Precise): Precise =>
  signed(log1p(x.abs().add(square(x).divide(ONE.add(hypot(x, ONE))))), x);
export const acosh = (x: Precise): Precise =>
  log(x.add(sqrt(x.subtract(ONE).multiply(x.add(ONE)))));
export const atanh = (x: Precise): Precise => log1p(x).subtract(log1p(x.negate())).multiply(HALF);

/** The integral of t^(s-1) e^-t from 0 to x, divided by x^s e^-x. Every term is positive. */
function gammaSeries(s: Precise, x: Precise): Precise {
  let term = ONE.divide(s);
  let total = term;
  for (let n = 1; n < 2 * reach(x) || reach(term) > 1e-34 * total.high; n++) {
    term = term.multiply(x).divide(s.add(exactly(n)));
    total = total.add(term);
  }
  return total.widen(reach(term));
}

export function erf(x: Precise): Precise {
  if (Math.abs(x.high) - x.error > 9) return signed(ONE.widen(1e-36), x);
  if (!(reach(x) < 10)) return UNKNOWN;
  const factor = x.multiply(exp(square(x).negate())).divide(sqrt(pi));
  return factor.multiply(gammaSeries(HALF, square(x)));
}
export const erfc = (x: Precise): Precise => ONE.subtract(erf(x));

export function tgamma(x: Precise): Precise {
  if (!(reach(x) < 170 && x.error < 0.01)) return UNKNOWN;
  if (x.high < 1) return tgamma(x.add(ONE)).divide(x);
  if (x.high >= 2) return tgamma(x.subtract(ONE)).multiply(x.subtract(ONE));
  if (isZero(x.subtract(ONE))) return ONE;
  // The integral beyond this end is below 1e-32.
  const end = exactly(80);
  const factor = pow(end, x).multiply(exp(end.negate()));
  return factor.multiply(gammaSeries(x, end)).widen(1e-32);
}
export const lgamma = (x: Precise): Precise => log(tgamma(x).abs());

export const floor = (x: Precise): Precise => x.floor();
export const ceil = (x: Precise): Precise => x.negate().floor().negate();
export const trunc = (x: Precise): Precise => signed(x.abs().floor(), x);
export const round = (x: Precise): Precise => signed(x.abs().add(HALF).floor(), x);

/** Ties go to the even neighbour. */
export function rint(x: Precise): Precise {
  const up = x.add(HALF).floor();
  const isOdd = Math.abs(up.high % 2) + Math.abs(up.low % 2) === 1;
  return isOdd && x.add(HALF).compare(up) === 0 ? up.subtract(ONE) : up;
}

export const fmod = (x: Precise, y: Precise): Precise => x.subtract(trunc(x.divide(y)).multiply(y));
export const remainder = (x: Precise, y: Precise): Precise =>
  x.subtract(rint(x.divide(y)).multiply(y));
export const fma = (x: Precise, y: Precise, z: Precise): Precise => x.multiply(y).add(z);
export const fabs = (x: Precise): Precise => x.abs();
export const fmax = (x: Precise, y: Precise): Precise =>
  x.subtract(y).high < 0
    ? y.widen(x.compare(y) ? 0 : x.error)
    : x.widen(x.compare(y) ? 0 : y.error);
export const fmin = (x: Precise, y: Precise): Precise => fmax(x.negate(), y.negate()).negate();
export const fdim = (x: Precise, y: Precise): Precise => fmax(x.subtract(y), exactly(0));
export const ldexp = (x: Precise, power: Precise): Precise => x.multiply(exp2(power));
export const lerp = (a: Precise, b: Precise, t: Precise): Precise => fma(t, b.subtract(a), a);

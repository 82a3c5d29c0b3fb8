/** Does each operation again on paper, and keeps track of which one is to blame for the error. */
import * as math from '../../../../core/floats/precise-math.ts';
import { Precise } from '../../../../core/floats/precise.ts';
import type { Place } from '../../../observations.ts';
import type { FloatSite } from '../../instrument/floats/plan.ts';
import { FLAG, isFarBelow, Shadow, unconverted } from './shadow.ts';

const ZERO = new Precise(0);
const UNKNOWN = new Precise(NaN);
const LARGEST_RUN_OF_INTEGERS = { float: 2 ** 24, double: 2 ** 53 };
const SMALLEST_NORMAL = { float: 2 ** -126, double: 2 ** -1022 };
/** A difference this many times smaller than its operands has cancelled. */
export const CANCELLED = 32;
const EPSILON = { float: 2 ** -23, double: 2 ** -52 };

/** Whether its error is more than that many roundings at its present size could make. */
export const exceedsRoundings = ({ off, stored, site }: Shadow, count: number): boolean =>
  off > count * EPSILON[site.type] * Math.abs(stored);

export function onPaper(op: string, stored: number, a: Shadow, b = a, c = a): Precise {
  switch (op) {
    case '+':
      return a.paper.add(b.paper);
    case '-':
      return a.paper.subtract(b.paper);
    case '*':
      return a.paper.multiply(b.paper);
    case '/':
      return a.paper.divide(b.paper);
    case 'negate':
      return a.paper.negate();
    case 'convert':
      return a.paper;
    case 'copysign':
      return stored < 0 ? a.paper.abs().negate() : a.paper.abs();
    case 'modf':
      return a.paper.subtract(math.trunc(a.paper));
    case 'hypot':
      return math.hypot(a.paper, b.paper, c === a ? ZERO : c.paper);
  }
  const functions = math as unknown as Record<string, (...operands: Precise[]) => Precise>;
  return functions[op]?.(a.paper, b.paper, c.paper) ?? UNKNOWN;
}

/** For a value whose error is all of its own making. */
export function blameRounding(shadow: Shadow): Shadow {
  const { paper, site, stored, off } = shadow;
  if (off === 0) return shadow;
  const isWhole = paper.error < 1e-3 && Number.isInteger(paper.high) && Number.isInteger(paper.low);
  const isBig = Math.abs(stored) >= LARGEST_RUN_OF_INTEGERS[site.type];
  shadow.blame(isWhole && isBig ? 'too-big' : 'rounding');
  return shadow;
}

function inherit(shadow: Shadow, from: Shadow): void {
  shadow.blamed = from.blamed;
  shadow.cause = from.cause;
}

function blameSum(sum: Shadow, a: Shadow, b: Shadow): void {
  const worse = b.off > a.off ? b : a;
  const sizeA = Math.abs(a.stored);
  const sizeB = Math.abs(b.stored);
  const size = Math.abs(sum.stored);
  const larger = Math.max(sizeA, sizeB);
  const isTold = worse.cause === 'absorbed' || worse.cause === 'too-big';
  if (size === larger && 2 * Math.min(sizeA, sizeB) > worse.off && !isTold) sum.blame('absorbed');
  else if (sum.off > 2 * worse.off) blameRounding(sum);
  else if (size * CANCELLED < larger && !isTold && worse.blamed?.site !== sum.site)
    sum.blame('cancellation');
  else inherit(sum, worse);
}

function blameProduct(product: Shadow, a: Shadow, b: Shadow): void {
  const shareA = a.off && a.off / Math.max(Math.abs(a.stored), a.off);
  const shareB = b.off && b.off / Math.max(Math.abs(b.stored), b.off);
  const worse = shareB > shareA ? b : a;
  const inherited = Math.max(shareA, shareB) * Math.abs(product.paper.high);
  const isPlain = worse.cause === undefined || worse.cause === 'rounding';
  // A function such as `pow` can magnify the error of its argument.
  const isMagnified = worse.blamed && exceedsRoundings(product, 4);
  if (isPlain && !isMagnified && product.off > 2 * inherited) blameRounding(product);
  else inherit(product, worse);
}

const isOp = (shadow: Shadow | undefined, op: string): shadow is Shadow => shadow?.site.op === op;

const isSumOf = (sum: Shadow | undefined, one: Shadow | undefined, other: Shadow): boolean =>
  isOp(sum, '+') && ((sum.a === one && sum.b === other) || (sum.b === one && sum.a === other));

/** Whether `gap` is the difference between a sum and one of its terms, and `term` is the other. */
function recovers(gap: Shadow, term: Shadow): boolean {
  return isOp(gap, '-') && (isSumOf(gap.a, gap.b, term) || isSumOf(gap.b, gap.a, term));
}

/** Whether `a + b` is `mean + (x - mean) / n`. */
const movesAMean = (a: Shadow, b: Shadow): boolean => isOp(b, '/') && isOp(b.a, '-') && b.a.b === a;

function whereNotFinite(shadow: Shadow, a: Shadow, b: Shadow): void {
  const { stored } = shadow;
  const source =
    [a, b].find((each) => Number.isNaN(each.stored)) ??
    [a, b].find((each) => !Number.isFinite(each.stored));
  shadow.restart(FLAG.unsure);
  if (source?.blamed || (source && Number.isNaN(source.stored) === Number.isNaN(stored)))
    inherit(shadow, source);
  else if (!shadow.site.isGuarded) shadow.blame('born');
}

function wherePaperFails(shadow: Shadow, a: Shadow, b: Shadow): void {
  const source = [a, b].find(({ cause }) => cause === 'by-zero');
  const isByZero =
    shadow.site.op === '/' &&
    b.flags <= FLAG.narrow &&
    b.paper.compare(ZERO) === 0 &&
    isFarBelow(b.paper.error, b.off);
  shadow.restart(FLAG.unsure);
  if (source) inherit(shadow, source);
  else if (isByZero && shadow.stored !== 0) shadow.blame('by-zero');
}

/** The shadow of what an operation gave. */
export function operate(
  site: FloatSite,
  place: Place | undefined,
  stored: number,
  a: Shadow,
  b?: Shadow,
  c?: Shadow,
): Shadow {
  const { op } = site;
  const shadow = new Shadow(site, place, stored, onPaper(op, stored, a, b, c), a, b);
  if (c) shadow.flags |= c.flags;
  // `fma(a, b, -product)` is how one measures the rounding of a product.
  if (c && op === 'fma' && Math.abs(stored) * CANCELLED < Math.abs(c.stored))
    shadow.flags |= FLAG.careful;
  const other = b ?? a;
  if (!Number.isFinite(stored)) whereNotFinite(shadow, a, other);
  else if (!shadow.paper.isKnown || a.cause === 'by-zero' || other.cause === 'by-zero')
    wherePaperFails(shadow, a, other);
  else if (op !== '+' && op !== '-') {
    const isLost =
      Math.abs(stored) < SMALLEST_NORMAL[site.type] && a.stored !== 0 && other.stored !== 0;
    if (
      isLost &&
      (op === '*' || op === '/' || op === 'convert' || op === 'pow' || op === 'exp') &&
      a.cause !== 'underflow'
    )
      shadow.blame('underflow');
    else if (shadow.off > 0 || a.cause === 'underflow') blameProduct(shadow, a, other);
  } else if (recovers(a, other) || recovers(other, a)) {
    // This measures the rounding of a sum. On paper there is none, and our own error cancels too.
    if (shadow.paper.compare(ZERO) === 0) shadow.paper = ZERO;
    shadow.flags |= FLAG.careful;
  } else {
    if (op === '+' && movesAMean(a, unconverted(other))) shadow.flags |= FLAG.careful;
    if (shadow.off > 0) blameSum(shadow, a, other);
  }
  return shadow;
}

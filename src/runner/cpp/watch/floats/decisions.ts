import type { FloatSite } from '../../instrument/floats/plan.ts';
import type { WatchedRun } from '../run.ts';
import { historyOf } from './history.ts';
import { FLAG, isFarBelow, unconverted, type Shadow } from './shadow.ts';
import type { Shadows } from './shadows.ts';

/** Whether a comparison holds, given the sign of the left side less the right. */
function holds(operator: string, sign: number): boolean {
  if (operator === '!=') return sign !== 0;
  return operator.includes(sign === 0 ? '=' : sign < 0 ? '<' : '>');
}

const areSame = ([a, b]: number[], [x, y]: number[]): boolean =>
  (a === x && b === y) || (a === y && b === x);

/** Beyond the largest `float`, a bound is there to catch an infinity. */
const HUGE = 3e38;
/** As a share of the values that it is for, or of 1. */
const WIDEST_TOLERANCE = 0.01;
/** A drift below this share of a value moves a threshold too little to matter. */
const TELLING_DRIFT = 1e-5;
/** A shrinking term is compared with a bound this small to see whether it still counts. */
const NEGLIGIBLE = 1e-3;
/** The library calls whose callback is something other than an order. */
const TAKES_NO_ORDER =
  /_if|_of\b|for_each|transform|accumulate|reduce|partition|generate|unique|adjacent|mismatch|\b(equal|search|invoke|apply|visit|function)\b|operator\(\)/;

const isCutOff = (term: Shadow, bound: Shadow): boolean =>
  /^([*/]|pow)$/.test(term.site.op) &&
  /^(constant|read)$/.test(bound.site.op) &&
  bound.stored > 0 &&
  bound.paper.high <= NEGLIGIBLE;

/** Whether two values that differ on paper are compared wrongly for a reason worth telling. */
function isTelling(site: FloatSite, a: Shadow, b: Shadow): boolean {
  const [worse, other] = a.off > b.off ? [a, b] : [b, a];
  // `x + 1 == x`, and a loop that runs until nothing changes, ask about the stored values.
  if (a.stored === b.stored)
    return (
      worse.cause === 'too-big' &&
      [a, b].every((each) => /^(constant|read|integer)$/.test(unconverted(each).site.op))
    );
  if (worse.cause !== 'cancellation' && worse.site.op !== 'fabs')
    return (
      worse.cause === 'too-big' ||
      (worse.cause !== 'rounding' &&
        other.off * 1000 < worse.off &&
        worse.off > TELLING_DRIFT * Math.abs(worse.stored) &&
        worse.site.op !== '-')
    );
  // A gap that is nothing on paper exceeds its tolerance, or a difference has the wrong sign.
  const isNothing =
    Math.abs(worse.paper.high) <= worse.paper.error && isFarBelow(worse.paper.error, worse.off);
  return isNothing || (other.stored === 0 && /[<>]/.test(site.op) && worse.rounds === 0);
}

/** Whether it asks if a value survives a change of type, or is a tolerance or a cut-off met to the last digit. */
function isMeantTie(site: FloatSite, a: Shadow, b: Shadow): boolean {
  const [x, y] = [unconverted(a), unconverted(b)];
  const isCastHere = [a, a.a, b, b.a].some(
    (each) =>
      each?.site.type === 'float' &&
      each.place?.line === site.place?.line &&
      each.site.op === 'convert',
  );
  if ((isCastHere && x === y) || (x.site.op === 'integer' && y.site.op === 'integer')) return true;
  if (/[<>]/.test(site.op) && (isCutOff(x, y) || isCutOff(y, x))) return true;
  return (
    [x, y].some(({ site: { op } }) => op === 'fabs') &&
    /[<>]/.test(site.op) &&
    a.stored !== 0 &&
    b.stored !== 0
  );
}

/** Notices where a comparison goes another way than on paper. */
export class Decisions {
  /** The operations that made a NaN or an infinity which the program has tested for. */
  readonly expected = new Set<FloatSite>();
  private readonly run: WatchedRun;
  private readonly shadows: Shadows;
  private readonly settled = new Set<FloatSite>();
  private readonly reportedBirths = new Map<FloatSite, number>();
  private serial = 0;
  /** The latest incident, which is excused if its two values go on to a tolerance test. */
  private suspect: { serial: number; values: number[] } | undefined;
  /** The latest difference of two values that rounding alone may have parted. */
  private closeCall: { gap: Shadow; values: number[] } | undefined;
  private tolerated: number[] = [];

  constructor(run: WatchedRun, shadows: Shadows) {
    this.run = run;
    this.shadows = shadows;
  }

  /** Gives the serial for an incident about these values. */
  suspecting(...values: number[]): number {
    this.suspect = { serial: ++this.serial, values };
    return this.serial;
  }

  subtracted(gap: Shadow, a: Shadow, b: Shadow): void {
    const isClose = gap.stored !== 0 && Math.abs(gap.stored) <= 2 * (a.off + b.off);
    if (isClose || (this.suspect && areSame(this.suspect.values, [a.stored, b.stored])))
      this.closeCall = { gap, values: [a.stored, b.stored] };
  }

  tested({ blamed, cause }: Shadow): void {
    if (!blamed || cause !== 'born' || this.expected.has(blamed.site)) return;
    this.expected.add(blamed.site);
    const serial = this.reportedBirths.get(blamed.site);
    if (serial) this.run.note({ kind: 'float-excused', serial });
  }

  compared(site: FloatSite, a: Shadow, b: Shadow): void {
    const gap = a.stored - b.stored;
    if (!Number.isFinite(gap)) return this.comparedNotFinite(site, a, b);
    if (Math.abs(gap) > 2 * (a.off + b.off) || a.off + b.off === 0) return this.excuse(a, b);
    if (site.isGuarded || (a.flags | b.flags) & FLAG.unsure || this.settled.has(site)) return;
    const sign = a.paper.compare(b.paper);
    if (holds(site.op, sign) === holds(site.op, Math.sign(gap))) return this.excuse(a, b);
    const error = a.paper.error + b.paper.error;
    const isTie = sign === 0;
    if (!isFarBelow(error, isTie ? Math.abs(gap) : a.off + b.off)) return;
    if (isTie ? isMeantTie(site, a, b) : !isTelling(site, a, b)) return;
    if (areSame(this.tolerated, [a.stored, b.stored])) return;
    const search = site.place ? undefined : this.run.top.call?.callee?.name;
    const via = site.op === '==' && search === 'count' ? search : undefined;
    const inComparator =
      !via &&
      this.run.frames.some(({ call }) => call?.callee && !TAKES_NO_ORDER.test(call.callee.name));
    // Either order of two equal values is sorted.
    if (inComparator && isTie && /[<>]/.test(site.op)) return;
    this.settled.add(site);
    this.shadows.goTo(site);
    this.run.note({
      kind: 'float-comparison',
      serial: this.suspecting(a.stored, b.stored),
      operator: site.op,
      holds: !holds(site.op, sign),
      sides: [historyOf(a), historyOf(b)],
      isTie,
      via,
      role: inComparator ? 'comparator' : site.mayBeMeant && isTie ? 'tier' : undefined,
      isCareful: a.isCareful || b.isCareful,
    });
  }

  /** Notices a test of the latest small gap against a tolerance. */
  private excuse(a: Shadow, b: Shadow): void {
    if (!this.closeCall) return;
    const { gap, values } = this.closeCall;
    const tolerance = a.dependsOn(gap, 3) ? b : b.dependsOn(gap, 3) ? a : undefined;
    if (!tolerance?.stored) return;
    if (Math.abs(tolerance.stored) > WIDEST_TOLERANCE * Math.max(1, ...values.map(Math.abs)))
      return;
    this.tolerated = values;
    this.closeCall = undefined;
    if (!this.suspect || !areSame(this.suspect.values, values)) return;
    this.run.note({ kind: 'float-excused', serial: this.suspect.serial });
    this.suspect = undefined;
  }

  private comparedNotFinite(site: FloatSite, a: Shadow, b: Shadow): void {
    const [value, other] = a.cause === 'born' ? [a, b] : [b, a];
    const birth = value.cause === 'born' && value.blamed?.site;
    if (!birth || this.expected.has(birth)) return;
    const isBound = !other.blamed && !(Math.abs(other.stored) < HUGE);
    if (unconverted(a) === unconverted(b) || isBound) return this.tested(value);
    if (this.reportedBirths.has(birth) || (site.isGuarded && !Number.isNaN(value.stored))) return;
    this.reportedBirths.set(birth, ++this.serial);
    this.shadows.goTo(site);
    this.run.note({
      kind: 'float-not-finite',
      serial: this.serial,
      operator: site.op,
      history: historyOf(value),
    });
  }
}

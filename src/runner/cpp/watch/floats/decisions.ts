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

/** Beyond the largest `float`, a bound is there to catch an infinity. */
const HUGE = 3e38;
/** As a share of the values that it is for, or of 1. */
const WIDEST_TOLERANCE = 0.01;
/** A drift below this share of a value moves a threshold too little to matter. */
const TELLING_DRIFT = 1e-5;

/** Whether two values that differ on paper are compared wrongly for a reason worth telling. */
function isTelling(site: FloatSite, a: Shadow, b: Shadow): boolean {
  const [worse, other] = a.off > b.off ? [a, b] : [b, a];
  // `x + 1 == x`, and a loop that runs until nothing changes, ask about the stored values.
  if (a.stored === b.stored)
    return worse.cause === 'too-big' && !a.dependsOn(b, 3) && !b.dependsOn(a, 3) && !worse.a;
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

/** Whether it asks if a value survives a change of type, or is a tolerance met to the last digit. */
function isMeantTie(site: FloatSite, a: Shadow, b: Shadow): boolean {
  const [x, y] = [unconverted(a), unconverted(b)];
  const isCastHere = [a, a.a, b, b.a].some(
    (each) =>
      each?.site.type === 'float' &&
      each.place?.line === site.place?.line &&
      /^(convert|integer)$/.test(each.site.op),
  );
  if (isCastHere && (x === y || (x.site.op === 'integer' && y.site.op === 'integer'))) return true;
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
  private suspect: { serial: number; values: number[]; gap?: Shadow } | undefined;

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
    const { suspect } = this;
    if (suspect?.values.includes(a.stored) && suspect.values.includes(b.stored)) suspect.gap = gap;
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
    this.settled.add(site);
    this.shadows.goTo(site);
    this.run.note({
      kind: 'float-comparison',
      serial: this.suspecting(a.stored, b.stored),
      operator: site.op,
      holds: !holds(site.op, sign),
      sides: [historyOf(a), historyOf(b)],
      isTie,
      isCareful: a.isCareful || b.isCareful,
    });
  }

  private excuse(a: Shadow, b: Shadow): void {
    if (!this.suspect?.gap) return;
    const { serial, values, gap } = this.suspect;
    const tolerance = a.dependsOn(gap, 3) ? b : b.dependsOn(gap, 3) ? a : undefined;
    const widest = WIDEST_TOLERANCE * Math.max(1, ...values.map(Math.abs));
    if (!tolerance?.stored || Math.abs(tolerance.stored) > widest) return;
    this.run.note({ kind: 'float-excused', serial });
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

import * as math from '../../../../core/floats/precise-math.ts';
import { Precise } from '../../../../core/floats/precise.ts';
import type { FloatSite } from '../../instrument/floats/plan.ts';
import type { WatchedRun } from '../run.ts';
import type { Decisions } from './decisions.ts';
import { fieldsOf, historyOf } from './history.ts';
import { FLAG, isFarBelow, type Shadow } from './shadow.ts';
import type { Shadows } from './shadows.ts';

const ROUNDINGS: Record<string, (value: Precise) => Precise> = {
  convert: math.trunc,
  probe: math.trunc,
  trunc: math.trunc,
  floor: math.floor,
  ceil: math.ceil,
  round: math.round,
  rint: math.rint,
};

export const JUMPS = /^(trunc|floor|ceil|round|rint|fmod|remainder|modf)$/;

/** Notices where a tiny error becomes a whole step: in a conversion to an integer, `floor` or `fmod`. */
export class Jumps {
  private readonly run: WatchedRun;
  private readonly shadows: Shadows;
  private readonly decisions: Decisions;
  private readonly settled = new Set<FloatSite>();

  constructor(run: WatchedRun, shadows: Shadows, decisions: Decisions) {
    this.run = run;
    this.shadows = shadows;
    this.decisions = decisions;
  }

  toInteger(site: FloatSite, value: Shadow): void {
    const { run } = this;
    const { stored, paper, off, isSure } = value;
    if (this.settled.has(site) || !Number.isFinite(stored)) return;
    const isFractional =
      !Number.isInteger(stored) && (!isSure || paper.floor().compare(paper) !== 0);
    if (
      site.isTotal &&
      isFractional &&
      (site.place || value.site.op === '+' || value.site.op === '*')
    ) {
      this.settled.add(site);
      this.shadows.goTo(site);
      const via = site.place ? undefined : run.top.call?.callee?.name;
      run.note({ kind: 'fraction-dropped', history: historyOf(value), via });
    } else if (off > 0 && !(site.op === 'probe' && value.cause === 'too-big'))
      this.rounded(site, value);
  }

  /** After a jump the two ways have parted, so `result` goes on from the stored one. */
  made(result: Shadow, a: Shadow, b: Shadow | undefined): void {
    const { site, stored, off } = result;
    if (!Number.isFinite(stored)) return;
    if (site.op in ROUNDINGS) {
      if (off > 0) this.rounded(site, a);
      return void result.restart(a.flags & FLAG.unsure);
    }
    const divisor = b?.stored ?? 1;
    const isTooBig = a.cause === 'too-big' && off >= 1;
    if (off < Math.abs(divisor) / 2 && !isTooBig) return;
    const isExact = Math.abs(result.paper.high) <= result.paper.error;
    if (
      site.op !== 'remainder' &&
      (isExact || isTooBig) &&
      isFarBelow(result.paper.error, a.off + (b?.off ?? 0))
    )
      this.report(site, result, stored, result.paper, divisor);
    result.restart(FLAG.unsure);
  }

  private rounded(site: FloatSite, value: Shadow): void {
    const { stored, paper, off } = value;
    // Nothing jumps but at whole numbers and halves.
    if (Math.abs(2 * stored - Math.round(2 * stored)) > 4 * off || !isFarBelow(paper.error, off))
      return;
    const round = ROUNDINGS[site.op] as (value: Precise) => Precise;
    const [result, meant] = [round(new Precise(stored)), round(paper)];
    const doubled = paper.add(paper);
    const isOnTheEdge = doubled.floor().compare(doubled) === 0;
    if (result.compare(meant) !== 0 && (isOnTheEdge || off >= 0.5))
      this.report(site, value, result.high, meant);
  }

  private report(
    site: FloatSite,
    value: Shadow,
    result: number,
    meant: Precise,
    divisor?: number,
  ): void {
    if (site.isGuarded || value.flags > FLAG.narrow || this.settled.has(site)) return;
    this.settled.add(site);
    this.shadows.goTo(site);
    this.run.note({
      kind: 'float-jump',
      serial: this.decisions.suspecting(result, divisor ?? NaN),
      op: site.op === 'probe' ? 'convert' : site.op,
      result,
      paper: fieldsOf(meant),
      history: historyOf(value),
      divisor,
    });
  }
}

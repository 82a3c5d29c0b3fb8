/** Follows a variable that is updated from its own value, as a running total is. */
import type { FloatHistory } from '../../../float-observations.ts';
import { CANCELLED, exceedsRoundings } from './operations.ts';
import { FLAG, type Shadow } from './shadow.ts';

const DEPTH = 5;
export const FEWEST_ROUNDS = 3;

/** From 32 to 64 evenly spaced rounds are sampled, however many there are. */
const strideAt = (round: number): number => 1 << Math.max(0, 26 - Math.clz32(round));

function dividesBy(shadow: Shadow | undefined, old: Shadow, depth: number): boolean {
  if (!shadow || shadow === old || depth === 0) return false;
  const { site, a, b } = shadow;
  if (site.op === '/' && b?.dependsOn(old, DEPTH)) return true;
  return dividesBy(a, old, depth - 1) || dividesBy(b, old, depth - 1);
}

/** Whether a sum keeps changing its sign, and carries the error of the far larger values that it had. */
const hasSwung = (sum: Shadow, old: Shadow): boolean =>
  sum.stored * old.stored < 0 &&
  old.stored * (old.a?.stored ?? 0) < 0 &&
  /^[+-]$/.test(sum.site.op) &&
  exceedsRoundings(sum, CANCELLED * sum.rounds);

export function noteUpdate(shadow: Shadow, old: Shadow | undefined): void {
  if (!old || shadow.rounds > 0 || shadow === old) return;
  if (shadow.a !== old && !shadow.dependsOn(old, DEPTH)) return;
  const round = (shadow.rounds = old.rounds + 1);
  const error = shadow.stored - shadow.paper.high - shadow.paper.low;
  const isSampled = round % strideAt(round) === 0;
  shadow.samples = isSampled ? { round, error, previous: old.samples } : old.samples;
  // Each round of Newton's method divides by something made from the last, and mends its error.
  if (round === 2 && dividesBy(shadow, old, 3)) shadow.flags |= FLAG.careful;
  if (round >= FEWEST_ROUNDS && (shadow.cause === 'rounding' || shadow.cause === 'drift'))
    shadow.blame(hasSwung(shadow, old) ? 'alternating' : 'drift');
}

export function buildUpOf(shadow: Shadow): FloatHistory['buildUp'] {
  const { rounds, stored, paper, name } = shadow;
  const points: [number, number][] = [[rounds, stored - paper.high - paper.low]];
  for (let sample = shadow.samples; sample; sample = sample.previous) {
    if (sample.round < rounds && sample.round % strideAt(rounds) === 0)
      points.push([sample.round, sample.error]);
  }
  return { name, points: points.reverse() };
}

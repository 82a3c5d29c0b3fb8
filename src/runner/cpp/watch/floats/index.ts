/** Gives each float a shadow, its value on paper, and reports where the two part ways. */
import type { FloatSite } from '../../instrument/floats/plan.ts';
import type { Modeller } from '../library/model.ts';
import type { Hooks, WatchedRun } from '../run.ts';
import { Decisions } from './decisions.ts';
import { JUMPS, Jumps } from './jumps.ts';
import { operate } from './operations.ts';
import { printingModeller } from './printing.ts';
import { readingModeller, type TextSources } from './reading.ts';
import { unknownShadow } from './shadow.ts';
import { Shadows } from './shadows.ts';
import { sumModeller } from './sums.ts';

export function watchFloats(
  run: WatchedRun,
  recorders: Omit<TextSources, 'saved'>,
): { hooks: Hooks; modellers: Modeller[] } {
  if (run.plan.floats.sites.length === 0) return { hooks: {}, modellers: [] };
  const shadows = new Shadows(run);
  const { sites } = shadows;
  const decisions = new Decisions(run, shadows);
  const jumps = new Jumps(run, shadows, decisions);
  const sources = { ...recorders, saved: [] };
  const mayJump = sites.map(({ op }) => JUMPS.test(op));
  const dividers = new Set<number>();

  function divided(index: number, dividend: number, divisor: number): void {
    if (dividers.has(index)) return;
    dividers.add(index);
    shadows.goTo(sites[index] as FloatSite);
    const mayBeMeant = !!sites[index]?.mayBeMeant && Math.abs(dividend) > Math.abs(divisor);
    run.note({ kind: 'integer-division', dividend, divisor, mayBeMeant });
  }

  const hooks: Hooks = {
    ...shadows.hooks(),
    floatMade(slot: number, stored: number) {
      if (!run.checking) return;
      const site = sites[slot] as FloatSite;
      const { operands } = site;
      const place = shadows.placeOf(site);
      if (operands.length === 0) return shadows.set(slot, unknownShadow(site.type, stored, place));
      const a = shadows.at(operands[0]);
      const b = operands.length > 1 ? shadows.at(operands[1]) : undefined;
      const result = operate(
        site,
        place,
        stored,
        a,
        b,
        operands.length > 2 ? shadows.at(operands[2]) : undefined,
      );
      if (mayJump[slot]) jumps.made(result, a, b);
      else if (b && site.op === '-') decisions.subtracted(result, a, b);
      shadows.set(slot, result);
    },
    floatsCompared(index: number) {
      const site = sites[index] as FloatSite;
      if (run.checking)
        decisions.compared(site, shadows.at(site.operands[0]), shadows.at(site.operands[1]));
    },
    floatTested: (index: number) => decisions.tested(shadows.at(sites[index]?.operands[0])),
    floatToInteger(index: number) {
      const site = sites[index] as FloatSite;
      if (run.checking) jumps.toInteger(site, shadows.at(site.operands[0]));
    },
    integersDivided(index: number, high: number, low: number, byHigh: number, byLow: number) {
      const [dividend, divisor] = [high + low, byHigh + byLow];
      if (dividend % divisor && Number.isSafeInteger(dividend)) divided(index, dividend, divisor);
    },
    constantsDivided(index: number) {
      const [dividend, divisor] = sites[index]?.division?.operands ?? [];
      if (dividend && divisor) divided(index, dividend.value, divisor.value);
    },
  };
  return {
    hooks,
    modellers: [
      readingModeller(run, shadows, sources),
      sumModeller(run, shadows),
      printingModeller(run, shadows, decisions, sources),
    ],
  };
}

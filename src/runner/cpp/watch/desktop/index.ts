import type { Substitution, UnportableResult } from '../../../departures.ts';
import type { UnportableSite } from '../../instrument/plan.ts';
import type { Hooks, WatchedRun } from '../run.ts';
import { makesNegativeNan, resultOnLinux, stepped } from './glibc.ts';

/** A checked run reports the first result at each site that may differ. A substituting run replaces them. */
export function desktopHooks(run: WatchedRun): Hooks {
  const { substitution, post } = run.host;
  const sites = run.plan.unportable;
  const reported = { 'last-bit': new Set<number>(), 'nan-sign': new Set<number>() };
  // Only its output matters.
  if (substitution) run.onEnter(() => run.giveUp('steps'));

  const isWanted = (cause: Substitution['cause'], site: number): boolean =>
    substitution
      ? substitution.cause === cause && (substitution.site ?? site) === site
      : run.checking && !reported[cause].has(site);

  function report(result: UnportableResult): void {
    reported[result.cause].add(result.site);
    post({ kind: 'unportable', result: { ...result, place: sites[result.site]?.place } });
  }

  return {
    nanMade(site: number, isNegative: number) {
      const there = Number(makesNegativeNan(sites[site]?.name));
      if (there === isNegative || !isWanted('nan-sign', site)) return isNegative;
      if (substitution) return there;
      report({ cause: 'nan-sign', site });
      return isNegative;
    },
    mathResult(site: number, here: number, a: number, b: number) {
      if (!isWanted('last-bit', site)) return here;
      const planned = sites[site] as UnportableSite;
      const { name = '', type, arity } = planned;
      const args = [a, b].slice(0, arity);
      const there = resultOnLinux(planned, args, here);
      if (substitution) return there ?? stepped(here, type, substitution.step);
      if (!Object.is(there, here))
        report({ cause: 'last-bit', site, name, type, args, here, there });
      return here;
    },
  };
}

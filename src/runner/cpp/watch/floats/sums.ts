import type { FloatSite } from '../../instrument/floats/plan.ts';
import type { Modeller } from '../library/model.ts';
import type { WatchedRun } from '../run.ts';
import { noteUpdate } from './build-up.ts';
import { operate } from './operations.ts';
import { floatAt } from './reading.ts';
import { unknownShadow } from './shadow.ts';
import type { Shadows } from './shadows.ts';

/** `<random>` uses this one, so it is in the library module already, where it has no hooks. */
const PRECOMPILED_SUM = /^_ZNSt3__210accumulate\w+?INS_11__wrap_iterIPdEEdEET0_T_S5_S4_$/;
const MOST_TERMS = 250_000;

/** Follows `accumulate` over a `vector<double>` by adding the terms up again. */
export const sumModeller =
  (run: WatchedRun, shadows: Shadows): Modeller =>
  ({ place }, { symbol }) => {
    if (!PRECOMPILED_SUM.test(symbol)) return undefined;
    const site: FloatSite = { op: '+', type: 'double', operands: [] };
    return {
      after([first, last]) {
        let [total] = shadows.passed;
        if (!total || !run.checking || last - first > 8 * MOST_TERMS) return;
        for (let address = first; address < last; address += 8) {
          const term = shadows.memory.load(address, 'double', floatAt(run, address, 'double') ?? 0);
          const old = total;
          total = operate(site, place, old.stored + term.stored, old, term);
          noteUpdate(total, old);
          if (old.site === site) old.a = old.b = undefined;
        }
        shadows.interpret = (_site, stored) =>
          Object.is(stored, total.stored) ? total : unknownShadow('double', stored, place);
      },
    };
  };

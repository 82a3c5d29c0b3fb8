import type { Precise } from '../../../../core/floats/precise.ts';
import type { FloatHistory, FloatStep, OnPaper } from '../../../float-observations.ts';
import { buildUpOf, FEWEST_ROUNDS } from './build-up.ts';
import type { Shadow } from './shadow.ts';

const MOST_STEPS = 7;
const MOST_VISITS = 40;

export const fieldsOf = ({ high, low, error }: Precise): OnPaper => [high, low, error];

/** Whether it tells nothing that the step which uses it does not. */
function isDull({ site, a, off, stored, isSure }: Shadow): boolean {
  if (site.op === 'convert' || site.op === 'negate')
    return Math.abs(stored) === Math.abs(a?.stored ?? NaN);
  return isSure && off === 0 && /^(constant|integer|unknown)$/.test(site.op);
}

function stepOf(shadow: Shadow, of: Shadow): FloatStep {
  const { site, place, name, text, stored, paper, a, b, rounds } = shadow;
  return {
    op: site.op,
    type: site.type,
    place,
    name,
    text,
    stored,
    paper: shadow.isSure ? fieldsOf(paper) : undefined,
    // Only two operands are kept.
    operands: site.operands.length > 2 ? [] : [a, b].flatMap((operand) => operand?.stored ?? []),
    rounds,
    cause: shadow === of.blamed ? of.cause : undefined,
  };
}

/** The nearest operations, each place once, and always the one to blame. */
export function historyOf(given: Shadow): FloatHistory {
  let value = given;
  while (value.site.op === 'convert' && value.stored === value.a?.stored) value = value.a;
  const chosen = [...new Set([value, given.blamed ?? value])];
  const queue = [...chosen];
  for (const { a, b } of queue) {
    for (const operand of [a, b]) {
      if (!operand || queue.length > MOST_VISITS || chosen.length >= MOST_STEPS) continue;
      if (
        queue.some(
          ({ site, stored }) => site === operand.site && (operand.a || stored === operand.stored),
        )
      )
        continue;
      queue.push(operand);
      if (!isDull(operand)) chosen.push(operand);
    }
  }
  const grown = chosen.find(({ rounds, isSure }) => rounds >= FEWEST_ROUNDS && isSure);
  return {
    steps: chosen.sort((x, y) => x.order - y.order).map((shadow) => stepOf(shadow, given)),
    buildUp: grown && buildUpOf(grown),
  };
}

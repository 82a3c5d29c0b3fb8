import { LIBRARIES, parseNumber, type Value, type ValueType } from '../../../src/core/index.ts';
import { unquote } from '../cpp/program.ts';
import type { Shortfall } from '../frame/goal.ts';
import { code } from '../parts/wording.ts';
import { momentsOf, type Moment, type StepperState } from './run.ts';
import { parseReads } from './tokens.ts';

export interface Goal {
  values?: string[] | undefined;
  fail?: boolean | undefined;
  eof?: boolean | undefined;
}

function matches(literal: string, stored: Value, type: ValueType): boolean {
  if (typeof stored === 'string') return unquote(literal, type === 'string' ? '"' : "'") === stored;
  return type === 'float' || type === 'double'
    ? parseNumber(literal, type) === stored
    : literal === String(stored);
}

function shortfallOf(moments: Moment[], { values = [], ...bits }: Goal): Shortfall {
  let found = 0;
  for (const { last, state } of moments) {
    const [wanted, stored, type] = [values[found], last?.step.stored, last?.read.variable?.type];
    if (
      wanted !== undefined &&
      stored !== undefined &&
      type &&
      !state.fail &&
      matches(wanted, stored, type)
    )
      found++;
  }
  const missing = values[found];
  if (missing !== undefined) {
    const previous = values[found - 1];
    return `${previous ? `After ${code(previous)}, no` : 'No'} successful read stores ${code(missing)}.`;
  }
  const wrong = (['fail', 'eof'] as const).find(
    (bit) => bits[bit] !== undefined && bits[bit] !== moments.at(-1)?.state[bit],
  );
  return (
    wrong &&
    `After the last read, ${code(`${wrong}bit`)} should be ${bits[wrong] ? 'set' : 'clear'}.`
  );
}

/** An answer passes if it is right with either library, so that none is failed over a difference. */
export function shortfall(
  { input, reads }: StepperState,
  want: Goal,
  libraries = LIBRARIES,
): Shortfall {
  const lacks = libraries.map((library) =>
    shortfallOf(momentsOf(input, parseReads(reads), library), want),
  );
  return lacks.includes(undefined) ? undefined : lacks[0];
}

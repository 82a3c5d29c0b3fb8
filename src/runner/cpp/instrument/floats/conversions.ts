import type { Instruction } from '../ir.ts';
import { entry, type Unit } from '../unit.ts';
import { isFloat, type FloatFunction } from './function.ts';
import {
  divisionsBehind,
  inputsOf,
  isAdjusted,
  isOnlyCompared,
  isRunningTotal,
  mayCount,
} from './idioms.ts';
import type { FloatSite } from './plan.ts';
import { cutDivisionIn } from './written.ts';

const DIVISION: FloatSite = { op: 'divide', type: 'double', operands: [] };

/** Shows the watchers the integer divisions whose result `conversion` makes a float of. */
export function watchDivisions(code: FloatFunction, conversion: Instruction, value: string): void {
  const { unit, body } = code;
  const place = unit.placeOf(conversion);
  const isRoundedDown = body.values
    .usersOf(conversion.result)
    .some(({ text }) => /@llvm\.(floor|trunc)\./.test(text));
  if (!place || isRoundedDown) return;
  const isFactor = body.values.usersOf(conversion.result).some(({ opcode }) => opcode === 'fmul');
  const isPowered = [conversion, ...body.values.usersOf(conversion.result)].some(({ text }) =>
    /@\S*pow/.test(text),
  );
  const divisions = divisionsBehind(value, body);
  for (const division of divisions) {
    const type = / (i\d\d?) /.exec(division.text)?.[1];
    if (!type) continue;
    const { before, opcode } = division;
    const halves = inputsOf(division).flatMap((input) =>
      code.asHalves(before, type, input, opcode === 'sdiv'),
    );
    // `eggs / 12 * price` may well count whole boxes.
    const mayBeMeant =
      !inputsOf(division)[1]?.startsWith('%') &&
      (isFactor || mayCount(division, divisions, isPowered, body));
    before.push(
      unit.hook('integersDivided', [code.site(division, { ...DIVISION, mayBeMeant }), ...halves]),
    );
  }
  if (value.startsWith('%')) return;
  // Clang has worked out `4 / 3` already, so only the source can tell.
  const division = unit
    .numbersIn(place.file)
    .integersAt(place, Number(value), conversion.opcode.endsWith('itofp'))
    .map(cutDivisionIn)
    .find(Boolean);
  if (division)
    conversion.before.push(
      unit.hook('constantsDivided', [code.site(conversion, { ...DIVISION, division })]),
    );
}

/** The hooks for such divisions in the values of constants, for which Clang writes no code at all. */
export function dividedInConstants(unit: Unit): string[] {
  const { sites, written } = unit.plan.floats;
  return written.flatMap((constant) => {
    const division = cutDivisionIn(constant);
    if (!division || /^\s*#\s*if\b/m.test(unit.sources.get(division.place.file) ?? '')) return [];
    const site = entry(sites, { ...DIVISION, place: division.place, division });
    return unit.hook('constantsDivided', [site]);
  });
}

export function watchConversion(code: FloatFunction, conversion: Instruction): void {
  const { unit, body } = code;
  const { opcode, text, before, after, result = '' } = conversion;
  const [, from = '', value = '', to = ''] = /(\w+) (\S+) to (\w+)$/.exec(text) ?? [];
  const fromInteger = opcode.endsWith('itofp') && from !== 'i128';
  if (fromInteger) watchDivisions(code, conversion, value);

  if (isFloat(from) && opcode.startsWith('fpto')) {
    const site = code.site(conversion, {
      op: isOnlyCompared(conversion, body) ? 'probe' : 'convert',
      type: from,
      operands: [code.slotOf(value, from, conversion)],
      isGuarded: isAdjusted(conversion, body),
      isTotal: unit.bodies.includes(body) ? isRunningTotal(conversion, body) : true,
    });
    before.push(unit.hook('floatToInteger', [site]));
  }
  if (!isFloat(to)) return;
  const site = (op: string, operands: number[] = []): string =>
    code.site(conversion, { op, type: to, operands }, result);
  if (fromInteger) {
    const halves = code.asHalves(before, from, value, opcode === 'sitofp');
    before.push(unit.hook('floatFromInteger', [site('integer'), ...halves]));
  } else if (isFloat(from)) {
    const made = site('convert', [code.slotOf(value, from, conversion)]);
    after.push(unit.hook('floatMade', [made, code.asDouble(after, to, result)]));
  } else after.push(unit.hook('floatMade', [site('unknown'), code.asDouble(after, to, result)]));
}

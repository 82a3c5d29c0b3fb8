/** What a literal, or a number read from text, means. */
import { parseNumber } from '../../../../core/floats/parse.ts';
import { pi } from '../../../../core/floats/precise-math.ts';
import { Precise } from '../../../../core/floats/precise.ts';
import { shortest } from '../../../../core/floats/shortest.ts';
import type { FloatType } from '../../../../core/values.ts';
import type { Place } from '../../../observations.ts';
import type { FloatSite, Written } from '../../instrument/floats/plan.ts';
import { blameRounding, operate } from './operations.ts';
import { FLAG, Shadow, unknownShadow } from './shadow.ts';

const DIGITS = { float: { kept: 6, all: 9 }, double: { kept: 15, all: 17 } };
const NUMERALS = /(?:\d{1,400}\.?\d{0,400}|\.\d{1,400})(?:e[+-]?\d{1,3})?/gi;

export const storedAs = (type: FloatType, value: number): number =>
  type === 'float' ? Math.fround(value) : value;

const digitsIn = (numeral: string): number =>
  numeral
    .replace(/e.*|\D/gi, '')
    .replace(/^0+/, '')
    .replace(/0+$/, '').length;

function decimalOf(numeral: string): Precise {
  const [, whole, fraction = ''] = /^(\d*)(?:\.(\d*))?$/.exec(numeral) ?? [];
  if (whole === undefined || numeral.length > DIGITS.double.kept) return Precise.from(numeral);
  return new Precise(Number(whole + fraction)).divide(new Precise(Number(`1e${fraction.length}`)));
}

/** `numeral` has no sign. */
function numeralShadow(
  site: FloatSite,
  place: Place | undefined,
  stored: number,
  numeral: string,
): Shadow {
  const size = Math.abs(stored);
  const isPi = numeral === 'pi' || size === Math.PI;
  const meant = isPi ? pi : decimalOf(numeral);
  const shadow = new Shadow(site, place, stored, stored < 0 ? meant.negate() : meant);
  shadow.text = (stored < 0 ? '-' : '') + numeral;
  if (!meant.isKnown || !Number.isFinite(stored)) return shadow.restart(FLAG.unsure);
  // Whoever writes out all the digits of a stored value means that value, or one with still more.
  const digits = digitsIn(numeral);
  const isAllDigits =
    digits >= DIGITS[site.type].all &&
    digits <= 100 &&
    shadow.off > 0 &&
    !isPi &&
    digitsIn(size.toPrecision(digits)) <= digits &&
    Precise.from(size.toPrecision(digits)).compare(meant) === 0;
  return isAllDigits ? shadow.restart(FLAG.unsure) : blameRounding(shadow);
}

/** A value that the program has read from somewhere in `text`. */
export function readShadow(
  type: FloatType,
  place: Place | undefined,
  stored: number,
  text: string,
): Shadow {
  if (!Number.isFinite(stored)) return unknownShadow(type, stored, place);
  const size = Math.abs(stored);
  const matches = (text.match(NUMERALS) ?? []).filter(
    (numeral) => storedAs(type, Number(numeral)) === size,
  );
  const [numeral = shortest(size, type)] = matches;
  // Without the text, only a short decimal is surely the one that was read.
  const isSure =
    matches.length > 0
      ? matches.every((each) => Number(each) === Number(numeral))
      : digitsIn(numeral) <= DIGITS[type].kept;
  if (!isSure || (size === 0 && parseNumber(numeral) !== 0))
    return unknownShadow(type, stored, place);
  return numeralShadow({ op: 'read', type, operands: [] }, place, stored, numeral);
}

function writtenShadow({ text, value, place, operands, ...written }: Written): Shadow {
  const type = written.type === 'float' ? 'float' : 'double';
  const [a, b] = operands.map(writtenShadow);
  const site = { op: a ? text : 'constant', type, operands: [] } satisfies FloatSite;
  if (!a) return numeralShadow(site, place, value, text);
  if (written.type === 'integer')
    return new Shadow({ ...site, op: 'integer' }, place, value, new Precise(value));
  return operate(site, place, value, a, b);
}

export const meanTheSame = (a: Shadow, b: Shadow): boolean =>
  a.isSure === b.isSure && a.paper.compare(b.paper) === 0;

/** Finds, by its bits, the place in the source that a constant comes from. */
export class Constants {
  private readonly written: Written[];
  private readonly bySize: Partial<Record<FloatType, Map<number, Written[]>>> = {};

  constructor(written: Written[]) {
    this.written = written;
  }

  find(type: FloatType, stored: number, place?: Place): Shadow | undefined {
    const all = this.tableOf(type).get(Math.abs(stored));
    if (!all || stored === 0 || !Number.isFinite(stored)) return undefined;
    const near = all.filter(
      ({ place: { line, file }, operands }) =>
        line === place?.line && file === place.file && operands.length === 0,
    );
    const distinct = new Map(
      (near.length > 0 ? near : all)
        .toReversed()
        .map((each) => [each.operands.length > 0 ? each : each.text, each]),
    );
    const shadows = [...distinct.values()].map((each) => {
      const shadow = writtenShadow(each);
      const site = { op: 'constant', type, operands: [] };
      if (each.operands.length === 0) return numeralShadow(site, each.place, stored, each.text);
      const op = shadow.stored * stored < 0 ? 'negate' : 'convert';
      return operate({ ...site, op }, each.place, stored, shadow);
    });
    const first = shadows.at(-1) as Shadow;
    return shadows.every((each) => meanTheSame(each, first))
      ? first
      : unknownShadow(type, stored, place);
  }

  private tableOf(type: FloatType): Map<number, Written[]> {
    const known = this.bySize[type];
    if (known) return known;
    const table = (this.bySize[type] = new Map<number, Written[]>());
    for (const each of this.written) {
      const size = Math.abs(storedAs(type, each.value));
      if (!table.get(size)?.push(each)) table.set(size, [each]);
    }
    return table;
  }
}

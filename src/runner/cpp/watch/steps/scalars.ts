import { fromBytes } from '../../../../core/bytes.ts';
import { shortest } from '../../../../core/floats/shortest.ts';
import type { Field, ShapeOf } from '../../instrument/steps/plan.ts';
import { asBytes } from '../streams/event.ts';

const ESCAPES: Record<string, string> = { '\n': 'n', '\t': 't', '\r': 'r', '\0': '0', '\\': '\\' };
/** Control characters, marks that reorder text, and bytes that are no UTF-8. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Surrogate}\u2028\u2029\\]/gu;

function escape(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
  const hex = isByte
    ? `x${(code & 0xff).toString(16).padStart(2, '0')}`
    : `u${code.toString(16).padStart(4, '0')}`;
  return `\\${ESCAPES[character] ?? hex}`;
}

/** As it would stand between these quotes in a program. */
export const escaped = (bytes: Uint8Array, quote = '"'): string =>
  fromBytes(asBytes(bytes)).replace(UNSEEN, escape).replaceAll(quote, `\\${quote}`);

export const charText = (byte: number): string => `'${escaped(Uint8Array.of(byte), "'")}'`;

const unsignedOf = (bytes: Uint8Array): bigint =>
  bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);

export function integerText(
  view: DataView,
  address: number,
  shape: ShapeOf<'integer'>,
  bits?: Field['bits'],
): string {
  const { bytes, isSigned, enumerators, name } = shape;
  let value: number | bigint;
  if (bytes === 4 && !bits)
    value = isSigned ? view.getInt32(address, true) : view.getUint32(address, true);
  else {
    const { first, count } = bits ?? { first: 0, count: 8 * bytes };
    const pattern = unsignedOf(
      new Uint8Array(view.buffer, address, Math.ceil((first + count) / 8)),
    );
    value = (isSigned ? BigInt.asIntN : BigInt.asUintN)(count, pattern >> BigInt(first));
  }
  if (enumerators) return enumerators[String(value)] ?? `${name}(${value})`;
  // A stream would print a `uint8_t` as its character.
  return bytes === 1 && !bits && value >= 32 && value < 127
    ? `${value} ${charText(Number(value))}`
    : String(value);
}

/**
 * With the fewest digits that tell it from its neighbours. `shortest` works in exact arithmetic,
 * which is too slow for every step of a loop, so the engine's own printing serves where they agree.
 */
export function floatText(value: number, format: 'float' | 'double'): string {
  const magnitude = Math.abs(value);
  if (!(magnitude >= 1e-3 && magnitude < 1e7)) return shortest(value, format);
  if (format === 'double') return String(value);
  for (let digits = 1; ; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return String(rounded);
  }
}

const QUAD = { fractionBits: 112n, bias: 16383, infinite: 0x7fff, digits: 36 };

/** The same for a `long double`, which has 128 bits here. */
export function quadText(bytes: Uint8Array): string {
  const pattern = unsignedOf(bytes);
  const sign = pattern >> 127n ? '-' : '';
  const biased = Number(pattern >> QUAD.fractionBits) & QUAD.infinite;
  const fraction = BigInt.asUintN(Number(QUAD.fractionBits), pattern);
  if (biased === QUAD.infinite) return sign + (fraction ? 'nan' : 'inf');
  const significand = biased ? fraction | (1n << QUAD.fractionBits) : fraction;
  if (!significand) return `${sign}0`;

  // In units of 10^-places, a quarter of the gap to the next value is a whole number.
  const exponent = Math.max(biased, 1) - QUAD.bias - Number(QUAD.fractionBits) - 2;
  const places = Math.max(0, -exponent);
  const quarter = places ? 5n ** BigInt(places) : 1n << BigInt(exponent);
  const exact = 4n * significand * quarter;
  const below = fraction ? 2n * quarter : quarter;
  const { length } = String(exact);
  for (let count = 1; ; count++) {
    const unit = 10n ** BigInt(Math.max(0, length - count));
    const rounded = ((exact + unit / 2n) / unit) * unit;
    if (rounded - exact >= 2n * quarter || exact - rounded >= below) continue;
    const point = String(rounded).length - places;
    const digits = String(rounded).slice(0, QUAD.digits).replace(/0+$/, '');
    const pointed = (text: string, at: number): string =>
      `${text.slice(0, at)}.${text.slice(at)}`.replace(/\.$/, '');
    if (point < -3 || point > 21)
      return `${sign}${pointed(digits, 1)}e${point > 0 ? '+' : ''}${point - 1}`;
    return (
      sign +
      (point > 0 ? pointed(digits.padEnd(point, '0'), point) : `0.${'0'.repeat(-point)}${digits}`)
    );
  }
}

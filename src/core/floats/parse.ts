import { trimZeros } from './digits.ts';
import type { FloatFormat } from './formats.ts';
import { roundQuotient, type Rounded } from './round.ts';

/** A number as written: the integer `digits` times 10^`exponent`, or times 2^`exponent` in hex. */
export interface Numeral {
  hex: boolean;
  /** No leading or trailing zero. */
  digits: string;
  exponent: number;
  /** The exponent that followed `e` or `p`. */
  writtenExponent: number;
  /** Characters that the numeral took. */
  length: number;
}

const DECIMAL = /^(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?/i;
const HEX = /^(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?/i;

/** Matches the longest numeral, without sign or `0x`, at the start of the text. */
export function matchNumeral(text: string, hex: boolean): Numeral | null {
  const match = (hex ? HEX : DECIMAL).exec(text);
  if (!match) return null;
  const [all, whole = '', fraction = '', written = '0'] = match;
  const trimmed = trimZeros(whole + fraction);
  const writtenExponent = Number(written);
  return {
    hex,
    digits: trimmed.replace(/^0+/, ''),
    exponent: writtenExponent + (whole.length - trimmed.length) * (hex ? 4 : 1),
    writtenExponent,
    length: all.length,
  };
}

/** More than any point at which rounding changes has: a midpoint of two doubles has at most 768. */
const DECIDING_DIGITS = 1000;
/** Beyond 2 to this power, either way, every format has overflowed or reached zero. */
const BINARY_RANGE = 1100;

/** A quotient that rounds as the numeral does in every format, and is never huge to compute. */
export function boundedQuotient({ hex, digits, exponent }: Numeral): [bigint, bigint] {
  if (digits === '') return [0n, 1n];
  const size = hex ? exponent + 4 * digits.length : (exponent + digits.length) * Math.log2(10);
  if (size > BINARY_RANGE) return [1n << BigInt(BINARY_RANGE), 1n];
  if (size < -BINARY_RANGE) return [1n, 3n << BigInt(BINARY_RANGE)];
  // One last digit stands in for all that are dropped: it only has to break ties.
  const kept = digits.length > DECIDING_DIGITS ? `${digits.slice(0, DECIDING_DIGITS)}1` : digits;
  const scale = exponent + (digits.length - kept.length) * (hex ? 4 : 1);
  const integer = BigInt(hex ? `0x${kept}` : kept);
  const power = (hex ? 2n : 10n) ** BigInt(Math.abs(scale));
  return scale < 0 ? [integer, power] : [integer * power, 1n];
}

function roundNumeral(numeral: Numeral, format: FloatFormat): Rounded {
  return roundQuotient(...boundedQuotient(numeral), format);
}

export interface ScannedFloat {
  value: number;
  length: number;
  /** Absent for `inf` and `nan`. */
  numeral?: Numeral;
  /** Whether the stored magnitude is below, equal to or above the written one. */
  direction: Rounded['direction'];
}

/** Reads the longest float at the start of the text. Without `hex`, a `0x` prefix decides. */
export function scanFloat(text: string, format: FloatFormat, hex?: boolean): ScannedFloat | null {
  const signLength = /^[+-]/.test(text) ? 1 : 0;
  const sign = text.startsWith('-') ? -1 : 1;
  const body = text.slice(signLength);
  const word = /^(?:inf(?:inity)?|(nan)(?:\(\w*\))?)/i.exec(body);
  if (word) {
    const value = word[1] ? NaN : sign * Infinity;
    return { value, length: signLength + word[0].length, direction: 0 };
  }
  const prefixLength = hex === undefined && /^0x\.?[\da-f]/i.test(body) ? 2 : 0;
  const numeral = matchNumeral(body.slice(prefixLength), hex ?? prefixLength > 0);
  if (!numeral) return null;
  const { value, direction } = roundNumeral(numeral, format);
  const length = signLength + prefixLength + numeral.length;
  return { value: sign * value, length, numeral, direction };
}

/**
 * Rounds decimal or hex text, `inf` or `nan` straight to the format, with no double in between.
 * Gives null unless the whole text, apart from space around it, is a number.
 */
export function parseNumber(text: string, format: FloatFormat = 'double'): number | null {
  const trimmed = text.trim();
  const scanned = scanFloat(trimmed, format);
  return scanned?.length === trimmed.length ? scanned.value : null;
}

import { toBytes } from '../bytes.ts';
import { has } from '../library.ts';
import { integerLimits, integerValue, type IntegerType } from '../values.ts';
import { accept, failWith, look, missReason, stopReason } from './cursor.ts';
import { baseOf, chosen } from './flags.ts';
import { isWellGrouped, separatorOf } from './grouping.ts';
import type { Machine, Effect } from './machine.ts';

interface Prefix {
  base: number;
  /** Whether a leading zero, itself a complete number, was consumed. */
  zero: boolean;
}

/** With no base flag set, the prefix chooses the base as it does in source code. */
function readPrefix(machine: Machine): Prefix {
  const base = baseOf(machine.flags);
  const detect = chosen(machine.flags, 'basefield') === 'none';
  const hasPrefix =
    detect || base === 16 || (base === 8 && !has(machine.library, 'readsPastStraySeparators'));
  if (!hasPrefix || !accept(machine, '0')) return { base, zero: false };
  if (base !== 8 && accept(machine, 'xX')) return { base: 16, zero: false };
  return { base: detect ? 8 : base, zero: true };
}

export function readInteger(machine: Machine, type: IntegerType): Effect {
  const { library, punctuation, position: start } = machine;
  const { bits, signed, min, max } = integerLimits(type, library);
  const fail = (reason: Effect['reason'], value: bigint): Effect =>
    failWith(machine, reason, integerValue(type, value));
  const lenient = has(library, 'readsPastStraySeparators');
  const separator = separatorOf(punctuation);

  const groups: number[] = [];
  while (lenient && accept(machine, separator)) groups.push(0);
  const negative = accept(machine, '+-') === '-';
  const { base, zero } = readPrefix(machine);
  // libc++ accepts a lone zero at the very end without judging the separators before it.
  if (zero && machine.eof) groups.length = 0;

  // Both libraries read a short or an int as a long, and narrow it afterwards.
  const wide = integerLimits(signed && type !== 'long long' ? 'long' : type, library);
  const ceiling = negative && signed ? -wide.min : wide.max;
  const radix = BigInt(base);
  let magnitude = 0n;
  let overflow = false;
  let sawDigit = zero;
  let groupSize = zero && base === 16 && !lenient ? 1 : 0;
  for (; ; machine.position++) {
    const byte = look(machine);
    if (byte === separator) {
      if (groupSize === 0 && !lenient) {
        return fail(sawDigit ? 'bad-grouping' : missReason(machine, start), 0n);
      }
      groups.push(groupSize);
      groupSize = 0;
      continue;
    }
    const digit = parseInt(byte, base);
    if (Number.isNaN(digit)) break;
    sawDigit = true;
    const next = magnitude * radix + BigInt(digit);
    overflow ||= next > ceiling;
    // libstdc++ stops counting digits once they cannot fit, so later groups look empty to it.
    const fits = magnitude <= ceiling / radix;
    if (fits) magnitude = BigInt.asUintN(wide.bits, next);
    if (fits || lenient) groupSize++;
  }

  if (!sawDigit) return fail(missReason(machine, start), 0n);
  const value = negative ? -magnitude : magnitude;
  if (overflow || (signed && (value < min || value > max))) {
    return fail('overflow', negative && signed ? min : max);
  }
  const stored = signed ? value : BigInt.asUintN(bits, value);
  if (!isWellGrouped([...groups, groupSize], punctuation, library))
    return fail('bad-grouping', stored);
  return {
    reason: stored === value ? stopReason(machine) : 'negative-wrapped',
    stored: integerValue(type, stored),
  };
}

function readBoolWord(machine: Machine): Effect {
  const { library, punctuation, position: start } = machine;
  const names = [toBytes(punctuation.truename), toBytes(punctuation.falsename)];
  let word = '';
  for (;;) {
    const longer = names.filter((name) => name.length > word.length && name.startsWith(word));
    if (longer.length === 0 && !has(library, 'boolWordLooksAhead')) break;
    const byte = accept(machine, longer.map((name) => name.charAt(word.length)).join(''));
    if (!byte) break;
    word += byte;
  }
  if (names.includes(word)) return { reason: stopReason(machine), stored: word === names[0] };
  const reason = missReason(machine, start);
  return failWith(machine, reason.endsWith('number') ? 'not-a-bool' : reason, false);
}

export function readBool(machine: Machine): Effect {
  if (machine.flags.has('boolalpha')) return readBoolWord(machine);
  const { reason, stored } = readInteger(machine, 'long');
  if (stored === 0n || stored === 1n)
    return { reason: reason === 'not-a-number' ? 'not-a-bool' : reason, stored: stored === 1n };
  if (has(machine.library, 'badBoolDropsEof')) machine.eof = false;
  return failWith(machine, 'not-a-bool', true);
}

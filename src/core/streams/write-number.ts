import { toBytes, type Bytes } from '../bytes.ts';
import { printfMagnitude, type Notation } from '../floats/print.ts';
import { has } from '../library.ts';
import { integerLimits, type IntegerType } from '../values.ts';
import { baseOf } from './flags.ts';
import { group } from './grouping.ts';
import type { Machine } from './machine.ts';
import type { Flag } from './types.ts';

/** Text to write, split where `internal` puts the padding. */
export interface Field {
  head: Bytes;
  body: Bytes;
}

export function integerField(machine: Machine, type: IntegerType, value: bigint): Field {
  const { flags, library, punctuation } = machine;
  const { bits, signed } = integerLimits(type, library);
  const base = baseOf(flags);
  if (base === 10) {
    const plus = signed && flags.has('showpos') ? '+' : '';
    return {
      head: value < 0n ? '-' : plus,
      body: group(String(value).replace('-', ''), punctuation),
    };
  }
  const digits = BigInt.asUintN(bits, value).toString(base);
  const showBase = flags.has('showbase') && value !== 0n;
  if (base === 16) {
    const cased = (text: string): string => (flags.has('uppercase') ? text.toUpperCase() : text);
    return { head: showBase ? cased('0x') : '', body: group(cased(digits), punctuation) };
  }
  const zero = showBase ? '0' : '';
  const body = has(library, 'groupsOctalPrefix')
    ? group(zero + digits, punctuation)
    : zero + group(digits, punctuation);
  return { head: '', body };
}

function notationOf(flags: ReadonlySet<Flag>): Notation {
  if (flags.has('fixed')) return flags.has('scientific') ? 'hex' : 'fixed';
  return flags.has('scientific') ? 'scientific' : 'general';
}

/** How many characters after the sign take separators. */
function groupedLength({ library }: Machine, sign: string, text: string): number {
  if (!has(library, 'groupsUpToPoint')) return /^0x/i.test(text) ? 0 : text.search(/\D|$/);
  if (text.includes('.')) return text.indexOf('.');
  return /^(.{0,2}$|.\d\d)/.test(sign + text) ? text.length : 0;
}

export function floatField(machine: Machine, value: number, negative: boolean): Field {
  const { flags, library, punctuation } = machine;
  const notation = notationOf(flags);
  const precision = notation === 'hex' ? undefined : machine.precision;
  let text = printfMagnitude(
    value,
    { notation, precision, showPoint: flags.has('showpoint') },
    library,
  );
  if (flags.has('uppercase') && (notation !== 'fixed' || has(library, 'fixedHonoursUppercase'))) {
    text = text.toUpperCase();
  }
  const sign = negative ? '-' : flags.has('showpos') ? '+' : '';
  const length = groupedLength(machine, sign, text);
  const body =
    group(text.slice(0, length), punctuation) +
    text.slice(length).replace('.', () => toBytes(punctuation.decimalPoint));
  if (sign || !/^0x/i.test(body)) return { head: sign, body };
  return { head: body.slice(0, 2), body: body.slice(2) };
}

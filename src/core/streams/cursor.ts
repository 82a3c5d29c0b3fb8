import { isSpace, type Bytes } from '../bytes.ts';
import type { Value } from '../values.ts';
import type { Machine, Effect } from './machine.ts';
import type { Reason } from './types.ts';

/** The next byte, or '' at the end. Looking past the end is what sets eofbit. */
export function look(machine: Machine): Bytes {
  const byte = machine.bytes.charAt(machine.position);
  if (byte === '') machine.eof = true;
  return byte;
}

/** Consumes the next byte if it is one of `choices`, and returns it. Otherwise returns ''. */
export function accept(machine: Machine, choices: Bytes | null): Bytes {
  const byte = look(machine);
  if (byte === '' || !choices?.includes(byte)) return '';
  machine.position++;
  return byte;
}

export function takeWhile(
  machine: Machine,
  wanted: (byte: Bytes) => boolean,
  limit = Infinity,
): Bytes {
  const start = machine.position;
  while (machine.position - start < limit) {
    const byte = look(machine);
    if (byte === '' || !wanted(byte)) break;
    machine.position++;
  }
  return machine.bytes.slice(start, machine.position);
}

export function failWith(machine: Machine, reason: Reason, stored?: Value): Effect {
  machine.fail = true;
  return { reason, stored };
}

/** What ended a read that worked. */
export function stopReason({ bytes, position }: Machine): Reason {
  if (position === bytes.length) return 'stopped-at-end';
  return isSpace(bytes[position]) ? 'stopped-at-space' : 'stopped-at-character';
}

/** Why a read that began at `start` found no value. */
export function missReason({ bytes, position }: Machine, start: number): Reason {
  if (position > start) return 'incomplete-number';
  if (position === bytes.length) return 'end-of-input';
  return isSpace(bytes[position]) ? 'space-not-skipped' : 'not-a-number';
}

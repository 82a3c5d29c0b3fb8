import { escaped } from './scalars.ts';
import type { Reading } from './reading.ts';
import { IOS } from '../library/layout.ts';

/** Byte offsets within a `stringbuf`. */
const BUFFER = { readStart: 8, readNext: 12, writeStart: 20, writeNext: 24, highWater: 44 };
const BITS = { eof: 2, fail: 4, bad: 1 };
const [BYTES_BEFORE, BYTES_AFTER] = [30, 50];

export interface StreamText {
  text: string;
  cursor?: number;
}

/** Knows how far the streams that cannot be asked have got, by the address of their buffer. */
export type Positions = (buffer: number) => number | undefined;

/** The mangled name of an object's real class. */
export const dynamicType = (reading: Reading, object: number): string =>
  escaped(
    reading.cString(reading.word(reading.word(reading.word(object) - 4) + 4), 60).filter(Boolean),
  );

/** A stream's text if it holds one, its position and its state bits. */
export function streamText(reading: Reading, stream: number, positions: Positions): StreamText {
  const ios = stream + (reading.word(reading.word(stream) + IOS.offsetInVtable) | 0);
  const [bits, buffer] = [reading.word(ios + IOS.state), reading.word(ios + IOS.buffer)];
  const set = Object.entries(BITS).flatMap(([name, bit]) => (bits & bit ? name : []));
  const state = set.join(' ') || 'good';
  if (!buffer || !dynamicType(reading, buffer).includes('basic_stringbufIc')) {
    const position = positions(buffer);
    return { text: position === undefined ? state : `position ${position}, ${state}` };
  }

  const field = (name: keyof typeof BUFFER): number => reading.word(buffer + BUFFER[name]);
  const reads = field('readStart') !== 0;
  const [start, next] = reads
    ? [field('readStart'), field('readNext')]
    : [field('writeStart'), field('writeNext')];
  const end = Math.max(next, field('highWater'), field('writeNext'));
  const from = Math.max(start, Math.min(next - BYTES_BEFORE, end - BYTES_BEFORE - BYTES_AFTER));
  const to = Math.min(end, from + BYTES_BEFORE + BYTES_AFTER);
  const before = `${from > start ? '…' : ''}"${escaped(reading.bytes(from, next - from))}`;
  const after = `${escaped(reading.bytes(next, to - next))}"${to < end ? '…' : ''}`;
  return { text: `${before}${after}, position ${next - start}, ${state}`, cursor: before.length };
}

import { fromBytes, type Bytes } from '../../../../core/bytes.ts';
import { shortest } from '../../../../core/floats/shortest.ts';
import type { Flag } from '../../../../core/streams/types.ts';
import type { EventKind, FormatSettings, StateBits } from '../../../stream-events.ts';
import type { GuestMemory } from '../../wasi/index.ts';

/** Word offsets within the `Event` of toolchain/runtime/trace.h. */
const FIELD = {
  op: 0,
  type: 1,
  stream: 2,
  streamName: 3,
  plainLocale: 4,
  buffer: 5,
  bufferAddress: 6,
  before: 7,
  after: 12,
  moved: 17,
  movedCount: 19,
  lookahead: 20,
  position: 21,
  behind: 22,
  ahead: 24,
  value: 26,
  argument: 28,
} as const;
type Field = keyof typeof FIELD;

export const BUFFER = { string: 1, file: 2, console: 3 } as const;
export const END_OF_INPUT = -1;
export const NOTHING = -2;

/** In the order of libc++'s bits. */
const FLAGS =
  'boolalpha dec fixed hex internal left oct right scientific showbase showpoint showpos skipws unitbuf uppercase'.split(
    ' ',
  ) as Flag[];
export const flagsIn = (mask: number): Flag[] => FLAGS.filter((_, bit) => mask & (1 << bit));

const OPERATIONS: Record<EventKind, string> = {
  read: '>> getline get peek ignore read unget putback ws',
  write: '<< endl put write',
  format: 'format',
  seek: 'seekg seekp tellg tellp',
  text: 'str str()',
  state: 'clear setstate',
  check: 'bool eof',
};
const KINDS = new Map(
  Object.entries(OPERATIONS).flatMap(([kind, ops]) =>
    ops.split(' ').map((op) => [op, kind as EventKind]),
  ),
);

export const LONGEST_VALUE = 1024;
const TEXT_TYPES = ['char', 'char[]', 'string', 'quoted'];

export const asBytes = (bytes: Uint8Array): Bytes => String.fromCharCode(...bytes);

/** Reads the event that the program is reporting, each field only when it is wanted. */
export class RawEvent {
  address = 0;
  private readonly memory: GuestMemory;
  private readonly names = new Map<number, string>();

  constructor(memory: GuestMemory) {
    this.memory = memory;
  }

  number(field: Field, word = 0): number {
    return this.memory.view.getInt32(this.address + 4 * (FIELD[field] + word), true);
  }

  name(field: 'op' | 'type' | 'streamName'): string {
    const address = this.number(field);
    const name = this.names.get(address) ?? this.memory.cString(address);
    this.names.set(address, name);
    return name;
  }

  get kind(): EventKind {
    return KINDS.get(this.name('op')) ?? 'state';
  }

  bytes(field: 'moved' | 'behind' | 'ahead' | 'value'): Uint8Array {
    return this.memory.slice(this.number(field), this.number(field, 1));
  }

  state(when: 'before' | 'after'): StateBits {
    const bits = this.number(when);
    return { eof: (bits & 2) !== 0, fail: (bits & 4) !== 0, bad: (bits & 1) !== 0 };
  }

  settings(when: 'before' | 'after'): FormatSettings {
    return {
      flags: flagsIn(this.number(when, 1)),
      width: this.number(when, 2),
      precision: this.number(when, 3),
      fill: fromBytes(String.fromCharCode(this.number(when, 4) & 0xff)),
    };
  }

  value(): { value?: string; bits?: string } {
    const [type, bytes] = [this.name('type'), this.bytes('value')];
    if (TEXT_TYPES.includes(type))
      return { value: fromBytes(asBytes(bytes.subarray(0, LONGEST_VALUE))) };
    if (bytes.length === 0 || type === 'long double') return {};
    const pattern = bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    if (type === 'float' || type === 'double') {
      const view = new DataView(bytes.buffer, bytes.byteOffset);
      const number = type === 'float' ? view.getFloat32(0, true) : view.getFloat64(0, true);
      return {
        value: shortest(number, type),
        bits: `0x${pattern.toString(16).padStart(2 * bytes.length, '0')}`,
      };
    }
    if (type === 'bool') return { value: String(pattern !== 0n) };
    return {
      value: String(
        type.startsWith('unsigned') ? pattern : BigInt.asIntN(8 * bytes.length, pattern),
      ),
    };
  }
}

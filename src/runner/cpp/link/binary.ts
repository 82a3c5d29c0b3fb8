/** Reading and writing the WebAssembly binary format. */
import { concatenate } from '../delivery/archive.ts';

export const SECTION = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
  data: 11,
  dataCount: 12,
} as const;

export const EXTERNAL = { function: 0, table: 1, memory: 2, global: 3, tag: 4 } as const;

export const OP = {
  unreachable: 0x00,
  if: 0x04,
  end: 0x0b,
  return: 0x0f,
  call: 0x10,
  localGet: 0x20,
  globalGet: 0x23,
  globalSet: 0x24,
  memorySize: 0x3f,
  memoryGrow: 0x40,
  const: 0x41,
  equal: 0x46,
  lessUnsigned: 0x49,
  greaterUnsigned: 0x4b,
  add: 0x6a,
  subtract: 0x6b,
  shiftLeft: 0x74,
  shiftRightUnsigned: 0x76,
} as const;

export const I32 = 0x7f;
export const NO_RESULT = 0x40;
export const PAGE_BYTES = 65536;

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const decoder = new TextDecoder();
const encoder = new TextEncoder();

export class Reader {
  readonly bytes: Uint8Array;
  at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  byte(): number {
    return this.bytes[this.at++] ?? 0;
  }

  unsigned(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  signed(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      if (byte < 0x80) return value + ((byte << 25) >> 25) * scale;
      value += (byte & 0x7f) * scale;
    }
  }

  /** Bytes that follow their length. */
  sized(): Uint8Array {
    const length = this.unsigned();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  name(): string {
    return decoder.decode(this.sized());
  }

  /** The expression `i32.const N end`. */
  constant(): number {
    this.byte();
    const value = this.signed();
    this.byte();
    return value;
  }

  list<T>(readItem: (reader: Reader) => T): T[] {
    return Array.from({ length: this.unsigned() }, () => readItem(this));
  }
}

export interface Section {
  id: number;
  body: Uint8Array;
}

export function readSections(module: Uint8Array): Section[] {
  const reader = new Reader(module.subarray(HEADER.length));
  const sections: Section[] = [];
  while (!reader.done) sections.push({ id: reader.byte(), body: reader.sized() });
  return sections;
}

/** The items of a section, or none if the module lacks it. */
export function readList<T>(sections: Section[], id: number, readItem: (reader: Reader) => T): T[] {
  const section = sections.find((candidate) => candidate.id === id);
  return section ? new Reader(section.body).list(readItem) : [];
}

export type Bytes = Uint8Array | readonly number[];

export const join = (pieces: readonly Bytes[]): Uint8Array<ArrayBuffer> => concatenate(pieces);

export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

export function signed(value: number): number[] {
  const isLast = value >= -64 && value < 64;
  return isLast ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...signed(value >> 7)];
}

export const sized = (bytes: Bytes): Bytes => join([unsigned(bytes.length), bytes]);
export const name = (text: string): Bytes => sized(encoder.encode(text));
export const constant = (value: number): Bytes => [OP.const, ...signed(value), OP.end];
export const list = (items: readonly Bytes[]): Uint8Array =>
  join([unsigned(items.length), ...items]);

export interface Export {
  name: string;
  kind: number;
  index: number;
}

export const readExport = (reader: Reader): Export => ({
  name: reader.name(),
  kind: reader.byte(),
  index: reader.unsigned(),
});

export const writeExport = (item: Export): Bytes =>
  join([name(item.name), [item.kind], unsigned(item.index)]);

/** Fills the table with functions from `firstSlot` on. */
export const element = (firstSlot: number, functions: readonly number[]): Bytes =>
  join([[0], constant(firstSlot), list(functions.map(unsigned))]);

export function readElement(reader: Reader): number[] {
  reader.byte();
  reader.constant();
  return reader.list(() => reader.unsigned());
}

export function writeModule(sections: readonly Section[]): Uint8Array<ArrayBuffer> {
  return join([
    HEADER,
    ...sections.flatMap(({ id, body }) => [[id, ...unsigned(body.length)], body]),
  ]);
}

/** Swaps the bodies of the sections that `replacements` names. */
export function replaceSections(
  sections: readonly Section[],
  replacements: Record<number, Uint8Array>,
): Section[] {
  return sections.map(({ id, body }) => ({ id, body: replacements[id] ?? body }));
}

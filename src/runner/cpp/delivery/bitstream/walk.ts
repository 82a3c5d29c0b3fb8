/**
 * A Clang module is an LLVM bitstream. Its fields straddle bytes, so Brotli finds little in it.
 * We ship it as byte-aligned streams instead, one for each kind of record, and restore it bit for
 * bit. Both directions follow the file's structure with this one walk.
 */

/** Moves one field from the source to the destination, and returns it. */
export interface Transfer {
  readonly done: boolean;
  fixed(width: number): number;
  variable(width: number): number;
  alignToWord(): void;
  /** `columns` is set for a table of 32-bit numbers that grow steadily down each column. */
  blob(length: number, columns: number | undefined): void;
  /** Fields go to this stream from now on. */
  select(stream: number): void;
}

/** Bytes in a stream. One below `same` stands for itself. */
export const TOKEN = { same: 128, near: 160, chunks: 254, far: 255 } as const;
/** How many recent large values a token can refer to. */
export const RECENT_VALUES = 32;
export const STRUCTURE_STREAM = 0;

/** Puts `value` first among the recent values, in place of the one at `index`. */
export function promote(recent: Float64Array, index: number, value: number): void {
  for (let at = index; at > 0; at--) recent[at] = recent[at - 1] as number;
  recent[0] = value;
}

const ENTRY = { endBlock: 0, enterBlock: 1, defineAbbreviation: 2, record: 3, abbreviated: 4 };
const ENCODING = { literal: 0, fixed: 1, variable: 2, array: 3, char6: 4, blob: 5 };
const BLOCK_INFO = 0;
const SET_BLOCK = 1;

const streamOf = (block: number, code: number): number => 1 + block * 1024 + code;

/** The offsets of types, declarations and source locations. */
const TABLE_COLUMNS = new Map([
  [streamOf(8, 1), 2],
  [streamOf(8, 2), 4],
  [streamOf(8, 14), 1],
]);

interface Operand {
  encoding: number;
  value: number;
}

function abbreviation(io: Transfer): Operand[] {
  return Array.from({ length: io.variable(5) }, () => {
    if (io.fixed(1)) return { encoding: ENCODING.literal, value: io.variable(8) };
    const encoding = io.fixed(3);
    return { encoding, value: encoding <= ENCODING.variable ? io.variable(5) : 0 };
  });
}

function scalar(io: Transfer, { encoding, value }: Operand): void {
  if (encoding === ENCODING.variable) io.variable(value);
  else if (encoding === ENCODING.fixed) io.fixed(value);
  else if (encoding === ENCODING.char6) io.fixed(6);
}

function abbreviatedRecord(io: Transfer, block: number, operands: Operand[]): void {
  const stream = streamOf(block, operands[0]?.value ?? 0);
  io.select(stream);
  for (let index = 0; index < operands.length; index++) {
    const operand = operands[index] as Operand;
    if (operand.encoding === ENCODING.array) {
      const element = operands[++index] as Operand;
      for (let count = io.variable(6); count > 0; count--) scalar(io, element);
    } else if (operand.encoding === ENCODING.blob) {
      const length = io.variable(6);
      io.alignToWord();
      io.blob(length, TABLE_COLUMNS.get(stream));
      io.alignToWord();
    } else scalar(io, operand);
  }
}

function block(io: Transfer, id: number, width: number, shared: Map<number, Operand[][]>): void {
  let abbreviations = [...(shared.get(id) ?? [])];
  while (!io.done) {
    io.select(STRUCTURE_STREAM);
    const entry = io.fixed(width);
    if (entry === ENTRY.endBlock) return io.alignToWord();
    if (entry === ENTRY.enterBlock) {
      const [innerId, innerWidth] = [io.variable(8), io.variable(4)];
      io.alignToWord();
      io.fixed(32);
      block(io, innerId, innerWidth, shared);
    } else if (entry === ENTRY.defineAbbreviation) {
      abbreviations.push(abbreviation(io));
    } else if (entry === ENTRY.record) {
      const code = io.variable(6);
      io.select(streamOf(id, code));
      let last = 0;
      for (let count = io.variable(6); count > 0; count--) last = io.variable(6);
      if (id === BLOCK_INFO && code === SET_BLOCK) {
        shared.set(last, (abbreviations = shared.get(last) ?? []));
      }
    } else abbreviatedRecord(io, id, abbreviations[entry - ENTRY.abbreviated] ?? []);
  }
}

export function walk(io: Transfer): void {
  io.select(STRUCTURE_STREAM);
  io.fixed(32);
  block(io, -1, 2, new Map());
}

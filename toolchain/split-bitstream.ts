import { pack } from '../src/runner/cpp/delivery/archive.ts';
import { restoreBitstream } from '../src/runner/cpp/delivery/bitstream/restore.ts';
import {
  promote,
  RECENT_VALUES,
  TOKEN,
  walk,
  type Transfer,
} from '../src/runner/cpp/delivery/bitstream/walk.ts';

const NEAR = 8192;
const LARGEST_EXACT = 2 ** 48;

class Stream {
  private storage = new Uint8Array(64);
  private length = 0;

  get bytes(): Uint8Array {
    return this.storage.subarray(0, this.length);
  }

  byte(value: number): void {
    if (this.length === this.storage.length) {
      const storage = new Uint8Array(this.length * 2);
      storage.set(this.storage);
      this.storage = storage;
    }
    this.storage[this.length++] = value;
  }

  unsigned(value: number): void {
    for (; value >= 0x80; value = Math.floor(value / 0x80)) this.byte(value | 0x80);
    this.byte(value);
  }

  signed(value: number): void {
    for (; value < -64 || value >= 64; value >>= 7) this.byte(value | 0x80);
    this.byte(value & 0x7f);
  }
}

/** Source locations and ids repeat or creep, so a large value is told relative to a recent one. */
class Splitter implements Transfer {
  readonly streams = new Map<number, Stream>();
  readonly far = new Stream();
  readonly blobs = new Stream();
  private readonly words: Int32Array;
  private readonly recent = new Float64Array(RECENT_VALUES);
  private tokens = this.far;
  private differences = this.far;
  private position = 0;

  constructor(bytes: Uint8Array) {
    this.words = new Int32Array(new Uint8Array(bytes).buffer);
    this.far.unsigned(bytes.length);
  }

  get done(): boolean {
    return this.position >= this.words.length * 32;
  }

  select(stream: number): void {
    this.tokens = this.open(2 * stream);
    this.differences = this.open(2 * stream + 1);
  }

  fixed(width: number): number {
    return this.emit(this.read(width));
  }

  variable(width: number): number {
    const more = (1 << (width - 1)) >>> 0;
    const start = this.position;
    let value = 0;
    for (let scale = 1, chunk = more; chunk & more; scale *= more) {
      value += ((chunk = this.read(width)) & (more - 1)) * scale;
    }
    if (value <= LARGEST_EXACT) return this.emit(value);
    this.position = start;
    this.tokens.byte(TOKEN.chunks);
    for (let chunk = more; chunk & more;) this.far.unsigned((chunk = this.read(width)));
    return NaN;
  }

  alignToWord(): void {
    this.position = (this.position + 31) & ~31;
  }

  blob(length: number, columns: number | undefined): void {
    const start = this.position / 32;
    if (columns) {
      const table = this.words.subarray(start, start + length / 4);
      for (let column = 0; column < columns; column++) {
        for (let at = column; at < table.length; at += columns) {
          this.blobs.signed(((table[at] ?? 0) - (table[at - columns] ?? 0)) | 0);
        }
      }
    } else {
      for (const byte of new Uint8Array(this.words.buffer, start * 4, length))
        this.blobs.byte(byte);
    }
    this.position += length * 8;
  }

  private open(key: number): Stream {
    let stream = this.streams.get(key);
    if (!stream) this.streams.set(key, (stream = new Stream()));
    return stream;
  }

  private read(width: number): number {
    const at = this.position >>> 5;
    const shift = this.position & 31;
    let bits = (this.words[at] ?? 0) >>> shift;
    if (shift + width > 32) bits |= (this.words[at + 1] ?? 0) << (32 - shift);
    this.position += width;
    return (width === 32 ? bits : bits & ~(-1 << width)) >>> 0;
  }

  private emit(value: number): number {
    if (value < TOKEN.same) {
      this.tokens.byte(value);
      return value;
    }
    let index = 0;
    let difference = Infinity;
    for (let at = 0; at < RECENT_VALUES && difference !== 0; at++) {
      const candidate = value - (this.recent[at] as number);
      if (Math.abs(candidate) >= Math.abs(difference)) continue;
      index = at;
      difference = candidate;
    }
    if (difference === 0) this.tokens.byte(TOKEN.same + index);
    else if (Math.abs(difference) < Math.min(NEAR, value / 16)) {
      this.tokens.byte(TOKEN.near + index);
      this.differences.signed(difference);
    } else {
      index = RECENT_VALUES - 1;
      this.tokens.byte(TOKEN.far);
      this.far.unsigned(value);
    }
    promote(this.recent, index, value);
    return value;
  }
}

/** Rearranges a Clang module so that it compresses well; see src/runner/cpp/delivery/bitstream/walk.ts. */
export function splitBitstream(module: Uint8Array): Uint8Array {
  const splitter = new Splitter(module);
  walk(splitter);
  // Tokens first and differences after, so that like lies beside like.
  const streams = [...splitter.streams].sort(([a], [b]) => (a % 2) - (b % 2) || a - b);
  const packed = pack(
    new Map([
      ...streams.map(([key, stream]): [string, Uint8Array] => [`${key}`, stream.bytes]),
      ['far', splitter.far.bytes],
      ['blobs', splitter.blobs.bytes],
    ]),
  );
  if (Buffer.compare(restoreBitstream(packed), module) !== 0) {
    throw new Error('The library module does not survive being split and restored.');
  }
  return packed;
}

import { unpack } from '../archive.ts';
import { Reader } from '../../link/binary.ts';
import { promote, RECENT_VALUES, TOKEN, walk, type Transfer } from './walk.ts';

class Restorer implements Transfer {
  readonly bytes: Uint8Array<ArrayBuffer>;
  private readonly words: Int32Array;
  private readonly streams: Reader[] = [];
  private readonly recent = new Float64Array(RECENT_VALUES);
  private readonly far: Reader;
  private readonly blobs: Reader;
  private tokens: Reader;
  private differences: Reader;
  private position = 0;

  constructor(packed: Uint8Array) {
    const files = unpack(packed);
    const open = (name: string): Reader => new Reader(files.get(name) ?? new Uint8Array());
    for (const name of files.keys()) if (/^\d/.test(name)) this.streams[Number(name)] = open(name);
    this.tokens = this.differences = this.far = open('far');
    this.blobs = open('blobs');
    this.bytes = new Uint8Array(this.far.unsigned());
    this.words = new Int32Array(this.bytes.buffer);
  }

  get done(): boolean {
    return this.position >= this.bytes.length * 8;
  }

  select(stream: number): void {
    this.tokens = this.streams[2 * stream] as Reader;
    this.differences = this.streams[2 * stream + 1] as Reader;
  }

  fixed(width: number): number {
    const value = this.value(this.tokens.byte());
    this.write(value, width);
    return value;
  }

  variable(width: number): number {
    const more = (1 << (width - 1)) >>> 0;
    const token = this.tokens.byte();
    if (token === TOKEN.chunks) {
      for (let chunk = more; chunk & more;) this.write((chunk = this.far.unsigned()), width);
      return NaN;
    }
    const value = this.value(token);
    let rest = value;
    for (; rest >= more; rest = Math.floor(rest / more))
      this.write((rest & (more - 1)) | more, width);
    this.write(rest, width);
    return value;
  }

  alignToWord(): void {
    this.position = (this.position + 31) & ~31;
  }

  blob(length: number, columns: number | undefined): void {
    const { blobs, words } = this;
    const start = this.position / 32;
    if (!columns) this.bytes.set(blobs.bytes.subarray(blobs.at, (blobs.at += length)), start * 4);
    for (let column = 0; columns && column < columns; column++) {
      for (let at = column, value = 0; at < length / 4; at += columns) {
        words[start + at] = value += blobs.signed();
      }
    }
    this.position += length * 8;
  }

  private value(token: number): number {
    if (token < TOKEN.same) return token;
    const index = token === TOKEN.far ? RECENT_VALUES - 1 : token % RECENT_VALUES;
    let value = this.recent[index] as number;
    if (token === TOKEN.far) value = this.far.unsigned();
    else if (token >= TOKEN.near) value += this.differences.signed();
    promote(this.recent, index, value);
    return value;
  }

  private write(value: number, width: number): void {
    const { words } = this;
    const at = this.position >>> 5;
    const shift = this.position & 31;
    words[at] = (words[at] as number) | (value << shift);
    if (shift + width > 32) words[at + 1] = value >>> (32 - shift);
    this.position += width;
  }
}

/** Undoes `splitBitstream` of toolchain/split-bitstream.ts. */
export function restoreBitstream(packed: Uint8Array): Uint8Array<ArrayBuffer> {
  const restorer = new Restorer(packed);
  walk(restorer);
  return restorer.bytes;
}

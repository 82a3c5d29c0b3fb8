import type { GuestMemory } from '../wasi/index.ts';

const FIRST_BYTES = 256 * 1024;

/**
 * Collects a tool's standard output. LLVM buffers nothing under WASI and writes about three bytes
 * a call, so a write must make no object: the garbage would enlarge the worker's heap by 70 MB.
 */
export class Printout {
  private readonly maxBytes: number;
  private bytes = new Uint8Array();
  private size = 0;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  get text(): string {
    return new TextDecoder().decode(this.bytes.subarray(0, this.size));
  }

  /** Takes the arguments of `fd_write`. False means that the limit was passed. */
  write({ bytes, view }: GuestMemory, vector: number, count: number, result: number): boolean {
    const before = this.size;
    for (let at = vector >>> 0; count-- > 0; at += 8) {
      const start = view.getUint32(at, true);
      const end = start + view.getUint32(at + 4, true);
      if (!this.makeRoom(this.size + end - start)) return false;
      for (let from = start; from < end; from++) this.bytes[this.size++] = bytes[from] ?? 0;
    }
    view.setUint32(result >>> 0, this.size - before, true);
    return true;
  }

  private makeRoom(size: number): boolean {
    if (size <= this.bytes.length) return true;
    if (size > this.maxBytes) return false;
    const larger = new Uint8Array(Math.min(Math.max(2 * size, FIRST_BYTES), this.maxBytes));
    larger.set(this.bytes);
    this.bytes = larger;
    return true;
  }
}

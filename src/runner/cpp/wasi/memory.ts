/** WASI error numbers. */
export const ERRNO = {
  access: 2,
  badDescriptor: 8,
  busy: 10,
  exists: 20,
  invalid: 28,
  isDirectory: 31,
  tooManyOpenFiles: 33,
  nameTooLong: 37,
  noEntry: 44,
  noSpace: 51,
  notImplemented: 52,
  notDirectory: 54,
  notEmpty: 55,
  notSeekable: 70,
} as const;

/** A system call returns an error number, or nothing for success. */
export type SystemCalls = Record<string, (...parameters: never[]) => number | undefined>;

const decoder = new TextDecoder();

/** Views of a module's memory that stay valid when it grows. */
export class GuestMemory {
  private memory: WebAssembly.Memory | undefined;
  private cachedBytes = new Uint8Array();
  private cachedView = new DataView(this.cachedBytes.buffer);

  attach(memory: WebAssembly.Memory): void {
    this.memory = memory;
  }

  get bytes(): Uint8Array {
    this.refresh();
    return this.cachedBytes;
  }

  get view(): DataView {
    this.refresh();
    return this.cachedView;
  }

  slice(address: number, length: number): Uint8Array {
    return this.bytes.subarray(address >>> 0, (address >>> 0) + length);
  }

  text(address: number, length: number): string {
    return decoder.decode(this.slice(address, length));
  }

  cString(address: number): string {
    return this.text(address, this.bytes.indexOf(0, address) - address);
  }

  setU32(address: number, value: number): undefined {
    this.view.setUint32(address >>> 0, value, true);
  }

  setU64(address: number, value: number | bigint): undefined {
    this.view.setBigUint64(address >>> 0, BigInt(value), true);
  }

  /** The buffers of an I/O vector. */
  buffers(address: number, count: number): Uint8Array[] {
    const { view } = this;
    const buffers: Uint8Array[] = [];
    for (let at = address >>> 0; buffers.length < count; at += 8) {
      buffers.push(this.slice(view.getUint32(at, true), view.getUint32(at + 4, true)));
    }
    return buffers;
  }

  private refresh(): void {
    // Growing detaches the old buffer, which makes its views empty.
    if (this.cachedBytes.length > 0 || !this.memory) return;
    this.cachedBytes = new Uint8Array(this.memory.buffer);
    this.cachedView = new DataView(this.memory.buffer);
  }
}

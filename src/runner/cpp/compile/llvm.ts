import { forwardImports } from '../forward-imports.ts';
import { callOnFreshStack } from '../stack-switching.ts';
import { Directory, GuestMemory, wasiImports } from '../wasi/index.ts';

export interface ToolResult {
  status: number;
  /** Standard output and standard error together. */
  output: string;
}

/** What toolchain/llvm makes the module export. */
interface LlvmExports {
  memory: WebAssembly.Memory;
  stackPointer: WebAssembly.Global;
  heapEnd: WebAssembly.Global;
  variablesStart: WebAssembly.Global;
  initialize(): void;
  _start(): void;
}

interface Instance {
  exports: LlvmExports;
  memory: GuestMemory;
  stackTop: number;
  /** The variables and the heap as the global constructors left them. */
  snapshot: Uint8Array;
}

const MAX_OUTPUT_CHARACTERS = 1024 * 1024;
/** Memory never shrinks, so an instance that an unusual compile has swollen is let go. */
const MAX_KEPT_BYTES = 160 * 1024 * 1024;

/** The tool ran out of memory or stack. The next run is not affected. */
export class ToolCrash extends Error {}

class ToolExit extends Error {
  readonly status: number;

  constructor(status: number) {
    super(`exit ${status}`);
    this.status = status;
  }
}

/** Takes a piece of standard output where it lies in memory. Returning false ends the tool. */
type Divert = (memory: Uint8Array, start: number, end: number) => boolean;
type Write = (descriptor: number, vector: number, count: number, result: number) => unknown;

/** LLVM buffers nothing under WASI, and writes about three bytes a call, so this allocates nothing. */
function diverting(write: Write, memory: GuestMemory, divert: Divert): Write {
  return (descriptor, vector, count, result) => {
    if (descriptor !== 1) return write(descriptor, vector, count, result);
    const { bytes, view } = memory;
    let total = 0;
    for (let at = vector >>> 0; count-- > 0; at += 8) {
      const start = view.getUint32(at, true);
      const length = view.getUint32(at + 4, true);
      if (!divert(bytes, start, start + length)) throw new ToolExit(1);
      total += length;
    }
    view.setUint32(result >>> 0, total, true);
    return 0;
  };
}

/**
 * Runs the tools of the LLVM module (`clang -cc1`, `wasm-ld`, `nm`, `c++filt`) on files
 * in memory, one at a time. Every run rewinds the same instance, so none leaves garbage behind.
 */
export class Llvm {
  private readonly module: WebAssembly.Module;
  private instance: Instance | undefined;
  private calls: WebAssembly.ModuleImports = {};
  private output = '';

  constructor(module: WebAssembly.Module) {
    this.module = module;
  }

  /** May throw a `ToolCrash`. With `divert`, the result holds standard error alone. */
  async run(args: readonly string[], root: Directory, divert?: Divert): Promise<ToolResult> {
    const { exports, memory, stackTop, snapshot } = (this.instance ??= await this.instantiate());
    memory.bytes.set(snapshot, exports.variablesStart.value);
    exports.stackPointer.value = stackTop;
    exports.heapEnd.value = exports.variablesStart.value + snapshot.length;
    this.prepare(memory, args, root);
    if (divert) this.calls.fd_write = diverting(this.calls.fd_write as Write, memory, divert);
    try {
      await callOnFreshStack(exports._start);
      return { status: 0, output: this.output };
    } catch (error) {
      if (error instanceof ToolExit) return { status: error.status, output: this.output };
      throw new ToolCrash(String(error), { cause: error });
    } finally {
      if (memory.bytes.length > MAX_KEPT_BYTES) this.instance = undefined;
      this.calls = {};
    }
  }

  private async instantiate(): Promise<Instance> {
    const imports = forwardImports(this.module, () => ({ wasi_snapshot_preview1: this.calls }));
    const instance = await WebAssembly.instantiate(this.module, imports);
    const exports = instance.exports as unknown as LlvmExports;
    const memory = new GuestMemory();
    memory.attach(exports.memory);
    this.prepare(memory, [], new Directory());
    exports.initialize();
    const stackTop = exports.stackPointer.value;
    const snapshot = memory.bytes.slice(exports.variablesStart.value, exports.heapEnd.value);
    return { exports, memory, stackTop, snapshot };
  }

  private prepare(memory: GuestMemory, args: readonly string[], root: Directory): void {
    const decoder = new TextDecoder();
    this.output = '';
    this.calls = wasiImports(memory, {
      args: ['yowasp-llvm', ...args],
      root,
      readInput: () => new Uint8Array(),
      writeOutput: (_descriptor, bytes) => {
        if (this.output.length > MAX_OUTPUT_CHARACTERS) return;
        this.output += decoder.decode(bytes, { stream: true });
      },
      exit(status) {
        throw new ToolExit(status);
      },
      now: Date.now,
      sleep: () => undefined,
      fillRandom: (bytes) => bytes.forEach((_, index) => (bytes[index] = Math.random() * 256)),
    });
  }
}

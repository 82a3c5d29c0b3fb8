import { forwardImports } from '../forward-imports.ts';
import { callOnFreshStack } from '../stack-switching.ts';
import { Directory, GuestMemory, wasiImports } from '../wasi/index.ts';
import { Printout } from './printout.ts';

export interface ToolResult {
  status: number;
  /** Standard error, where the messages go. */
  output: string;
  /** Standard output, decoded when it is read. */
  readonly printed: string;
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

type Write = (descriptor: number, vector: number, count: number, result: number) => unknown;

function printingTo(printout: Printout, memory: GuestMemory, write: Write): Write {
  return (descriptor, vector, count, result) => {
    if (descriptor !== 1) return write(descriptor, vector, count, result);
    if (!printout.write(memory, vector, count, result)) throw new ToolExit(1);
    return 0;
  };
}

/**
 * Runs the tools of the LLVM module (`clang -cc1`, `wasm-ld`) on files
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

  /** May throw a `ToolCrash`. A tool that prints more than `maxBytes` is ended, and fails. */
  async run(args: readonly string[], root: Directory, maxBytes = Infinity): Promise<ToolResult> {
    const { exports, memory, stackTop, snapshot } = (this.instance ??= await this.instantiate());
    memory.bytes.set(snapshot, exports.variablesStart.value);
    exports.stackPointer.value = stackTop;
    exports.heapEnd.value = exports.variablesStart.value + snapshot.length;
    this.prepare(memory, args, root);
    const printout = new Printout(maxBytes);
    this.calls.fd_write = printingTo(printout, memory, this.calls.fd_write as Write);
    const ended = (status: number): ToolResult => ({
      status,
      output: this.output,
      get printed(): string {
        return printout.text;
      },
    });
    try {
      await callOnFreshStack(exports._start);
      return ended(0);
    } catch (error) {
      if (error instanceof ToolExit) return ended(error.status);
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

import { mount, type Files } from '../src/runner/cpp/delivery/archive.ts';
import { Llvm } from '../src/runner/cpp/compile/llvm.ts';
import { Directory } from '../src/runner/cpp/wasi/index.ts';

export interface Tools {
  /** The whole module, with its optimizer. */
  llvm: Uint8Array;
  sysroot: Files;
}

const started = new WeakMap<Uint8Array, Llvm>();

/** A file system with the sysroot in it, and the tools to build our own parts there. */
export class Workshop {
  readonly root = new Directory();
  private readonly module: Uint8Array;

  constructor({ llvm, sysroot }: Tools) {
    this.module = llvm;
    mount(sysroot, this.root.add('usr', new Directory()));
  }

  /** Runs a tool that writes one file, and returns the file. */
  async make(output: string, args: string[]): Promise<Uint8Array> {
    const llvm =
      started.get(this.module) ?? new Llvm(await WebAssembly.compile(new Uint8Array(this.module)));
    started.set(this.module, llvm);
    const result = await llvm.run([...args, '-o', output], this.root);
    const bytes = this.root.read(output);
    if (result.status !== 0 || !bytes) throw new Error(`Cannot build ${output}:\n${result.output}`);
    return bytes;
  }
}

/** Makes an object file. `headers` lie beside the source. */
export function compileObject(
  tools: Tools,
  flags: string[],
  { name, source, headers }: { name: string; source: Uint8Array | string; headers?: Files },
): Promise<Uint8Array> {
  const workshop = new Workshop(tools);
  if (headers) mount(headers, workshop.root);
  workshop.root.put('source.cpp', source);
  return workshop.make(name, [...flags, '-emit-obj', 'source.cpp']);
}

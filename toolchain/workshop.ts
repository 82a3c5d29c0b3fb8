import { mount, type Files } from '../src/runner/cpp/delivery/archive.ts';
import { Llvm } from '../src/runner/cpp/compile/llvm.ts';
import { Directory } from '../src/runner/cpp/wasi/index.ts';
import { llvmModule } from './llvm/cached.ts';

let llvm: Llvm | undefined;

/** A file system with the sysroot in it, and the tools to build our own parts there. */
export class Workshop {
  readonly root = new Directory();

  constructor(sysroot: Files) {
    mount(sysroot, this.root.add('usr', new Directory()));
  }

  /** Runs a tool that writes one file, and returns the file. */
  async make(output: string, args: string[]): Promise<Uint8Array> {
    llvm ??= new Llvm(await WebAssembly.compile(new Uint8Array(await llvmModule('whole'))));
    const result = await llvm.run([...args, '-o', output], this.root);
    const bytes = this.root.read(output);
    if (result.status !== 0 || !bytes) throw new Error(`Cannot build ${output}:\n${result.output}`);
    return bytes;
  }
}

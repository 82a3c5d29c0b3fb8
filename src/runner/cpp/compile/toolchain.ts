import { mount, unpack } from '../delivery/archive.ts';
import type { Bytes } from '../delivery/expand.ts';
import type { CompilerFiles } from '../delivery/intake.ts';
import type { Runtime } from '../link/prelink.ts';
import { Llvm } from './llvm.ts';
import { Preambles } from './preamble.ts';
import { Directory } from '../wasi/index.ts';

export interface Toolchain {
  llvm: Llvm;
  /** Mounted as /usr. */
  sysroot: Directory;
  runtime: Runtime;
  preambles: Preambles;
}

export async function loadToolchain({ llvm, library, sysroot }: CompilerFiles): Promise<Toolchain> {
  const files = unpack(sysroot);
  files.set('lib/library.pcm', library);
  const layout = JSON.parse(new TextDecoder().decode(files.get('lib/runtime.json')));
  return {
    llvm: new Llvm(llvm),
    sysroot: mount(files, new Directory()),
    runtime: {
      module: await WebAssembly.compile(files.get('lib/runtime.wasm') as Bytes),
      layout: { ...layout, symbols: new Map(layout.symbols) },
    },
    preambles: new Preambles(),
  };
}

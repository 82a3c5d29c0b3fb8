import { LINKER, RUNTIME_OBJECTS, SYSTEM_LIBRARIES } from '../compile/commands.ts';
import type { Image } from '../execute/program.ts';
import { stackSwitching } from '../stack-switching.ts';
import type { Toolchain } from '../compile/toolchain.ts';
import type { Directory } from '../wasi/index.ts';
import { attach } from './attach.ts';
import { findMain, readObjectFile } from './object-file.ts';
import { wrappingLinkFlags } from './wrapping.ts';

export interface LinkOptions {
  needsMain: boolean;
  plain?: boolean;
  instrumented?: boolean;
}

const NO_MAIN =
  "main.cpp:1:1: error: the program has no main function; add 'int main() { ... }', where it starts\n";

/** Links the object files at `paths`: by attaching where that is possible, else with wasm-ld. */
export async function link(
  toolchain: Toolchain,
  root: Directory,
  paths: string[],
  { needsMain, plain, instrumented }: LinkOptions,
): Promise<{ image?: Image; output: string }> {
  const objects = paths.map((path) => readObjectFile(root.read(path) ?? new Uint8Array()));
  if (needsMain && !objects.some(findMain)) return { output: NO_MAIN };

  const [only] = objects;
  if (only && objects.length === 1 && !plain) {
    const { layout, module: runtime } = toolchain.runtime;
    const attached = attach(only, layout, stackSwitching !== undefined);
    if (attached) {
      const { wasm, attachment } = attached;
      return { image: { wasm, attached: { runtime, attachment } }, output: '' };
    }
  }

  const inputs = [
    '/usr/lib/crt1-command.o',
    ...paths,
    '--strip-all',
    ...wrappingLinkFlags(toolchain.sysroot, instrumented ?? false),
  ];
  const { status, output } = await toolchain.llvm.run(
    [...LINKER, ...inputs, ...RUNTIME_OBJECTS, ...SYSTEM_LIBRARIES, '-o', 'a.wasm'],
    root,
  );
  const wasm = status === 0 ? root.read('a.wasm')?.slice() : undefined;
  return { image: wasm && { wasm }, output };
}

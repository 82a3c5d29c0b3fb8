import type { Observation } from '../../stream-events.ts';
import { LINKER, RUNTIME_OBJECTS, SYSTEM_LIBRARIES } from '../compile/commands.ts';
import type { Image } from '../execute/program.ts';
import { stackSwitching } from '../stack-switching.ts';
import type { Toolchain } from '../compile/toolchain.ts';
import { traceLinkFlags } from '../watch/streams/flags.ts';
import { Directory } from '../wasi/index.ts';
import { attach } from './attach.ts';
import { join, name, readSections, SECTION, writeModule } from './binary.ts';
import { findMain, readObjectFile } from './object-file.ts';
import { indexSymbols, prelinkCommand, type Runtime } from './prelink.ts';

export interface LinkOptions {
  needsMain: boolean;
  plain?: boolean;
  observe?: Observation;
}

const NO_MAIN =
  "main.cpp:1:1: error: the program has no main function; add 'int main() { ... }', where it starts\n";

/**
 * A stack trace gives offsets but not their module. Padding moves the runtime's code beyond any
 * offset in a program, so that its frames are never taken for the learner's lines.
 */
const PADDING_BYTES = 8 * 1024 * 1024;

async function prelinkForTracing({ llvm, sysroot }: Toolchain): Promise<Runtime> {
  const root = new Directory();
  root.add('usr', sysroot);
  const flags = traceLinkFlags('everything', sysroot);
  const { output } = await llvm.run([...prelinkCommand(flags), '-o', 'runtime.wasm'], root);
  const linked = root.read('runtime.wasm');
  if (!linked) throw new Error(output);
  const { bytes, layout } = indexSymbols(linked, flags);
  const padding = {
    id: SECTION.custom,
    body: join([name('padding'), new Uint8Array(PADDING_BYTES)]),
  };
  return {
    name: 'tracing',
    module: await WebAssembly.compile(writeModule([padding, ...readSections(bytes)])),
    layout,
  };
}

/** Links the object files at `paths`: by attaching where that is possible, else with wasm-ld. */
export async function link(
  toolchain: Toolchain,
  root: Directory,
  paths: string[],
  { needsMain, plain, observe }: LinkOptions,
): Promise<{ image?: Image; output: string }> {
  const objects = paths.map((path) => readObjectFile(root.read(path) ?? new Uint8Array()));
  if (needsMain && !objects.some(findMain)) return { output: NO_MAIN };

  const [only] = objects;
  if (only && objects.length === 1 && !plain) {
    const { layout, ...runtime } =
      observe === 'everything'
        ? (toolchain.tracingRuntime ??= await prelinkForTracing(toolchain))
        : toolchain.runtime;
    const attached = attach(only, layout, stackSwitching !== undefined);
    if (attached) {
      const { wasm, attachment } = attached;
      return { image: { wasm, attached: { runtime, attachment } }, output: '' };
    }
  }

  const inputs = [
    '/usr/lib/crt1-command.o',
    ...paths,
    ...traceLinkFlags(observe, toolchain.sysroot),
  ];
  const { status, output } = await toolchain.llvm.run(
    [...LINKER, ...inputs, ...RUNTIME_OBJECTS, ...SYSTEM_LIBRARIES, '-o', 'a.wasm'],
    root,
  );
  const wasm = status === 0 ? root.read('a.wasm')?.slice() : undefined;
  return { image: wasm && { wasm }, output };
}

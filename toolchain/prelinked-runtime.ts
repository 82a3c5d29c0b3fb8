import { mount, type Files } from '../src/runner/cpp/delivery/archive.ts';
import { indexSymbols, prelinkCommand } from '../src/runner/cpp/link/prelink.ts';
import { traceLinkFlags } from '../src/runner/cpp/watch/streams/flags.ts';
import { Directory } from '../src/runner/cpp/wasi/index.ts';
import { Workshop, type Tools } from './workshop.ts';

/** The runtime for ordinary runs, which watch numbers for differences from g++. */
export async function prelinkRuntime({ llvm, sysroot }: Tools): Promise<Files> {
  const flags = traceLinkFlags('differences', mount(sysroot, new Directory()));
  const linked = await new Workshop({ llvm, sysroot }).make('runtime.wasm', prelinkCommand(flags));
  const { bytes, layout } = indexSymbols(linked, flags);
  return new Map([
    ['lib/runtime.wasm', bytes],
    ['lib/runtime.json', Buffer.from(JSON.stringify({ ...layout, symbols: [...layout.symbols] }))],
  ]);
}

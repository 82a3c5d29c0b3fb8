import { mount, type Files } from '../src/runner/cpp/delivery/archive.ts';
import { indexSymbols, prelinkCommand } from '../src/runner/cpp/link/prelink.ts';
import { wrappingLinkFlags } from '../src/runner/cpp/link/wrapping.ts';
import { Directory } from '../src/runner/cpp/wasi/index.ts';
import { Workshop, type Tools } from './workshop.ts';

/** One runtime serves ordinary and checked runs. */
export async function prelinkRuntime({ llvm, sysroot }: Tools): Promise<Files> {
  const flags = wrappingLinkFlags(mount(sysroot, new Directory()), true);
  const linked = await new Workshop({ llvm, sysroot }).make('runtime.wasm', prelinkCommand(flags));
  const { bytes, layout } = indexSymbols(linked, flags);
  return new Map([
    ['lib/runtime.wasm', bytes],
    ['lib/runtime.json', Buffer.from(JSON.stringify({ ...layout, symbols: [...layout.symbols] }))],
  ]);
}

import { fileCalls } from './file-calls.ts';
import { ERRNO, type GuestMemory } from './memory.ts';
import { OpenFiles, type FileHost } from './open-files.ts';
import { pathCalls } from './path-calls.ts';
import { processCalls, type ProcessHost } from './process-calls.ts';

export { desktopTree } from './desktop-tree.ts';
export { Directory } from './file-system.ts';
export { GuestMemory } from './memory.ts';

export type WasiHost = FileHost & ProcessHost;

/** The `wasi_snapshot_preview1` imports for one run. Calls that we lack report so to the module. */
export function wasiImports(memory: GuestMemory, host: WasiHost): WebAssembly.ModuleImports {
  const files = new OpenFiles(memory, host);
  const calls = { ...fileCalls(files), ...pathCalls(files), ...processCalls(memory, host) };
  return new Proxy(calls, {
    get: (target, name: string) => target[name] ?? (() => ERRNO.notImplemented),
  });
}

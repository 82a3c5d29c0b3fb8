import { fileCalls, type FileHost } from './file-calls.ts';
import { ERRNO, type GuestMemory } from './memory.ts';
import { processCalls, type ProcessHost } from './process-calls.ts';

export { Directory } from './file-system.ts';
export { GuestMemory } from './memory.ts';

export type WasiHost = FileHost & ProcessHost;

/** The `wasi_snapshot_preview1` imports for one run. Calls that we lack report so to the module. */
export function wasiImports(memory: GuestMemory, host: WasiHost): WebAssembly.ModuleImports {
  const calls = { ...fileCalls(memory, host), ...processCalls(memory, host) };
  return new Proxy(calls, {
    get: (target, name: string) => target[name] ?? (() => ERRNO.notImplemented),
  });
}

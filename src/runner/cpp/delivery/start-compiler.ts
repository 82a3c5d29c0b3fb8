import type { Group } from './manifest.ts';
import type { Bytes, CompressedToolchain } from './expand.ts';
import { Remote, WorkerFailure, type Spawn } from '../workers/remote.ts';

/**
 * Expands the download in workers of its own, side by side, and hands the result to `compiler`.
 * Ending those workers is the only way to get the decompressor's memory back.
 */
export async function startCompiler(
  compiler: Remote,
  spawn: Spawn,
  download: CompressedToolchain,
  signal: AbortSignal | undefined,
): Promise<void> {
  const helpers: Remote[] = [];
  async function expand(group: Group): Promise<Bytes> {
    const helper = new Remote(spawn);
    helpers.push(helper);
    const parts = download[group];
    const transfer = parts.map(({ bytes }) => bytes.buffer);
    const expanded = await helper.call('expand', { group, parts }, { signal, transfer });
    helper.end(undefined);
    return expanded;
  }

  try {
    const files = await Promise.all([expand('llvm'), expand('library'), expand('sysroot')]);
    const [llvm, library, sysroot] = files;
    const transfer = files.map(({ buffer }) => buffer);
    await compiler.call('load', { llvm, library, sysroot }, { signal, transfer });
  } catch (error) {
    for (const helper of helpers) helper.end(error);
    if (!(error instanceof WorkerFailure)) throw error;
    const advice = 'The device may be short of memory; close other tabs and try again.';
    throw new Error(`The C++ compiler could not start (${error.message}). ${advice}`, {
      cause: error,
    });
  }
}

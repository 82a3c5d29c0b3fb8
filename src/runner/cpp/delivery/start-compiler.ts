import type { CompressedToolchain, ExpandedToolchain } from './expand.ts';
import type { Group } from './manifest.ts';
import type { ShelfAddress } from './shelf.ts';
import { Remote, WorkerFailure, type Spawn } from '../workers/remote.ts';

/** Where a platform finds the compiler's files. */
export interface ToolchainSource {
  shelf: ShelfAddress | undefined;
  /** Called only if the shelf lacks something. */
  fetchParts(): Promise<CompressedToolchain>;
}

/** How engines word a failed allocation. */
const OUT_OF_MEMORY = /memory|allocat/i;

function explain({ message }: WorkerFailure): string {
  const advice = OUT_OF_MEMORY.test(message)
    ? 'The device may be short of memory; close other tabs and try again.'
    : 'Try again.';
  return `The C++ compiler could not start (${message}). ${advice}`;
}

/**
 * Gets `compiler` its files. Those that are not on the shelf are expanded side by side, in workers
 * of their own: ending those is the only way to get the decompressor's memory back.
 */
export async function startCompiler(
  compiler: Remote,
  spawn: Spawn,
  { shelf, fetchParts }: ToolchainSource,
  signal: AbortSignal | undefined,
): Promise<void> {
  const helpers: Remote[] = [];
  const files: Partial<ExpandedToolchain> = {};
  async function expand(group: Group, { [group]: parts }: CompressedToolchain): Promise<void> {
    const helper = new Remote(spawn);
    helpers.push(helper);
    const transfer = parts.map(({ bytes }) => bytes.buffer);
    files[group] = await helper.call('expand', { group, parts, shelf }, { signal, transfer });
    helper.end(undefined);
  }

  try {
    const missing = await compiler.call('unshelve', { shelf }, { signal });
    if (missing.length > 0) {
      const download = await fetchParts();
      await Promise.all(missing.map((group) => expand(group, download)));
    }
    if (!compiler.isRunning) throw new WorkerFailure('it was closed');
    const transfer = Object.values(files).map(({ buffer }) => buffer);
    await compiler.call('load', files, { signal, transfer });
  } catch (error) {
    for (const worker of [compiler, ...helpers]) worker.end(error);
    throw error instanceof WorkerFailure ? new Error(explain(error), { cause: error }) : error;
  }
}

import type { CompressedToolchain, ExpandedToolchain } from './expand.ts';
import type { Group } from './manifest.ts';
import type { ShelfAddress } from './shelf.ts';
import { Remote, WorkerFailure, type Spawn } from '../workers/remote.ts';

/** Where a platform finds the compiler's files. */
export interface ToolchainSource {
  /** Asked anew at each step, as a service worker may arrive during the download. */
  shelf(): ShelfAddress | undefined;
  /** Called only if the shelf lacks something. */
  fetchParts(): Promise<CompressedToolchain>;
}

/** What each of two workers expands. The shares take about the same time. */
const SHARES: Group[][] = [['llvm', 'sysroot'], ['library']];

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

  async function supply(groups: Group[], isShelving: boolean): Promise<Group[]> {
    const download = await fetchParts();
    const expanded: Partial<ExpandedToolchain> = {};
    const expand = async (share: Group[]): Promise<void> => {
      const helper = new Remote(spawn, 'expander');
      helpers.push(helper);
      for (const group of share.filter((each) => groups.includes(each))) {
        const parts = download[group];
        const request = { group, parts, shelf: isShelving ? shelf() : undefined };
        const transfer = parts.map(({ bytes }) => bytes.buffer);
        const bytes = await helper.call('expand', request, { signal, transfer });
        if (bytes) expanded[group] = bytes;
      }
      helper.end(undefined);
    };
    await Promise.all(SHARES.map(expand));
    const transfer = Object.values(expanded).map(({ buffer }) => buffer);
    return compiler.call('load', { shelf: shelf(), expanded }, { signal, transfer });
  }

  try {
    let missing = await compiler.call('load', { shelf: shelf() }, { signal });
    if (missing.length > 0) missing = await supply(missing, true);
    // The shelf took a file and did not give it back.
    if (missing.length > 0) missing = await supply(missing, false);
    if (missing.length > 0) throw new WorkerFailure('its worker was ended');
  } catch (error) {
    for (const worker of [compiler, ...helpers]) worker.end(error);
    throw error instanceof WorkerFailure ? new Error(explain(error), { cause: error }) : error;
  }
}

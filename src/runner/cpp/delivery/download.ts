import type { LoadOptions } from '../../types.ts';
import { allParts, mapParts, totalBytes, type Manifest, type Part } from './manifest.ts';
import type { Bytes, CompressedPart, CompressedToolchain } from './expand.ts';

const STALL_MILLISECONDS = 30_000;
const DAMAGED = 'a file arrived damaged';

async function isIntact(bytes: Bytes, part: Part): Promise<boolean> {
  if (bytes.length !== part.bytes) return false;
  // A page served over plain HTTP has no digest, but it has no cache to spoil either.
  if (!crypto.subtle) return true;
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') === part.sha256;
}

/** The fault of the network or the host, and not of this code. */
class TransferFailure extends Error {}

async function fetchPart(
  url: string,
  part: Part,
  cache: RequestCache,
  signal: AbortSignal | undefined,
  onBytes: (count: number) => void,
): Promise<Bytes> {
  signal?.throwIfAborted();
  const transfer = new AbortController();
  const giveUp = (): void => transfer.abort();
  const blameConnection = (cause: unknown): never => {
    const what = transfer.signal.aborted ? 'stalled' : 'failed';
    throw new TransferFailure(`the connection ${what}`, { cause });
  };
  let timer = setTimeout(giveUp, STALL_MILLISECONDS);
  signal?.addEventListener('abort', giveUp);
  try {
    const response = await fetch(url, { cache, signal: transfer.signal }).catch(blameConnection);
    if (response.status === 404) {
      throw new TransferFailure('a file is missing; reloading the page may help');
    }
    if (!response.ok || !response.body) {
      throw new TransferFailure(`the server answered ${response.status}`);
    }
    const bytes = new Uint8Array(part.bytes);
    const reader = response.body.getReader();
    let length = 0;
    for (let read; !(read = await reader.read().catch(blameConnection)).done;) {
      if (length + read.value.length > bytes.length) throw new TransferFailure(DAMAGED);
      bytes.set(read.value, length);
      length += read.value.length;
      onBytes(read.value.length);
      clearTimeout(timer);
      timer = setTimeout(giveUp, STALL_MILLISECONDS);
    }
    if (!(await isIntact(bytes.subarray(0, length), part))) throw new TransferFailure(DAMAGED);
    return bytes;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', giveUp);
  }
}

function explain(error: unknown): Error {
  const message =
    error instanceof TransferFailure
      ? `The C++ compiler could not be downloaded: ${error.message}. Try again.`
      : `The C++ compiler could not be loaded, through an error in this site (${String(error)}). A newer browser may help.`;
  return new Error(message, { cause: error });
}

/** Fetches the toolchain once. Only whole, verified parts enter the cache. */
export class ToolchainDownload {
  private readonly folder: URL;
  private readonly manifest: Manifest;
  private hasFailed = false;

  constructor(folder: URL, manifest: Manifest) {
    this.folder = folder;
    this.manifest = manifest;
  }

  async pendingBytes(): Promise<number> {
    const keys = await (await this.openCache())?.keys().catch(() => undefined);
    const stored = new Set(keys?.map(({ url }) => url));
    return totalBytes(allParts(this.manifest).filter((part) => !stored.has(this.urlOf(part))));
  }

  async fetch({ onProgress, signal }: LoadOptions): Promise<CompressedToolchain> {
    const cache = await this.openCache();
    const parts = allParts(this.manifest);
    const progress = { loadedBytes: 0, totalBytes: totalBytes(parts) };
    const advance = (count: number): void => {
      progress.loadedBytes += count;
      onProgress?.({ ...progress });
    };

    const obtain = async (part: Part): Promise<CompressedPart> => {
      const url = this.urlOf(part);
      const stored = await cache
        ?.match(url)
        .then(async (response) => response && new Uint8Array(await response.arrayBuffer()))
        .catch(() => undefined);
      if (stored && (await isIntact(stored, part))) {
        advance(stored.length);
        return { ...part, bytes: stored };
      }
      // The browser's own cache may hold the damaged copy that made the last try fail.
      const mode = cache ? 'no-store' : this.hasFailed ? 'reload' : 'default';
      const bytes = await fetchPart(url, part, mode, signal, advance);
      // With storage full or blocked, the compiler still works for this visit.
      await cache?.put(url, new Response(bytes)).catch(() => undefined);
      return { ...part, bytes };
    };

    let toolchain: CompressedToolchain;
    try {
      toolchain = await mapParts(this.manifest, obtain);
    } catch (error) {
      signal?.throwIfAborted();
      this.hasFailed = true;
      throw explain(error);
    }
    if (cache) await this.dropOldParts(cache).catch(() => undefined);
    return toolchain;
  }

  private urlOf(part: Part): string {
    return new URL(part.file, this.folder).href;
  }

  /** Named after the folder, since several copies of the site can share an origin. */
  private async openCache(): Promise<Cache | undefined> {
    try {
      return await caches.open(`failbit-compiler:${this.folder.pathname}`);
    } catch {
      return undefined;
    }
  }

  private async dropOldParts(cache: Cache): Promise<void> {
    const current = allParts(this.manifest).map((part) => this.urlOf(part));
    for (const request of await cache.keys()) {
      if (!current.includes(request.url)) await cache.delete(request);
    }
  }
}

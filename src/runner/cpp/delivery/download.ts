import type { LoadOptions } from '../../types.ts';
import {
  allParts,
  MANIFEST_FILE,
  mapParts,
  totalBytes,
  type Manifest,
  type Part,
} from './manifest.ts';
import type { Bytes, CompressedPart, CompressedToolchain } from './expand.ts';
import { OutdatedPage } from './outdated-page.ts';
import { StoredParts } from './stored-parts.ts';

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
class MissingFile extends TransferFailure {}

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
      throw new MissingFile('a file is missing; reloading the page may help');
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
  readonly stored: StoredParts;
  private readonly manifest: Manifest;
  private hasFailed = false;

  constructor(folder: URL, manifest: Manifest) {
    this.stored = new StoredParts(folder, manifest);
    this.manifest = manifest;
  }

  async pendingBytes(): Promise<number> {
    const parts = allParts(this.manifest);
    const found = await Promise.all(parts.map((part) => this.stored.has(part)));
    return totalBytes(parts.filter((_, index) => !found[index]));
  }

  async fetch({ onProgress, signal }: LoadOptions): Promise<CompressedToolchain> {
    const progress = { loadedBytes: 0, totalBytes: totalBytes(allParts(this.manifest)) };
    const advance = (count: number): void => {
      progress.loadedBytes += count;
      onProgress?.({ ...progress });
    };
    try {
      return await mapParts(this.manifest, (part) => this.obtain(part, signal, advance));
    } catch (error) {
      signal?.throwIfAborted();
      this.hasFailed = true;
      if (error instanceof MissingFile && (await this.isSuperseded())) throw new OutdatedPage();
      throw explain(error);
    }
  }

  /** Only fills the cache. It starts from the end, to meet a page that is fetching the same parts. */
  async prefetch(): Promise<void> {
    for (const part of allParts(this.manifest).reverse()) await this.obtain(part);
  }

  private async obtain(
    part: Part,
    signal?: AbortSignal,
    onBytes: (count: number) => void = () => undefined,
  ): Promise<CompressedPart> {
    let bytes = await this.stored.read(part, (found) => isIntact(found, part));
    if (bytes) onBytes(bytes.length);
    else {
      // The browser's own cache may hold the damaged copy that made the last try fail.
      const mode = (await this.stored.isUsable())
        ? 'no-store'
        : this.hasFailed
          ? 'reload'
          : 'default';
      bytes = await fetchPart(this.stored.urlOf(part.file), part, mode, signal, onBytes);
      await this.stored.write(part, bytes);
    }
    return { ...part, bytes };
  }

  /** Whether the host now lists other parts than this page was built with. */
  private async isSuperseded(): Promise<boolean> {
    const filesOf = (manifest: Manifest): string =>
      allParts(manifest)
        .map(({ file }) => file)
        .join();
    return fetch(this.stored.urlOf(MANIFEST_FILE), { cache: 'no-store' })
      .then(async (response) => filesOf(await response.json()) !== filesOf(this.manifest))
      .catch(() => false);
  }
}

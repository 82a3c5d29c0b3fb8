import type { Bytes } from './expand.ts';
import { allParts, type Manifest, type Part } from './manifest.ts';

const KEEP_RETIRED_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;
/** An entry that says when a cache was first found to be another release's. */
const RETIRED_AT = 'retired-at';

/** With storage full or blocked, the compiler still works for this visit. */
const attempt = <Result>(action: () => Promise<Result>): Promise<Result | undefined> =>
  Promise.resolve()
    .then(action)
    .catch(() => undefined);

/**
 * The downloaded parts in Cache Storage. Each release has a cache of its own, so that tabs from
 * before and after a deployment leave each other's alone.
 */
export class StoredParts {
  private readonly folder: URL;
  /** Has the folder in it, since several copies of the site can share an origin. */
  private readonly prefix: string;
  private readonly name: string;

  constructor(folder: URL, manifest: Manifest) {
    this.folder = folder;
    // Release 0.1.0 took the bare prefix as its name, and deletes all there that is not its own.
    this.prefix = `failbit-compiler:${folder.pathname}`;
    this.name =
      this.prefix +
      allParts(manifest)
        .map(({ file }) => file)
        .join();
  }

  urlOf(file: string): string {
    return new URL(file, this.folder).href;
  }

  async isUsable(): Promise<boolean> {
    return (await attempt(() => caches.open(this.name))) !== undefined;
  }

  async has({ file }: Part): Promise<boolean> {
    return (await attempt(() => caches.match(this.urlOf(file)))) !== undefined;
  }

  /** A part that another release shares is copied from there. */
  read(part: Part, isIntact: (bytes: Bytes) => Promise<boolean>): Promise<Bytes | undefined> {
    return attempt(async () => {
      for (const cacheName of [this.name, ...(await this.otherReleases())]) {
        const response = await caches.match(this.urlOf(part.file), { cacheName });
        const bytes =
          response && (await attempt(async () => new Uint8Array(await response.arrayBuffer())));
        if (!bytes || !(await isIntact(bytes))) continue;
        if (cacheName !== this.name) await this.write(part, bytes);
        return bytes;
      }
      return undefined;
    });
  }

  async write({ file }: Part, bytes: Bytes): Promise<void> {
    await attempt(async () =>
      (await caches.open(this.name)).put(this.urlOf(file), new Response(bytes)),
    );
  }

  async hasOtherRelease(): Promise<boolean> {
    for (const name of await this.otherReleases()) {
      const entries = await (await caches.open(name)).keys();
      if (entries.some(({ url }) => url !== this.urlOf(RETIRED_AT))) return true;
    }
    return false;
  }

  /** Marks this release as in use, and deletes those that have gone unused for 30 days. */
  async retireOtherReleases(): Promise<void> {
    const mark = this.urlOf(RETIRED_AT);
    await attempt(async () => {
      await (await caches.open(this.name)).delete(mark);
      for (const name of await this.otherReleases()) {
        const cache = await caches.open(name);
        const since = Number(await (await cache.match(mark))?.text());
        if (!since) await cache.put(mark, new Response(String(Date.now())));
        else if (Date.now() - since > KEEP_RETIRED_MILLISECONDS) await caches.delete(name);
      }
    });
  }

  private async otherReleases(): Promise<string[]> {
    return (await caches.keys()).filter(
      (name) => name.startsWith(this.prefix) && name !== this.name,
    );
  }
}

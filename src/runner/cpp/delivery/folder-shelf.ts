import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { GROUPS } from './manifest.ts';
import type { OpenShelf } from './shelf.ts';

/** Long enough for two installed releases to be used side by side. */
const KEEP_UNUSED_MILLISECONDS = 24 * 60 * 60 * 1000;
/** Nothing else is ever deleted, as the folder may be one that the user has named. */
const OUR_FILE = new RegExp(`^(${GROUPS.join('|')})-\\d+-[0-9a-f]+(\\.[0-9a-f-]{36}\\.tmp)?$`);

/** The user's own place for caches, by the custom of each system. Undefined without a home. */
export function userCacheFolder({
  env,
  platform,
}: Pick<NodeJS.Process, 'env' | 'platform'> = process): string | undefined {
  const named = platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  if (named && isAbsolute(named)) return join(named, 'failbit');
  try {
    const folder = join(homedir(), platform === 'darwin' ? 'Library/Caches' : '.cache', 'failbit');
    return isAbsolute(folder) ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** Marks the current files as in use, and deletes other releases' and half-written ones after a day. */
export async function tidyFolder(folder: string, current: string[]): Promise<void> {
  const now = new Date();
  const visit = async (name: string): Promise<void> => {
    const path = join(folder, name);
    if (current.includes(name)) await utimes(path, now, now);
    else if (Number(now) - (await stat(path)).mtimeMs > KEEP_UNUSED_MILLISECONDS) await rm(path);
  };
  const names = await readdir(folder).catch(() => []);
  await Promise.allSettled(names.filter((name) => OUR_FILE.test(name)).map(visit));
}

/** A file appears whole or not at all, so any number of processes can share the folder. */
export const openFolderShelf: OpenShelf = ({ folder }) => ({
  async read(name) {
    // One read, on another thread. `readFile` would come back to this one for every 512 kB.
    const file = await open(join(folder, name));
    try {
      return (await file.read(new Uint8Array((await file.stat()).size))).buffer;
    } finally {
      await file.close();
    }
  },
  async write(name, bytes) {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const path = join(folder, name);
    const temporary = `${path}.${randomUUID()}.tmp`;
    try {
      await writeFile(temporary, bytes);
      await rename(temporary, path);
    } finally {
      await rm(temporary, { force: true });
    }
  },
});

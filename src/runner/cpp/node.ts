import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { MANIFEST_FILE, mapParts, type Manifest, type Part } from './delivery/manifest.ts';
import type { CompressedPart } from './delivery/expand.ts';
import { tidyFolder, userCacheFolder } from './delivery/folder-shelf.ts';
import type { ToolchainSource } from './delivery/start-compiler.ts';
import type { Spawn } from './workers/remote.ts';
import { CppRunner, type TimeLimits } from './runner.ts';

/** Bundled, this file lies in lib/, and node-worker.ts beside it as cpp-worker.js. */
const IS_BUNDLED = !import.meta.url.endsWith('.ts');
const WORKER = IS_BUNDLED ? './cpp-worker.js' : './workers/node-worker.ts';
const ROOT = IS_BUNDLED ? '..' : '../../..';
/** In a checkout the first is the fresher. An installed package has only the second. */
const FOLDERS = [`${ROOT}/public/compiler/`, `${ROOT}/dist/compiler/`];

/** Room for as many calls as fit the program's own stack. */
const THREAD_STACK_MEGABYTES = 64;

const spawn: Spawn = (onReply) => {
  const worker = new Worker(new URL(WORKER, import.meta.url), {
    execArgv: [],
    resourceLimits: { stackSizeMb: THREAD_STACK_MEGABYTES },
  });
  worker.on('message', onReply);
  worker.on('error', (error) => onReply({ kind: 'failure', message: error.message }));
  return {
    post: (request, transfer) => worker.postMessage(request, transfer),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
};

/** Run from its sources, as by the tests, the project leaves the user's home alone. */
const defaultCacheFolder = (): string | undefined =>
  IS_BUNDLED
    ? userCacheFolder()
    : fileURLToPath(new URL(`${ROOT}/.cache/expanded`, import.meta.url));

async function findToolchain(): Promise<ToolchainSource> {
  const folder = FOLDERS.map((path) => new URL(path, import.meta.url)).find((url) =>
    existsSync(new URL(MANIFEST_FILE, url)),
  );
  if (!folder) throw new Error('The C++ compiler is not built. Run `npm run build:toolchain`.');
  const manifest: Manifest = JSON.parse(await readFile(new URL(MANIFEST_FILE, folder), 'utf8'));
  const read = async ({ file, rawBytes }: Part): Promise<CompressedPart> => ({
    bytes: new Uint8Array(await readFile(new URL(file, folder))),
    rawBytes,
  });
  const cache = process.env.FAILBIT_CACHE || defaultCacheFolder();
  if (cache) await tidyFolder(cache, Object.values(manifest.expanded));
  return {
    shelf: () => (cache ? { folder: cache, names: manifest.expanded } : undefined),
    fetchParts: () => mapParts(manifest, read),
  };
}

export function createCppRunner(options: { limits?: Partial<TimeLimits> } = {}): CppRunner {
  const platform = { spawn, pendingBytes: async () => 0, findToolchain };
  return new CppRunner(platform, options.limits);
}

import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { MANIFEST_FILE, mapParts, type Manifest, type Part } from './delivery/manifest.ts';
import type { CompressedPart, CompressedToolchain } from './delivery/expand.ts';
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

async function readToolchain(): Promise<CompressedToolchain> {
  const folder = FOLDERS.map((path) => new URL(path, import.meta.url)).find((url) =>
    existsSync(new URL(MANIFEST_FILE, url)),
  );
  if (!folder) throw new Error('The C++ compiler is not built. Run `npm run build:toolchain`.');
  const manifest: Manifest = JSON.parse(await readFile(new URL(MANIFEST_FILE, folder), 'utf8'));
  const read = async ({ file, rawBytes }: Part): Promise<CompressedPart> => ({
    bytes: new Uint8Array(await readFile(new URL(file, folder))),
    rawBytes,
  });
  return mapParts(manifest, read);
}

export function createCppRunner(options: { limits?: Partial<TimeLimits> } = {}): CppRunner {
  const platform = { spawn, pendingBytes: async () => 0, fetchToolchain: readToolchain };
  return new CppRunner(platform, options.limits);
}

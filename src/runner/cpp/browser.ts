import { encourageCollection } from '../garbage.ts';
import { shelfFolder } from './delivery/browser-shelf.ts';
import { siteManifest } from './delivery/download-size.ts';
import { ToolchainDownload } from './delivery/download.ts';
import type { Role, Spawn } from './workers/remote.ts';
import { CppRunner, type Platform } from './runner.ts';

const UNSUPPORTED =
  'This browser cannot run the C++ compiler, which needs WebAssembly with exception handling. A current Chrome, Edge, Firefox or Safari can. The rest of the lesson still works here.';

/** A module with one function: `try catch_all end`. */
const EXCEPTION_PROBE = Uint8Array.of(
  ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
  ...[1, 4, 1, 0x60, 0, 0],
  ...[3, 2, 1, 0],
  ...[10, 8, 1, 6, 0, 0x06, 0x40, 0x19, 0x0b, 0x0b],
);

function canRunCompiler(): boolean {
  return (
    typeof Worker === 'function' &&
    typeof WebAssembly === 'object' &&
    WebAssembly.validate(EXCEPTION_PROBE)
  );
}

/** A script for each role, so that none is fetched twice. The bundler needs each spelled out. */
const WORKERS: Record<Role, () => Worker> = {
  expander: () =>
    new Worker(new URL('./workers/browser/expander.ts', import.meta.url), { type: 'module' }),
  compiler: () =>
    new Worker(new URL('./workers/browser/compiler.ts', import.meta.url), { type: 'module' }),
  executor: () =>
    new Worker(new URL('./workers/browser/executor.ts', import.meta.url), { type: 'module' }),
};

const spawn: Spawn = (onReply, role) => {
  const worker = WORKERS[role]();
  worker.onmessage = (event) => onReply(event.data);
  worker.onerror = (event) =>
    onReply({ kind: 'failure', message: event.message || 'its script did not load' });
  return {
    post(request, transfer) {
      worker.postMessage(request, transfer);
      if (request.name === 'build') encourageCollection();
    },
    terminate: () => worker.terminate(),
  };
};

/** `baseUrl` is the root of the site. */
export function createCppRunner({ baseUrl }: { baseUrl: string }): CppRunner {
  const site = new URL(baseUrl, location.href);
  const manifest = siteManifest();
  const download = new ToolchainDownload(new URL('compiler/', site), manifest);
  const platform: Platform = {
    spawn,
    pendingBytes: () => download.pendingBytes(),
    async findToolchain(options) {
      if (!canRunCompiler()) throw new Error(UNSUPPORTED);
      void download.stored.retireOtherReleases();
      return {
        shelf: () => ({
          folder: shelfFolder(site),
          names: manifest.expanded,
          isServed: Boolean(navigator.serviceWorker?.controller),
        }),
        fetchParts: () => download.fetch(options),
      };
    },
  };
  return new CppRunner(platform);
}

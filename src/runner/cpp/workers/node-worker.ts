import { promisify } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { brotliDecompress } from 'node:zlib';
import { openFolderShelf } from '../delivery/folder-shelf.ts';
import { compiling } from './compiling.ts';
import { executing } from './executing.ts';
import { expanding } from './expanding.ts';
import { serve } from './serve.ts';
import { stayOnThreadStack } from '../stack-switching.ts';

async function decompress(compressed: Uint8Array, target: Uint8Array): Promise<void> {
  // With room for everything, zlib's thread needs no help from this one.
  target.set(await promisify(brotliDecompress)(compressed, { chunkSize: target.length + 1 }));
}

/**
 * By default V8 validates all of Clang, of which a compile calls a small part, and starts to optimize
 * more of it than a short command can use. A V8 that does not know a flag says so on standard error.
 */
const NEWEST_NODE_TRIED = 24;
if (parseInt(process.versions.node) <= NEWEST_NODE_TRIED) {
  setFlagsFromString('--wasm-lazy-validation');
  setFlagsFromString('--wasm-tiering-budget=200000000');
}

stayOnThreadStack();
parentPort?.on(
  'message',
  serve((reply, transfer) => parentPort?.postMessage(reply, transfer), {
    ...expanding(decompress, openFolderShelf),
    ...compiling(openFolderShelf),
    ...executing,
  }),
);

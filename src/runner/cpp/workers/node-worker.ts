import { promisify } from 'node:util';
import { parentPort } from 'node:worker_threads';
import { brotliDecompress } from 'node:zlib';
import { openFolderShelf } from '../delivery/folder-shelf.ts';
import { serve } from './serve.ts';
import { stayOnThreadStack } from '../stack-switching.ts';

async function decompress(compressed: Uint8Array, target: Uint8Array): Promise<void> {
  // With room for everything, zlib's thread needs no help from this one.
  target.set(await promisify(brotliDecompress)(compressed, { chunkSize: target.length + 1 }));
}

stayOnThreadStack();
parentPort?.on(
  'message',
  serve((reply, transfer) => parentPort?.postMessage(reply, transfer), decompress, openFolderShelf),
);

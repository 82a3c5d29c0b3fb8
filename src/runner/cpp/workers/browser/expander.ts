import startDecoder, { BrotliStreamResultCode, DecompressStream } from 'brotli-dec-wasm/web';
import { openBrowserShelf } from '../../delivery/browser-shelf.ts';
import { release, type Bytes } from '../../delivery/expand.ts';
import { expanding } from '../expanding.ts';
import { listen } from './listen.ts';

const INPUT_BYTES = 128 * 1024;
const OUTPUT_BYTES = 1024 * 1024;

let decoderStarted: Promise<unknown> | undefined;

/** Chromium's DecompressionStream knows no Brotli. Small steps keep the decoder's memory small. */
async function decompress(compressed: Uint8Array, target: Uint8Array): Promise<void> {
  await (decoderStarted ??= startDecoder());
  const stream = new DecompressStream();
  for (let read = 0, written = 0, done = false; !done;) {
    const step = stream.decompress(compressed.subarray(read, read + INPUT_BYTES), OUTPUT_BYTES);
    const { buf: output, input_offset: used, code } = step;
    step.free();
    target.set(output, written);
    read += used;
    written += output.length;
    done = code === BrotliStreamResultCode.ResultSuccess;
    if (!done && used + output.length === 0) throw new Error('a file is cut short');
    release(output as Bytes);
  }
  stream.free();
}

listen(expanding(decompress, openBrowserShelf));

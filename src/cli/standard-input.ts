import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { LIMITS, limitMessage } from '../runner/limits.ts';
import { DecodeError, decodeInput } from '../text/index.ts';
import { CommandError, EXIT } from './errors.ts';

/** Each answer replays the program, so input that is still flowing is gathered first. */
const QUIET_MILLISECONDS = 30;
const NEWLINE = 0x0a;

/** Standard input, left untouched until the program reads. */
export class StandardInput {
  readonly #open: () => Readable;
  #stream?: Readable;
  #chunks: Buffer[] = [];
  #size = 0;
  #ended = false;
  #given = 0;

  constructor(open: () => Readable = () => process.stdin) {
    this.#open = open;
  }

  #start(): Readable {
    const stream = this.#open();
    const end = (): void => {
      this.#ended = true;
      stream.emit('progress');
    };
    stream.on('end', end).on('error', end);
    return stream.on('data', (chunk: Buffer) => {
      this.#chunks.push(chunk);
      this.#size += chunk.length;
      // The runner applies the exact limit, to UTF-8; this leaves room for UTF-16.
      if (this.#size > 2 * LIMITS.inputBytes + 2) stream.pause();
      stream.emit('progress');
    });
  }

  /** Gives false if nothing arrived in the time given. */
  async #waitForMore(milliseconds?: number): Promise<boolean> {
    const stream = (this.#stream ??= this.#start());
    if (stream.isPaused()) throw new CommandError(limitMessage('inputBytes'), EXIT.limit);
    if (this.#ended) return false;
    const signal = milliseconds === undefined ? undefined : AbortSignal.timeout(milliseconds);
    return once(stream, 'progress', { signal }).then(
      () => true,
      () => false,
    );
  }

  #decode(bytes: Uint8Array): string {
    try {
      return decodeInput(bytes);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      throw new CommandError(
        `standard input: ${error.message} To pass the bytes on as they are, add --raw-input.`,
      );
    }
  }

  /** The whole lines that have arrived since the last call, or null at the end. */
  async next(): Promise<string | null> {
    for (;;) {
      while (await this.#waitForMore(QUIET_MILLISECONDS));
      const bytes = Buffer.concat(this.#chunks);
      // Zero bytes mean UTF-16, where a newline byte need not end a line.
      const lines = bytes.includes(0) ? 0 : bytes.lastIndexOf(NEWLINE) + 1;
      const fresh = this.#decode(this.#ended ? bytes : bytes.subarray(0, lines)).slice(this.#given);
      this.#given += fresh.length;
      if (fresh !== '' || this.#ended) return fresh || null;
      await this.#waitForMore();
    }
  }

  async allBytes(): Promise<Uint8Array> {
    while (await this.#waitForMore());
    return new Uint8Array(Buffer.concat(this.#chunks));
  }

  close(): void {
    this.#stream?.destroy();
  }
}

import type { OutputMessage } from '../workers/messages.ts';

const IMMEDIATE_WRITES = 20_000;
const BATCH_BYTES = 8192;
const BATCH_MILLISECONDS = 20;

/**
 * Posts each write at once, since an endless loop may follow it and the worker is then ended
 * without warning. Only a flood is batched.
 */
export class OutputSender {
  private readonly post: (message: OutputMessage) => void;
  private readonly batch = new Uint8Array(BATCH_BYTES);
  private length = 0;
  private descriptor: 1 | 2 = 1;
  private writes = 0;
  private lastPosted = 0;

  constructor(post: (message: OutputMessage) => void) {
    this.post = post;
  }

  write(descriptor: 1 | 2, bytes: Uint8Array): void {
    if (descriptor !== this.descriptor || this.length + bytes.length > BATCH_BYTES) this.flush();
    this.descriptor = descriptor;
    if (++this.writes <= IMMEDIATE_WRITES || bytes.length > BATCH_BYTES) {
      this.post({ kind: 'output', descriptor, bytes: bytes.slice() });
      return;
    }
    this.batch.set(bytes, this.length);
    this.length += bytes.length;
    if (Date.now() - this.lastPosted > BATCH_MILLISECONDS) this.flush();
  }

  flush(): void {
    if (this.length === 0) return;
    const bytes = this.batch.slice(0, this.length);
    this.post({ kind: 'output', descriptor: this.descriptor, bytes });
    this.length = 0;
    this.lastPosted = Date.now();
  }
}

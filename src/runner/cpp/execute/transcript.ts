import type { OutputChunk } from '../../types.ts';
import { concatenate } from '../delivery/archive.ts';
import type { OutputMessage } from '../workers/messages.ts';

const DELIVERY_MILLISECONDS = 10;

class Channel {
  readonly pieces: Uint8Array[] = [];
  readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  text = '';
  length = 0;
  /** How much the current run has written. */
  position = 0;
}

/** Collects a program's output across replays, and passes each new piece on once. */
export class Transcript {
  readonly stdout = new Channel();
  readonly stderr = new Channel();
  private readonly onOutput: ((chunk: OutputChunk) => void) | undefined;
  private waiting: OutputChunk | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onOutput?: (chunk: OutputChunk) => void) {
    this.onOutput = onOutput;
  }

  get stdoutBytes(): Uint8Array {
    return concatenate(this.stdout.pieces);
  }

  /** The program starts again and will first repeat what it has written. */
  rewind(): void {
    this.stdout.position = this.stderr.position = 0;
  }

  receive({ descriptor, bytes }: OutputMessage): void {
    const stream = descriptor === 1 ? 'stdout' : 'stderr';
    const channel = this[stream];
    const fresh = bytes.subarray(Math.max(0, channel.length - channel.position));
    channel.position += bytes.length;
    if (fresh.length === 0) return;
    channel.length += fresh.length;
    channel.pieces.push(fresh);
    this.append(stream, channel.decoder.decode(fresh, { stream: true }));
  }

  append(stream: OutputChunk['stream'], text: string): void {
    if (text === '') return;
    if (stream !== 'stdin') this[stream].text += text;
    if (this.waiting?.stream !== stream) this.deliver();
    this.waiting = { stream, text: (this.waiting?.text ?? '') + text };
    this.timer ??= setTimeout(() => this.deliver(), DELIVERY_MILLISECONDS);
  }

  deliver(): void {
    clearTimeout(this.timer);
    const chunk = this.waiting;
    this.timer = this.waiting = undefined;
    if (chunk) this.onOutput?.(chunk);
  }

  close(): void {
    this.append('stdout', this.stdout.decoder.decode());
    this.append('stderr', this.stderr.decoder.decode());
    this.deliver();
  }
}

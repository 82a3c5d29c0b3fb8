import { fromBytes } from '../../../../core/bytes.ts';
import type { TraceEvent } from '../../../stream-events.ts';
import { asBytes, BUFFER, END_OF_INPUT, NOTHING, type RawEvent } from './event.ts';

export const CONTEXT_BYTES = 80;

type Surroundings = Pick<TraceEvent, 'position' | 'preceding' | 'following' | 'seesEnd'>;

/** Names each stream, and follows the read position of those that cannot be asked for it. */
export class Streams {
  private readonly names = new Map<number, string>();
  private readonly counts = new Map<string, number>();
  /** By the address of the buffer. */
  readonly positions = new Map<number, number>();
  private readonly stdin: Uint8Array;

  constructor(stdin: Uint8Array) {
    this.stdin = stdin;
  }

  forget(address: number): void {
    this.names.delete(address);
    this.positions.delete(address);
  }

  knownName(stream: number): string | undefined {
    return this.names.get(stream);
  }

  nameOf(event: RawEvent): string {
    const known = this.knownName(event.number('stream'));
    if (known) return known;
    const mangled = event.name('streamName');
    if (/^c(in|out|err|log)$/.test(mangled)) return mangled;
    const kind =
      /basic_([a-z]*stream)I|\d([io]?strstream)E/.exec(mangled)?.slice(1).find(Boolean) ?? 'stream';
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    this.names.set(event.number('stream'), `${kind} ${count}`);
    return `${kind} ${count}`;
  }

  /** To be called for every event, kept or not. */
  advance(event: RawEvent): void {
    const [buffer, reported] = [event.number('bufferAddress'), event.number('position')];
    const isWrite = event.kind === 'write';
    if (isWrite && event.number('buffer') !== BUFFER.file) return;
    let position =
      reported === NOTHING
        ? (this.positions.get(buffer) ?? 0) + event.number('movedCount')
        : reported;
    if (event.number('buffer') === BUFFER.console)
      position = this.afterUnseenReads(event, position);
    this.positions.set(buffer, position);
  }

  surroundings(event: RawEvent): Surroundings {
    const position = this.positions.get(event.number('bufferAddress')) ?? 0;
    const buffer = event.number('buffer');
    let [behind, ahead] = [event.bytes('behind'), event.bytes('ahead')];
    if (buffer === BUFFER.console)
      [behind, ahead] = [this.stdin.subarray(0, position), this.stdin.subarray(position)];
    const lookahead = event.number('lookahead');
    if (ahead.length === 0 && lookahead >= 0) ahead = Uint8Array.of(lookahead);
    const start = Math.max(0, behind.length - Math.max(0, event.number('movedCount')));
    const isWhole = buffer === BUFFER.string || buffer === BUFFER.console;
    return {
      position,
      preceding: fromBytes(asBytes(behind.subarray(Math.max(0, start - CONTEXT_BYTES), start))),
      following: fromBytes(asBytes(ahead.subarray(0, CONTEXT_BYTES))),
      seesEnd: lookahead === END_OF_INPUT || (isWhole && ahead.length <= CONTEXT_BYTES),
    };
  }

  /** `scanf` and `getchar` take from standard input unseen; what was consumed shows how much. */
  private afterUnseenReads(event: RawEvent, position: number): number {
    if (event.number('lookahead') === END_OF_INPUT) return this.stdin.length;
    const [moved, count] = [event.bytes('moved'), event.number('movedCount')];
    for (let end = position; end <= this.stdin.length; end++) {
      if (moved.every((byte, index) => this.stdin[end - count + index] === byte)) return end;
    }
    return position;
  }
}

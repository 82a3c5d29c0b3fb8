import type { Place } from '../../../observations.ts';
import { isConstructor } from '../../instrument/symbols.ts';
import type { BlockMap } from '../memory/blocks.ts';
import { subjectOf } from '../memory/subject.ts';
import type { WatchedRun } from '../run.ts';
import { bufferOf, iosOf } from './layout.ts';
import type { Modeller } from './model.ts';

/** Follows streams that were given another object's buffer, which may die before they do. */
export class Redirects {
  private readonly run: WatchedRun;
  private readonly blocks: BlockMap;
  /** By the address of the stream's `ios`. */
  private readonly places = new Map<number, Place | undefined>();
  /** `cout`, `cerr` and `clog`, which are flushed after `main`. */
  private readonly flushedAtExit = new Set<number>();

  constructor(run: WatchedRun, blocks: BlockMap) {
    this.run = run;
    this.blocks = blocks;
  }

  readonly modeller: Modeller = ({ place, parameters }, { owner = '', name, symbol }) => {
    const isSetter = owner === 'basic_ios' && name === 'rdbuf' && parameters.length === 2;
    const isMaker = /^basic_i?o?stream$/.test(owner) && isConstructor(name);
    if (!isSetter && !(isMaker && symbol.includes('streambuf'))) return undefined;
    const { memory } = this.run;
    return {
      after: ([stream]) => {
        const ios = isSetter ? stream : iosOf(memory, stream);
        this.places.set(ios, place);
        // An `ostream` has only its table's address before its `ios`.
        if (!this.blocks.at(ios) && iosOf(memory, ios - 4) === ios) this.flushedAtExit.add(ios);
      },
    };
  };

  check(ios: number, stream?: string): void {
    if (!this.places.has(ios)) return;
    const block = this.blocks.at(bufferOf(this.run.memory, ios));
    if (!block?.ended) return;
    this.run.fail({
      kind: 'dead-buffer',
      subject: subjectOf(block),
      end: block.ended,
      stream,
      redirected: this.places.get(ios),
      atExit: stream === undefined,
    });
  }

  checkAtExit(): void {
    for (const ios of this.flushedAtExit) this.check(ios);
  }
}

import { TRACE_LIMITS } from '../../../limits.ts';
import type { EventKind, StateBits } from '../../../stream-events.ts';

/** `stop` also drops the event, and says that no later one is wanted. */
export type Choice = 'keep' | 'drop' | 'stop';

/** Keeps the start, and then a stretch from the first of each kind of trouble. */
export class Selection {
  private readonly unseen = new Set(['end of input', 'bad input', 'failed stream']);
  private room: number = TRACE_LIMITS.operations;

  get hasRoom(): boolean {
    return this.room > 0;
  }

  choose(kind: EventKind, before: StateBits, after: StateBits): Choice {
    const isCheck = kind === 'check';
    if (after.fail && !isCheck && (!before.fail || kind === 'read')) {
      const fresh = after.eof ? 'end of input' : 'bad input';
      if (this.unseen.delete(before.fail ? 'failed stream' : fresh))
        this.room = Math.max(this.room, TRACE_LIMITS.operationsAfterFailure);
    }
    if (!this.hasRoom) return this.unseen.size === 0 ? 'stop' : 'drop';
    // Checks take some room too, or a loop of nothing else would be recorded for ever.
    this.room -= isCheck ? 1 / 16 : 1;
    return 'keep';
  }
}

import { TRACE_LIMITS } from '../../../limits.ts';
import type { Observation } from '../../../stream-events.ts';
import type { RawEvent } from './event.ts';

/** `stop` also drops the event, and lets the program run on unwatched. */
export type Choice = 'keep' | 'drop' | 'stop';

/** Keeps the start, and then a stretch from the first of each kind of trouble. */
function startAndFirstFailures(): (event: RawEvent) => Choice {
  const unseen = new Set(['end of input', 'bad input', 'failed stream']);
  let room: number = TRACE_LIMITS.operations;
  return (event) => {
    const isCheck = event.kind === 'check';
    const after = event.state('after');
    if (after.fail && !isCheck) {
      const fresh = after.eof ? 'end of input' : 'bad input';
      const counts = !event.state('before').fail || event.kind === 'read';
      if (counts && unseen.delete(event.state('before').fail ? 'failed stream' : fresh)) {
        room = Math.max(room, TRACE_LIMITS.operationsAfterFailure);
      }
    }
    if (room <= 0) return unseen.size === 0 ? 'stop' : 'drop';
    // Checks take some room too, or a loop of nothing else would be recorded for ever.
    room -= isCheck ? 1 / 16 : 1;
    return 'keep';
  };
}

/** Both libraries agree on a read that is refused outright, and on a write with the default settings. */
function possibleDifferences(): (event: RawEvent) => Choice {
  let room: number = TRACE_LIMITS.operations;
  return (event) => {
    if (event.state('before').fail) return 'drop';
    if (event.kind === 'write') {
      const { flags, width } = event.settings('before');
      if (width === 0 && flags.join() === 'dec,skipws') return 'drop';
    }
    return room-- > 0 ? 'keep' : 'stop';
  };
}

export const selectionFor = (observation: Observation): ((event: RawEvent) => Choice) =>
  observation === 'everything' ? startAndFirstFailures() : possibleDifferences();

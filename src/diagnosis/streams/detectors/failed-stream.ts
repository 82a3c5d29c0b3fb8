import { onLine, quote } from '../../wording.ts';
import {
  firstWord,
  inOneStatement,
  isCheck,
  newlyFails,
  SPINNING,
  recovers,
  sameCall,
  samePlace,
  type Detector,
  type StreamMistake,
  type History,
} from '../history.ts';
import type { TraceEvent } from '../../../runner/stream-events.ts';

/** The events from each failure, or from reaching the end, up to the `clear()` that undoes it. */
function episodes(events: TraceEvent[]): TraceEvent[][] {
  const found: TraceEvent[][] = [];
  let current: TraceEvent[] | undefined;
  for (const event of events) {
    if (recovers(event) || (!event.fail && !event.eof)) current = undefined;
    else if (current) current.push(event);
    else found.push((current = [event]));
  }
  return found;
}

function newTextOldState(episode: TraceEvent[]): StreamMistake | undefined {
  const at = episode.findIndex(({ op, value }) => op === 'str' && value !== '');
  const replaced = episode[at];
  const event = replaced && episode.slice(at).find(({ kind, fail }) => kind === 'read' && fail);
  if (event) {
    return {
      id: 'str-without-clear',
      severity: 'warning',
      event,
      causes: [replaced],
      lesson: '/streams/reusing-and-seeking/',
      message: `\`str(...)\`${onLine(replaced)} gave the stream new text but left its ${replaced.fail ? 'fail' : 'eof'} bit set, so the read${onLine(event)} did nothing; call \`clear()\` too.`,
    };
  }
  const emptied = episode.findIndex(({ op }) => op === 'str');
  const write = episode.slice(emptied).find(({ kind, produced }) => kind === 'write' && !produced);
  if (emptied < 0 || !write) return undefined;
  return {
    id: 'str-without-clear',
    severity: 'warning',
    event: write,
    causes: [episode[emptied]],
    lesson: '/streams/reusing-and-seeking/',
    message: `\`str("")\` emptied the stream but left its state bits set, so the write${onLine(write)} did nothing; call \`clear()\` too.`,
  };
}

function staleEofLoop(episode: TraceEvent[], { events }: History): StreamMistake | undefined {
  const event = episode.find(newlyFails);
  if (event?.kind !== 'read' || !event.eof || event.consumed?.trim()) return undefined;
  const earlier = events.slice(0, events.indexOf(event));
  const guard = earlier.findLast(({ kind }) => kind === 'check');
  const nextCheck = episode.slice(episode.indexOf(event)).find(({ kind }) => kind === 'check');
  if (guard?.op !== 'eof' || nextCheck?.op !== 'eof' || !samePlace(guard, nextCheck))
    return undefined;

  // A loop that reads once before it starts tests each read before using it, which is right.
  const firstGuard = earlier.findIndex((other) => other.op === 'eof' && samePlace(other, guard));
  const isPrimed = earlier
    .slice(0, firstGuard)
    .some(
      ({ op, type, targets }) =>
        op === event.op && type === event.type && targets?.[0] === event.targets?.[0],
    );
  if (isPrimed) return undefined;
  const outcome = event.value === undefined ? 'the previous value' : 'an empty line';
  return {
    id: 'eof-loop',
    severity: 'warning',
    event,
    causes: [guard],
    lesson: '/streams/lines-and-tokens/',
    message: `\`${event.isStdio ? 'feof' : 'eof'}()\`${onLine(guard)} was still false, but the read${onLine(event)} found nothing left, so the loop ran once more with ${outcome}. Make the read itself the loop's condition.`,
  };
}

function readsWhileFailed(
  episode: TraceEvent[],
  { complete, program }: History,
): StreamMistake | undefined {
  const dead = episode.filter(({ kind, before }) => kind === 'read' && before.fail);
  const [event, last] = [dead[0], dead.at(-1)];
  if (!event || !last) return undefined;
  const cause = episode.find(newlyFails);
  const before = episode.slice(episode.indexOf(cause ?? event), episode.indexOf(event));
  const checkedAfter = episode.slice(episode.indexOf(last)).some(({ kind }) => kind === 'check');

  const spins =
    dead.filter((other) => samePlace(other, last)).length >= SPINNING &&
    !(complete && checkedAfter);
  const seeks = before.some(({ op }) => op === 'seekg');
  const retries =
    before.some((other) => other.kind === 'check' && sameCall(other, event) && !other.eof) &&
    cause &&
    sameCall(cause, event);
  // Reading several values and testing once at the end is sound.
  if (!spins && !seeks && !retries && checkedAfter) return undefined;

  // So are variables that start with defaults, for the rest of a chain or the fields that a text lacks.
  const isOneChain = dead.every((read) => cause && inOneStatement(program, cause, read));
  const isShortText = cause?.eof && event.stream.includes('stringstream') && !before.some(isCheck);
  const repeats = dead.some((read) => cause && samePlace(read, cause));
  const mayBeMeant = !spins && !seeks && !retries && (isShortText || (isOneChain && !repeats));

  const word = cause?.kind === 'read' ? firstWord(`${cause.consumed}${cause.following}`) : '';
  const where = cause && cause.line !== event.line ? onLine(cause) : '';
  return {
    id: 'read-after-failure',
    severity: mayBeMeant ? 'remark' : 'warning',
    event,
    causes: [cause, before.find(({ op }) => op === 'seekg')],
    lesson: '/streams/when-a-read-fails/',
    message: `The read${onLine(event)} did nothing, because the stream had already failed${where}${word && `, at ${quote(word)}`}. It ignores every read${seeks ? ' and seek' : ''} until \`clear()\`, so test each read${word && ', and skip the bad input after you clear it'}.`,
  };
}

/** Each stretch of failure gets the most specific explanation that fits. */
export const failedStream: Detector = (history) =>
  episodes(history.events).flatMap(
    (episode) =>
      newTextOldState(episode) ??
      staleEofLoop(episode, history) ??
      readsWhileFailed(episode, history) ??
      [],
  );

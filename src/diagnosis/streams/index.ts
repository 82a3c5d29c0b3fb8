import type { TraceEvent } from '../../runner/stream-events.ts';
import { otherLines, type Diagnosis, type RunFinding } from '../evidence.ts';
import { boolAsWord } from './detectors/bool-as-word.ts';
import { charAsEof } from './detectors/char-as-eof.ts';
import { failedStream } from './detectors/failed-stream.ts';
import { fileNotOpen } from './detectors/file-not-open.ts';
import { leftoverNewline } from './detectors/leftover-newline.ts';
import { leftoverSetting } from './detectors/leftover-setting.ts';
import { negativeIntoUnsigned, partialNumber } from './detectors/numbers.ts';
import { onlyPeeks } from './detectors/only-peeks.ts';
import { flushedInput, untestedScanf, unsynchronized } from './detectors/stdio.ts';
import { wordAtSpace } from './detectors/word-at-space.ts';
import type { Detector, StreamMistake } from './history.ts';

const DETECTORS: Detector[] = [
  fileNotOpen,
  flushedInput,
  unsynchronized,
  leftoverNewline,
  wordAtSpace,
  boolAsWord,
  partialNumber,
  negativeIntoUnsigned,
  charAsEof,
  onlyPeeks,
  failedStream,
  untestedScanf,
  leftoverSetting,
];

/** `cin` and `stdin` take from the same input, so they share a history. */
function byStream(events: TraceEvent[]): TraceEvent[][] {
  const streams = new Map<string, TraceEvent[]>();
  for (const event of events) {
    const name = event.stream === 'stdin' ? 'cin' : event.stream;
    const history = streams.get(name) ?? [];
    streams.set(name, history);
    history.push(event);
  }
  return [...streams.values()];
}

/** These say that reads went on after a failure, which an earlier warning may have explained. */
const AFTERMATH = /^(read-after-failure|scanf-not-tested)$/;

/** Folds each consequence into the mistake that caused it. */
function firstCauses(mistakes: StreamMistake[]): StreamMistake[] {
  const kept: StreamMistake[] = [];
  for (const mistake of mistakes) {
    const { id, event, causes = [] } = mistake;
    const involved = [event, ...causes];
    const cause = kept.find(
      (other) =>
        other.id !== id &&
        other.severity === 'warning' &&
        (AFTERMATH.test(id) ? involved : [event]).some(
          (at) => at === other.event || other.causes?.includes(at),
        ),
    );
    if (cause) cause.causes = [...(cause.causes ?? []), event];
    else kept.push(mistake);
  }
  return kept;
}

export const streamMistakes: Diagnosis = ({ events: all, program, ending, cut, cutoff }) => {
  const complete = !cut && !cutoff && ending.kind === 'exit';
  const order = new Map(all.map((event, index) => [event, index]));
  const history = {
    all,
    order,
    program,
    complete,
    isEndless: ending.kind === 'limit' || ending.kind === 'stopped',
  };
  return (
    byStream(all)
      .flatMap((events) =>
        firstCauses(DETECTORS.flatMap((detect) => detect({ ...history, events }))),
      )
      // An operation with no line belongs to a test rather than the learner.
      .filter(({ event }) => event.line !== null)
      .map(({ event, causes = [], ...said }): RunFinding => {
        const { file, line, column, callers } = event;
        const places = causes.flatMap((cause) =>
          cause?.line ? { file: cause.file, line: cause.line } : [],
        );
        const lines = otherLines(event, [
          ...places,
          ...callers.map((at) => ({ line: parseInt(at) })),
        ]);
        const place = { file, line: line ?? undefined, column: column ?? undefined, lines };
        return { ...said, ...place, origin: 'run', at: order.get(event) ?? 0 };
      })
  );
};

import type { Execution, Program } from '../../runner/types.ts';
import type { Finding } from '../finding.ts';
import { failedStream } from './detectors/failed-stream.ts';
import { leftoverNewline } from './detectors/leftover-newline.ts';
import { leftoverSetting } from './detectors/leftover-setting.ts';
import { negativeIntoUnsigned, partialNumber } from './detectors/numbers.ts';
import { newlyFails, type Detector } from './history.ts';
import type { TraceEvent } from '../../runner/stream-events.ts';

export { influencesOn, settingLabel, type Influence } from './influences.ts';
export { summarize } from './summary.ts';
export type { TraceEvent } from '../../runner/stream-events.ts';

export interface StreamFinding extends Finding {
  event: TraceEvent;
}

export interface Trace {
  operations: TraceEvent[];
  /** In the order in which they happened, one of a kind for each line. */
  findings: StreamFinding[];
  /** The index of the first operation that set the fail bit, or -1. */
  firstFailure: number;
  /** Whether the program did more than the trace limit keeps. */
  cut: boolean;
}

const DETECTORS: Detector[] = [
  leftoverNewline,
  failedStream,
  partialNumber,
  negativeIntoUnsigned,
  leftoverSetting,
];

function byStream(events: TraceEvent[]): TraceEvent[][] {
  const streams = new Map<string, TraceEvent[]>();
  for (const event of events) {
    const history = streams.get(event.stream) ?? [];
    streams.set(event.stream, history);
    history.push(event);
  }
  return [...streams.values()];
}

/** Makes sense of an execution that was compiled with `observe: 'everything'`. */
export function analyseTrace({ source }: Program, { streamLog, ending }: Execution): Trace {
  const { events, cut } = streamLog ?? { events: [], cut: false };
  const complete = !cut && ending.kind === 'exit';
  const operations = events.filter(({ kind }) => kind !== 'check');
  const order = new Map(operations.map((event, index) => [event, index]));
  const hasLines = operations.some(({ line }) => line !== null);
  const seen = new Set<string>();
  const findings = byStream(events)
    .flatMap((history) =>
      DETECTORS.flatMap((detect) => detect({ events: history, source, complete })),
    )
    // An operation with no line, in a trace that has lines, belongs to a test rather than the learner.
    .filter(({ event }) => event.line !== null || !hasLines)
    .sort((a, b) => (order.get(a.event) ?? 0) - (order.get(b.event) ?? 0))
    .filter(({ id, severity, event }) => {
      const key = `${id} ${severity} ${event.line}`;
      return !seen.has(key) && seen.add(key);
    })
    .map((mistake): StreamFinding => ({
      ...mistake,
      origin: 'run',
      line: mistake.event.line ?? undefined,
    }));
  return { operations, findings, firstFailure: operations.findIndex(newlyFails), cut };
}

import {
  offsetOf,
  onLine,
  quote,
  type Detector,
  type StreamMistake,
  type History,
} from '../history.ts';
import { influencesOn } from '../influences.ts';
import type { TraceEvent } from '../../../runner/stream-events.ts';

/** Settings that people choose for one value. The others are as often chosen for a whole program. */
const USUALLY_FOR_ONE_VALUE = ['base', 'fill'];

const LESSONS: Record<string, string> = {
  base: '/streams/bases-and-bools/',
  notation: '/floats/precision-modes/',
  precision: '/floats/precision-modes/',
};

function inOneStatement(source: string, a: TraceEvent, b: TraceEvent): boolean {
  const [from, to] = [offsetOf(source, a), offsetOf(source, b)];
  if (from === undefined || to === undefined) return false;
  const between = source.slice(Math.min(from, to), Math.max(from, to));
  return !/;/.test(between.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'/g, ''));
}

/** Whether the function that made the setting had returned by the time of the write. */
const outlivesItsCall = (setBy: TraceEvent, write: TraceEvent): boolean =>
  setBy.callers.length > 0 && !write.callers.join().endsWith(setBy.callers.join());

function findLeftover(
  { events, source }: History,
  event: TraceEvent,
  index: number,
): StreamMistake | undefined {
  for (const { setting, label, setBy } of influencesOn(events, index)) {
    if (
      !setBy ||
      setting === 'width' ||
      setBy.line === null ||
      inOneStatement(source, setBy, event)
    )
      continue;
    const between = events
      .slice(events.indexOf(setBy), index)
      .filter(({ kind }) => kind === 'write');
    // A statement that only changes settings is meant for all that follows.
    if (!between[0] || !inOneStatement(source, setBy, between[0])) continue;
    const escaped = outlivesItsCall(setBy, event);
    if (!escaped && !between.some(({ produced }) => produced?.includes('\n'))) continue;
    return {
      id: 'leftover-setting',
      severity: USUALLY_FOR_ONE_VALUE.includes(setting) ? 'warning' : 'remark',
      event,
      lesson: LESSONS[setting] ?? '/streams/width-and-fill/',
      message: `\`${label}\`${onLine(setBy)} was still in force${onLine(event)}, so that printed ${quote(event.produced ?? '')}.`,
    };
  }
  return undefined;
}

export const leftoverSetting: Detector = (history) =>
  history.events.flatMap(
    (event, index) => (event.op === '<<' && findLeftover(history, event, index)) || [],
  );

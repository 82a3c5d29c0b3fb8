import { onLine, quote } from '../../wording.ts';
import { inOneStatement, type Detector, type StreamMistake, type History } from '../history.ts';
import { influencesOn } from '../influences.ts';
import type { TraceEvent } from '../../../runner/stream-events.ts';

/** Settings that people choose for one value. The others are as often chosen for a whole program. */
const USUALLY_FOR_ONE_VALUE = ['base', 'fill'];

const LESSONS: Record<string, string> = {
  base: '/streams/bases-and-bools/',
  notation: '/floats/precision-modes/',
  precision: '/floats/precision-modes/',
};

/** Whether the function that made the setting had returned by the time of the write. */
const outlivesItsCall = (setBy: TraceEvent, write: TraceEvent): boolean =>
  setBy.callers.length > 0 && !write.callers.join().endsWith(setBy.callers.join());

function findLeftover(
  { events, program }: History,
  event: TraceEvent,
  index: number,
): StreamMistake | undefined {
  for (const { setting, label, setBy } of influencesOn(events, index)) {
    if (
      !setBy ||
      setting === 'width' ||
      setBy.line === null ||
      inOneStatement(program, setBy, event)
    )
      continue;
    const between = events
      .slice(events.indexOf(setBy), index)
      .filter(({ kind }) => kind === 'write');
    // A statement that only changes settings is meant for all that follows.
    if (!between[0] || !inOneStatement(program, setBy, between[0])) continue;
    const escaped = outlivesItsCall(setBy, event);
    if (!escaped && !between.some(({ produced }) => produced?.includes('\n'))) continue;
    return {
      id: 'leftover-setting',
      severity: USUALLY_FOR_ONE_VALUE.includes(setting) ? 'warning' : 'remark',
      event,
      causes: [setBy],
      lesson: LESSONS[setting] ?? '/streams/width-and-fill/',
      message: `\`${label}\`${onLine(setBy)} was still in force${onLine(event)}, so that printed ${quote(event.produced ?? '')}. Set it back after the value that it is meant for.`,
    };
  }
  return undefined;
}

export const leftoverSetting: Detector = (history) =>
  history.events.flatMap(
    (event, index) => (event.op === '<<' && findLeftover(history, event, index)) || [],
  );

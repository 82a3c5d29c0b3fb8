import type { StreamLog } from '../../../stream-events.ts';
import type { SourcePosition } from './lines.ts';
import type { TraceMessage } from './recorder.ts';

type FindLines = (offsets: number[]) => Promise<(SourcePosition | null)[]>;

/** Joins what a watched program posted with the source lines of its calls. */
export async function toStreamLog(
  messages: TraceMessage[],
  findLines: FindLines,
): Promise<StreamLog> {
  const offsets = [...new Set(messages.flatMap((message) => message.offsets ?? []))];
  const found = offsets.length > 0 ? await findLines(offsets) : [];
  const positions = new Map(offsets.map((offset, index) => [offset, found[index]]));
  const events = messages.flatMap(({ event, offsets: stack = [] }) => {
    if (!event) return [];
    const [place, ...callers] = stack.flatMap((offset) => positions.get(offset) ?? []);
    return { ...event, ...place, callers: callers.map(({ line, column }) => `${line}:${column}`) };
  });
  return { events, cut: messages.some(({ event }) => !event) };
}

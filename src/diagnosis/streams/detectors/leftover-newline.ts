import { offsetOf, onLine, samePlace, type Detector, type StreamMistake } from '../history.ts';
import type { TraceEvent } from '../../../runner/stream-events.ts';

/** Whether the source throws the line away, or is ready for it to be empty. */
function expectsEmptyLine(source: string, getline: TraceEvent): boolean {
  const offset = offsetOf(source, getline);
  if (offset === undefined) return false;
  const call = /^(?:std::)?getline\s*\([^,;]*,\s*(\w+)\s*\)/.exec(source.slice(offset));
  if (!call) return false;
  const rest = source
    .slice(offset + call[0].length)
    .replace(/\/\/.*|"(?:\\.|[^"\\\n])*"(?<!"")/g, '');
  const name = `\\b${call[1]}\\b`;
  const nextUse = rest.search(name);
  const isOverwritten = /getline\s*\([^,;]*,\s*$|>>\s*$/.test(rest.slice(0, nextUse));
  const isTested = new RegExp(
    `${name}\\s*(\\.\\s*(empty|find_first_not_of)\\b|[=!]=\\s*""|\\.\\s*(size|length)\\(\\)\\s*[=!>])`,
  ).test(rest);
  return nextUse < 0 || isOverwritten || isTested;
}

export const leftoverNewline: Detector = ({ events, source }) => {
  const reads = events.filter(
    ({ kind, op }) => (kind === 'read' && op !== 'peek') || op === 'str' || op === 'seekg',
  );
  const restsOfLines = reads.flatMap((event, index) => {
    const previous = reads[index - 1];
    const follows = previous?.op === '>>' && !previous.fail && !previous.consumed?.endsWith('\n');
    return follows && event.op === 'getline' && event.delimiter === '\n' && !event.fail
      ? { event, previous }
      : [];
  });
  const isBlank = ({ consumed = '' }: TraceEvent): boolean => consumed.trim() === '';
  const withText = restsOfLines.filter(({ event }) => !isBlank(event));
  return restsOfLines
    .filter(({ event }) => isBlank(event) && !expectsEmptyLine(source, event))
    .filter(({ event }) => !withText.some((other) => samePlace(other.event, event)))
    .map(({ event, previous }): StreamMistake => ({
      id: 'leftover-newline',
      severity: 'warning',
      event,
      lesson: '/streams/lines-and-tokens/',
      message: `\`getline\`${onLine(event)} read only the newline that \`>>\`${onLine(previous)} left behind, so its string is empty.`,
    }));
};

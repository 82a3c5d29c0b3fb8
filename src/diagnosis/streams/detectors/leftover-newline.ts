import type { TraceEvent } from '../../../runner/stream-events.ts';
import type { Program } from '../../../runner/types.ts';
import { onLine } from '../../wording.ts';
import {
  isPrompted,
  movesIn,
  samePlace,
  sourceAround,
  type Detector,
  type StreamMistake,
} from '../history.ts';

/** How a read names a plain variable that it fills, from where the read is placed. */
const FUNCTION_TARGET =
  /^(?:std::)?(?:getline\s*\([^,;]*,|fgets\s*\(|scanf\s*\(\s*"%c"\s*,\s*&)\s*(\w+)\s*[,)]/;
const MEMBER_TARGET = /^get(?:line)?\s*\(\s*(\w+)\s*[,)]/;
const ASSIGNED = /(\w+)\s*=\s*(?:\(\w+\)\s*|[\w:]+\.)?$/;

/** Whether the source throws the text away, or is ready for it to be empty. */
function expectsNothing(program: Program, read: TraceEvent): boolean {
  const [before, after] = sourceAround(program, read);
  const call = (before.endsWith('.') ? MEMBER_TARGET : FUNCTION_TARGET).exec(after);
  const variable = call?.[1] ?? ASSIGNED.exec(before.slice(-80))?.[1];
  if (!variable) return false;
  const rest = after
    .slice(call ? after.indexOf(')') : 0)
    .replace(/\/\/.*|"(?:\\.|[^"\\\n])*"(?<!"")/g, '');
  const name = `\\b${variable}\\b`;
  const nextUse = rest.search(name);
  const isOverwritten =
    /(getline\s*\([^,;]*,|getline\s*\(|fgets\s*\(|get\s*\(|>>|&)\s*$/.test(
      rest.slice(0, nextUse),
    ) || /^\w+\s*=[^=]/.test(rest.slice(nextUse));
  const isTested = new RegExp(
    `${name}\\s*(\\.\\s*(empty|find_first_not_of)\\b|(\\[0\\]\\s*|\\)\\s*)?[=!]=\\s*(""|'\\\\n')|\\.\\s*(size|length)\\(\\)\\s*[=!>])|isspace\\s*\\(.*${name}`,
  ).test(rest);
  const isCallers = new RegExp(`\\w\\s*[&*]\\s*${name}`).test(before);
  return (nextUse < 0 && !isCallers) || isOverwritten || isTested;
}

function stopsBeforeNewline(read: TraceEvent): boolean {
  const { op, fail, bad, consumed = '' } = read;
  const takesAnswer = op === '>>' || /^f?scanf$/.test(op) || readsCharacter(read);
  return takesAnswer && !fail && !bad && /\S$/.test(consumed);
}

const readsLine = ({ op, delimiter, format = '' }: TraceEvent): boolean =>
  (op === 'getline' && delimiter === '\n') || op === 'fgets' || /^%\d*\[\^\n\]/.test(format);

const readsCharacter = ({ op, type, use, format = '' }: TraceEvent): boolean =>
  format.startsWith('%c') ||
  (op === 'get' && type === 'char') ||
  (/^f?get(c|char)?$/.test(op) && !type && use === 'stored');

function explain(event: TraceEvent, previous: TraceEvent): StreamMistake {
  const { op, format, isStdio } = event;
  const left = `the newline that \`${previous.op}\`${onLine(previous)} left behind`;
  const skip = isStdio
    ? "Read up to the newline first, with `while ((c = getchar()) != '\\n' && c != EOF) {}`."
    : 'Skip it first, with `>> std::ws`.';
  let message = `\`${op}\`${onLine(event)} read only ${left}, so its ${isStdio ? 'line' : 'string'} is empty. ${skip}`;
  if (format) {
    const conversion = format.startsWith('%c') ? '`%c`' : '`%[`';
    message = `${conversion}${onLine(event)} ${event.fail ? 'stopped at' : 'took'} ${left}, because it does not skip white space. Put a space before it in the format.`;
  } else if (readsCharacter(event)) {
    message = `\`${op}\`${onLine(event)} took ${left}, not the next answer. ${isStdio ? 'Use `scanf(" %c", &c)`' : 'Use `>>`'}, which skips white space.`;
  }
  const lesson = isStdio
    ? '/scanf-and-printf/#the-newline-stays-behind'
    : '/streams/lines-and-tokens/';
  return {
    id: 'leftover-newline',
    severity: 'warning',
    event,
    causes: [previous],
    lesson,
    message,
  };
}

export const leftoverNewline: Detector = (history) => {
  const { events, program } = history;
  const reads = movesIn(events);
  const restsOfLines = reads.flatMap((event, index) => {
    const previous = reads[index - 1];
    if (!previous || !stopsBeforeNewline(previous)) return [];
    const isAsked = isPrompted(history, event);
    // One character after another is how a program walks through text, unless it asks for each.
    if (readsCharacter(previous) && !isAsked) return [];
    if (readsLine(event))
      return event.bad || (event.fail && (!event.format || event.eof)) ? [] : { event, previous };
    const next = reads[index + 1];
    const isLoop = next && samePlace(next, event) && !isAsked;
    const isConsole = event.stream === 'cin' || event.stream === 'stdin';
    return readsCharacter(event) && isConsole && !event.fail && !isLoop ? { event, previous } : [];
  });
  const isBlank = (event: TraceEvent): boolean =>
    readsCharacter(event) ? /^\r?\n|^\r$/.test(event.consumed ?? '') : !event.consumed?.trim();
  const withText = restsOfLines.filter(({ event }) => !isBlank(event) && readsLine(event));
  const isDiscarded = (event: TraceEvent): boolean =>
    event.format !== undefined && event.targets?.length === 0;
  return restsOfLines
    .filter(({ event }) => isBlank(event) && !isDiscarded(event) && !expectsNothing(program, event))
    .filter(({ event }) => !withText.some((other) => samePlace(other.event, event)))
    .map(({ event, previous }) => explain(event, previous));
};

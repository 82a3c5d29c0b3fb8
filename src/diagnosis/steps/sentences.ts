import { HOW, NONE, STEP, type StepLog } from '../../runner/steps.ts';
import type { ShownVariable, Timeline } from './timeline.ts';

const LONGEST_QUOTED = 40;
const MOST_NAMED = 3;

const count = (number: number): string => number.toLocaleString('en');
const code = (text: string): string => `\`${text}\``;

function listed(items: string[]): string {
  const named = items.length > MOST_NAMED ? [...items.slice(0, MOST_NAMED - 1), 'more'] : items;
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} and ${named.at(-1)}` : named.join('');
}

/** Says what a log leaves out, if anything. */
export function limitNote({ steps, lines, isUnfinished }: StepLog): string | undefined {
  const gaps = steps.flatMap((row, step) => (row[3] ? step : []));
  const linesIn = (from: number, to?: number): number =>
    steps.slice(from, to).filter((row) => row[2] === STEP.line).length;
  const kept = linesIn(0);
  if (kept === lines && !isUnfinished) return undefined;
  const ran = isUnfinished
    ? `The trace stopped after ${count(lines)} steps, before the program ended.`
    : `This run took ${count(lines)} steps, which is past the limit.`;
  if (kept === lines) return ran;
  const first = linesIn(0, gaps[0]);
  return `${ran} ${isUnfinished ? 'It' : 'The trace'} keeps the first ${count(first)}${kept > first ? ` and the last ${count(kept - first)}` : ''}.`;
}

/** The variables that were written since the line before, or by this stream operation. */
export function justChanged(
  timeline: Timeline,
  step: number,
  variables: ShownVariable[],
): ShownVariable[] {
  if (timeline.omittedBefore(step) > 0) return [];
  const after = (timeline.isLine(step) ? timeline.earlierLine(step) : undefined) ?? step - 1;
  return variables.filter(
    ({ since, how, kind }) =>
      since > after &&
      (how !== HOW.declared || kind === 'local') &&
      timeline.omittedBefore(since) === 0,
  );
}

function clause(variable: ShownVariable, isAlone: boolean): string {
  const { how, text, hasValue, refersTo, isReference, isLocked, kind } = variable;
  const name = code(variable.name);
  const value =
    hasValue && text.length <= LONGEST_QUOTED && !/[`(→]|position \d|^good$/.test(text)
      ? code(text)
      : '';
  if (how === HOW.initialized && isReference && refersTo)
    return `made ${name} refer to ${code(refersTo)}`;
  if (how === HOW.declared) return `declared ${name} without a value`;
  if (how === HOW.assigned) return value ? `assigned ${value} to ${name}` : `assigned to ${name}`;
  if (how === HOW.changed) return value ? `changed ${name} to ${value}` : `changed ${name}`;
  const initialized = `initialized ${name}${value && ` with ${value}`}`;
  if (isAlone && kind === 'static')
    return `${initialized}; a ${code('static')} is initialized only once`;
  return isAlone && isLocked ? `${initialized}; it is const, so it cannot change now` : initialized;
}

/** One sentence on what led to a line step. It has `code` between backticks. */
export function sentenceAt(timeline: Timeline, step: number, changed: ShownVariable[]): string {
  const omitted = timeline.omittedBefore(step);
  if (omitted > 0) return `${count(omitted)} steps before this one are left out.`;
  const [call, caller] = timeline.callsAt(step, 2);
  const earlier = timeline.earlierLine(step);
  if (earlier === undefined && caller && call) {
    const given = changed.filter(({ kind }) => kind === 'parameter').map(({ name }) => code(name));
    const called = call.name === 'lambda' ? 'a lambda' : code(call.name);
    return `Line ${caller.place?.line} called ${called}${given.length > 0 ? ` and initialized ${listed(given)}` : ''}.`;
  }

  const told = changed.filter(({ kind, how }) => kind !== 'parameter' || how !== HOW.initialized);
  const line = timeline.placeAt(earlier ?? told.at(-1)?.writer ?? NONE)?.line;
  // What a line declares matters more than the stream that it read from.
  const clauses = told
    .sort((a, b) => a.how - b.how)
    .map((variable) => clause(variable, told.length === 1));
  if (line && clauses.length > 0) return `Line ${line} ${listed(clauses)}.`;
  if (line) return `Line ${line} is done.`;
  if (call?.isStartup) return `Globals are initialized before ${code('main')} starts.`;
  return `${code(call?.name ?? 'main')} starts here.`;
}

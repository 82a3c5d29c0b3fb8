import { once } from 'node:events';
import { Timeline, type ShownVariable } from '../diagnosis/steps/timeline.ts';
import { limitNote } from '../diagnosis/steps/sentences.ts';
import type { StepLog } from '../runner/steps.ts';
import { safeLine } from './terminal.ts';

const LINES_PER_WRITE = 1000;

const describe = ({ name, text, refersTo }: ShownVariable): string =>
  `${name} = ${text}${refersTo ? ` (refers to ${refersTo})` : ''}`;

function* linesOf(timeline: Timeline, asJson: boolean): Iterable<string> {
  let [omitted, separator] = [0, ''];
  if (asJson) yield '[';
  for (let step = 0; step < timeline.length; step++) {
    omitted += timeline.omittedBefore(step);
    if (!timeline.isLine(step)) continue;
    const [line, name] = [timeline.placeAt(step)?.line, timeline.callsAt(step, 1)[0]?.name];
    const inScope = timeline.variablesAt(step).filter(({ isHidden }) => !isHidden);
    if (asJson) {
      const variables = Object.fromEntries(inScope.map(({ name, text }) => [name, text]));
      yield `${separator}\n${JSON.stringify({ line, function: name, variables })}`;
    } else {
      if (omitted > 0) yield `       (${omitted} steps left out)\n`;
      yield `${safeLine(`${String(line).padStart(5)}  ${name}  ${inScope.map(describe).join('; ')}`).trimEnd()}\n`;
    }
    [omitted, separator] = [0, ','];
  }
  if (asJson) yield '\n]\n';
}

/** Prints each line that ran, with the variables as they were before it. */
export async function printSteps(log: StepLog, asJson: boolean): Promise<void> {
  let waiting: string[] = [];
  for (const line of linesOf(new Timeline(log), asJson)) {
    if (waiting.push(line) < LINES_PER_WRITE) continue;
    if (!process.stdout.write(waiting.join(''))) await once(process.stdout, 'drain');
    waiting = [];
  }
  process.stdout.write(waiting.join(''));
  const note = limitNote(log);
  if (note) console.error(note);
}

import {
  initialState,
  runOperations,
  shortest,
  type Library,
  type Step,
  type StreamState,
  type Value,
  type ValueType,
} from '../../../src/core/index.ts';
import { quote } from '../cpp/program.ts';
import type { Read, Variable } from './tokens.ts';

export interface StepperState {
  input: string;
  reads: string[];
  step: number;
}

/** Everything as it stands after some number of reads. */
export interface Moment {
  state: StreamState;
  /** Each variable's value as a C++ literal. */
  values: Record<string, string>;
  last?: { read: Read; step: Step; before: StreamState };
}

export function literalOf(value: Value, type: ValueType): string {
  if (typeof value === 'string') return quote(value, type === 'string' ? '"' : "'");
  return type === 'float' || type === 'double' ? shortest(Number(value), type) : String(value);
}

export function variablesOf(reads: Read[]): Variable[] {
  return [
    ...new Map(
      reads.flatMap(({ variable }) => (variable ? [[variable.name, variable] as const] : [])),
    ).values(),
  ];
}

/** One moment before the first read, and one after each. */
export function momentsOf(input: string, reads: Read[], library: Library): [Moment, ...Moment[]] {
  const start = initialState({ kind: 'istringstream', text: input, library });
  const steps = runOperations(
    reads.map(({ operation }) => operation),
    start,
  );
  let moment: Moment = {
    state: start,
    values: Object.fromEntries(
      variablesOf(reads).map(({ name, initial, type }) => [name, literalOf(initial, type)]),
    ),
  };
  const moments: [Moment, ...Moment[]] = [moment];
  for (const [index, read] of reads.entries()) {
    const step = steps[index];
    if (!step) break;
    const values = { ...moment.values };
    if (read.variable && step.stored !== undefined)
      values[read.variable.name] = literalOf(step.stored, read.variable.type);
    moment = { state: step.state, values, last: { read, step, before: moment.state } };
    moments.push(moment);
  }
  return moments;
}

export function looksTheSame(a: Moment, b: Moment): boolean {
  const look = ({ state, values, last }: Moment): string =>
    JSON.stringify([state.position, state.eof, state.fail, state.bad, values, last?.step.returned]);
  return look(a) === look(b);
}

import { z } from 'zod';
import { attempt } from '../cpp/parsed.ts';
import type { Challenge, Shortfall } from './goal.ts';

export interface CommonProps<State> {
  start: State;
  title?: string | undefined;
  shareable?: boolean | undefined;
}

export const commonProps = {
  title: z.string().min(1).optional(),
  shareable: z.boolean().optional(),
};

export const challengeProps = {
  id: z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'Expected lower-case words joined by hyphens'),
  task: z.string().min(1),
  hint: z.string().min(1).optional(),
};

/** A string that `parse` does not refuse. */
export function checkedText(parse: (text: string) => unknown): z.ZodString {
  return z.string().superRefine((text, context) => {
    const { problem } = attempt(() => parse(text));
    if (problem) context.addIssue({ code: 'custom', message: `Found ${text}. ${problem}` });
  });
}

export function propsError(widget: string, problem: string): Error {
  return new Error(`<${widget}>: ${problem}\nThe props are described in docs/teaching/widgets.md.`);
}

export function parseProps<Schema extends z.ZodType>(
  widget: string,
  schema: Schema,
  props: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(props);
  if (parsed.success) return parsed.data;
  throw propsError(
    widget,
    `wrong props in ${JSON.stringify(props)}\n${z.prettifyError(parsed.error)}`,
  );
}

interface Proof {
  atStart: Shortfall;
  withSolution: Shortfall;
  answer: string;
}

const tasksById = new Map<string, string>();

/** Two challenges with one id would share a record. The dev server sees each edit as a second one. */
function claimId(widget: string, id: string, task: string): void {
  const earlier = tasksById.get(id) ?? task;
  if (import.meta.env?.PROD && earlier !== task) {
    throw propsError(widget, `the id "${id}" already belongs to the challenge "${earlier}"`);
  }
  tasksById.set(id, task);
}

/** The challenge as the island gets it, once it is shown to be both solvable and unsolved. */
export function provenChallenge<Goal>(
  widget: string,
  { id, task, hint, want }: Omit<Challenge<Goal>, 'answer'>,
  { atStart, withSolution, answer }: Proof,
): Challenge<Goal> {
  if (withSolution !== undefined) {
    throw propsError(
      widget,
      `the solution of challenge "${id}" does not solve it. ${withSolution}`,
    );
  }
  if (atStart === undefined) {
    throw propsError(widget, `challenge "${id}" is already solved by its starting state.`);
  }
  claimId(widget, id, task);
  return { id, task, hint, want, answer };
}

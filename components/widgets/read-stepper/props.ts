import { z } from 'zod';
import { LIBRARIES, toBytes } from '../../../src/core/index.ts';
import { attempt } from '../cpp/parsed.ts';
import { quote } from '../cpp/program.ts';
import type { Challenge } from '../frame/goal.ts';
import {
  challengeProps,
  commonProps,
  parseProps,
  propsError,
  provenChallenge,
  type CommonProps,
} from '../frame/props.ts';
import { code } from '../parts/wording.ts';
import { shortfall, type Goal } from './goal.ts';
import type { StepperState } from './run.ts';
import { MAX_INPUT_BYTES, MAX_READS, MAX_TOKEN_LENGTH, parseReads } from './tokens.ts';

export interface IslandProps extends CommonProps<StepperState> {
  challenge?: (Challenge<Goal> & { edit: 'reads' | 'input' }) | undefined;
}

const NAME = 'ReadStepper';
const input = z
  .string()
  .refine(
    (text) => toBytes(text).length <= MAX_INPUT_BYTES,
    `Expected up to ${MAX_INPUT_BYTES} bytes`,
  );
const reads = z
  .array(z.string().max(MAX_TOKEN_LENGTH))
  .max(MAX_READS)
  .superRefine((tokens, context) => {
    const { problem } = attempt(() => parseReads(tokens));
    if (problem) context.addIssue({ code: 'custom', message: problem });
  });

const schema = z.strictObject({
  ...commonProps,
  input,
  reads,
  step: z.int().min(0).default(0),
  challenge: z
    .strictObject({
      ...challengeProps,
      want: z
        .strictObject({ values: z.array(z.string()), fail: z.boolean(), eof: z.boolean() })
        .partial(),
      solution: z.union([reads, input]),
    })
    .optional(),
});
export type AuthorProps = z.input<typeof schema>;

export function islandProps(authored: unknown): IslandProps {
  const { title, shareable, challenge, ...start } = parseProps(NAME, schema, authored);
  if (start.step > start.reads.length)
    throw propsError(
      NAME,
      `\`step\` is ${start.step}, but there are only ${start.reads.length} reads.`,
    );
  if (!challenge) return { title, shareable, start };
  const { want, solution } = challenge;
  const edit = typeof solution === 'string' ? 'input' : 'reads';
  const proven = provenChallenge(NAME, challenge, {
    atStart: shortfall(start, want),
    withSolution: LIBRARIES.map((library) =>
      shortfall({ ...start, [edit]: solution }, want, [library]),
    ).find(Boolean),
    answer: typeof solution === 'string' ? code(quote(solution)) : solution.map(code).join(', '),
  });
  return { title, shareable, start, challenge: { ...proven, edit } };
}

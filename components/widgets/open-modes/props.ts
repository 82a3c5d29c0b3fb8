import { z } from 'zod';
import type { Challenge } from '../frame/goal.ts';
import {
  challengeProps,
  commonProps,
  parseProps,
  provenChallenge,
  type CommonProps,
} from '../frame/props.ts';
import { code } from '../parts/wording.ts';
import {
  declaration,
  MAX_TEXT_LENGTH,
  MODES,
  shortfall,
  STREAMS,
  type Goal,
  type OpenState,
} from './model.ts';

export interface IslandProps extends CommonProps<OpenState> {
  challenge?: Challenge<Goal> | undefined;
}

const NAME = 'OpenModes';
const text = z
  .string()
  .max(MAX_TEXT_LENGTH)
  .regex(/^[^\r\n]*$/, 'Expected one line');
const stream = z.enum(STREAMS);
const modes = z.array(z.enum(MODES));

const schema = z.strictObject({
  ...commonProps,
  stream: stream.default('ofstream'),
  modes: modes.default([]),
  file: text.nullable().default('abcd'),
  write: text.default('X'),
  seek: z.boolean().default(false),
  challenge: z
    .strictObject({
      ...challengeProps,
      want: z.strictObject({
        file: z.string().nullable().optional(),
        opens: z.boolean().default(true),
      }),
      solution: z.strictObject({ stream: stream.optional(), modes }),
    })
    .optional(),
});
export type AuthorProps = z.input<typeof schema>;

export function islandProps(authored: unknown): IslandProps {
  const { title, shareable, challenge, file, ...rest } = parseProps(NAME, schema, authored);
  const start: OpenState = { ...rest, exists: file !== null, file: file ?? 'abcd' };
  if (!challenge) return { title, shareable, start };
  const solved = { ...start, ...challenge.solution };
  const proven = provenChallenge(NAME, challenge, {
    atStart: shortfall(start, challenge.want),
    withSolution: shortfall(solved, challenge.want),
    answer: code(declaration(solved)),
  });
  return { title, shareable, start, challenge: proven };
}

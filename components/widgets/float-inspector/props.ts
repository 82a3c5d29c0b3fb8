import { z } from 'zod';
import { FLOAT_FORMATS, Rational } from '../../../src/core/index.ts';
import { MAX_NUMBER_LENGTH } from '../cpp/number.ts';
import { store } from '../cpp/stored.ts';
import type { Challenge } from '../frame/goal.ts';
import {
  challengeProps,
  checkedText,
  commonProps,
  parseProps,
  provenChallenge,
  type CommonProps,
} from '../frame/props.ts';
import { code } from '../parts/wording.ts';
import {
  FORMATS,
  inspect,
  KINDS,
  SECTIONS,
  shortfall,
  type Goal,
  type Inspected,
  type InspectorState,
} from './model.ts';

export interface IslandProps extends CommonProps<InspectorState> {
  show: (typeof SECTIONS)[number][];
  challenge?: (Challenge<Goal> & { bitsOnly: boolean }) | undefined;
}

const NAME = 'FloatInspector';
const number = checkedText((text) => store(text, 'double')).max(MAX_NUMBER_LENGTH);
const exact = z
  .string()
  .refine((text) => Rational.parse(text) !== null, 'Expected a decimal or a fraction');

const schema = z.strictObject({
  ...commonProps,
  value: number,
  format: z.enum(FORMATS).default('double'),
  show: z.array(z.enum(SECTIONS)).optional(),
  challenge: z
    .strictObject({
      ...challengeProps,
      want: z.strictObject({ value: exact, gap: exact, kind: z.enum(KINDS) }).partial(),
      solution: number,
      bitsOnly: z.boolean().default(false),
    })
    .optional(),
});
export type AuthorProps = z.input<typeof schema>;

function describeBits({ format, negative, exponentField, fractionField }: Inspected): string {
  const { exponentBits, fractionBits } = FLOAT_FORMATS[format];
  const binary = (field: number | bigint, size: number): string =>
    code(field.toString(2).padStart(size, '0'));
  return `Sign ${binary(Number(negative), 1)}, exponent ${binary(exponentField, exponentBits)}, fraction ${binary(fractionField, fractionBits)}.`;
}

export function islandProps(authored: unknown): IslandProps {
  const { value, format, show, challenge, ...common } = parseProps(NAME, schema, authored);
  const start = { format, text: value, bits: null };
  if (!challenge) return { ...common, start, show: show ?? [...SECTIONS] };
  const solved = inspect({ ...start, text: challenge.solution });
  const proven = provenChallenge(NAME, challenge, {
    atStart: shortfall(inspect(start), challenge.want),
    withSolution: shortfall(solved, challenge.want),
    answer: challenge.bitsOnly ? describeBits(solved) : code(challenge.solution),
  });
  return {
    ...common,
    start,
    show: show ?? [],
    challenge: { ...proven, bitsOnly: challenge.bitsOnly },
  };
}

import { z } from 'zod';
import { LIBRARIES } from '../../../src/core/index.ts';
import { evaluate, MAX_NUMBER_LENGTH } from '../cpp/number.ts';
import type { Challenge } from '../frame/goal.ts';
import {
  challengeProps,
  checkedText,
  commonProps,
  parseProps,
  propsError,
  provenChallenge,
  type CommonProps,
} from '../frame/props.ts';
import { code } from '../parts/wording.ts';
import { runChain, shortfall, type Chain } from './chain.ts';
import { MAX_PRECISION, NOTATIONS, type Compare } from './compare.ts';
import { MAX_LINKS, MAX_TOKEN_LENGTH, parseLink } from './tokens.ts';

export interface LabState extends Chain {
  mode: 'chain' | 'compare';
  /** The link that is explained. */
  selected: number;
  compare: Compare;
}

export interface IslandProps extends CommonProps<LabState> {
  bothModes: boolean;
  challenge?: Challenge<string> | undefined;
}

const NAME = 'FormatLab';
const chain = z.array(checkedText(parseLink).max(MAX_TOKEN_LENGTH)).max(MAX_LINKS);

const schema = z.strictObject({
  ...commonProps,
  chain: chain.optional(),
  initial: z.string().max(MAX_TOKEN_LENGTH).default(''),
  ate: z.boolean().default(false),
  compare: z
    .strictObject({
      value: checkedText(evaluate).max(MAX_NUMBER_LENGTH),
      notation: z.enum(NOTATIONS).default('general'),
      precision: z.int().min(0).max(MAX_PRECISION).nullable().default(null),
    })
    .optional(),
  challenge: z.strictObject({ ...challengeProps, want: z.string(), solution: chain }).optional(),
});
export type AuthorProps = z.input<typeof schema>;

/** The first value that a setting shapes has the most to tell. */
function firstToExplain(setup: Chain): number {
  const kinds = runChain(setup, 'libstdc++').traces.map(({ link }) => link.value?.kind);
  const shaped = kinds.indexOf('value', Math.max(kinds.indexOf('manipulator'), 0));
  return Math.max(shaped < 0 ? kinds.indexOf('value') : shaped, 0);
}

function prove(
  challenge: NonNullable<z.output<typeof schema>['challenge']>,
  start: Chain,
): Challenge<string> {
  const solved = { ...start, chain: challenge.solution };
  return provenChallenge(NAME, challenge, {
    atStart: shortfall(start, start, challenge.want),
    withSolution: LIBRARIES.map((library) =>
      shortfall(solved, start, challenge.want, [library]),
    ).find(Boolean),
    answer: challenge.solution.map(code).join(', '),
  });
}

export function islandProps(authored: unknown): IslandProps {
  const { chain, initial, ate, compare, challenge, ...common } = parseProps(NAME, schema, authored);
  if (!chain && (challenge || !compare))
    throw propsError(
      NAME,
      challenge ? 'a challenge needs `chain`.' : 'give it `chain`, `compare` or both.',
    );
  const setup = { chain: chain ?? [], initial, ate };
  const start: LabState = {
    ...setup,
    mode: chain ? 'chain' : 'compare',
    selected: firstToExplain(setup),
    compare: compare ?? { value: '0.1', notation: 'general', precision: null },
  };
  return {
    ...common,
    start,
    bothModes: Boolean(chain && compare),
    challenge: challenge && prove(challenge, setup),
  };
}

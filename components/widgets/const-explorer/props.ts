import { z } from 'zod';
import {
  challengeProps,
  commonProps,
  parseProps,
  propsError,
  provenChallenge,
  type CommonProps,
} from '../frame/props.ts';
import { LOOKUP_RESULTS, SCOPES, SPELLINGS, USINGS, type Lookup } from './lookup.ts';
import {
  MAX_INPUT_LENGTH,
  shortfall,
  TRAITS,
  type ConstChallenge,
  type ConstState,
  type Trait,
} from './state.ts';
import { WAY_NAMES, type WayName } from './ways.ts';

const NAME = 'ConstExplorer';
const way = z.enum(WAY_NAMES);
const lookupParts = z
  .strictObject({
    declare: z.array(z.enum(SCOPES)),
    using: z.enum(USINGS),
    name: z.enum(SPELLINGS),
  })
  .partial();

const schema = z.strictObject({
  ...commonProps,
  way: way.optional(),
  ways: z
    .array(way)
    .min(1)
    .default([...WAY_NAMES]),
  input: z.string().max(MAX_INPUT_LENGTH).default('42'),
  lookup: lookupParts.optional(),
  challenge: z
    .strictObject({
      ...challengeProps,
      want: z.union([
        z.array(z.enum(Object.keys(TRAITS) as Trait[])).min(1),
        z.enum(LOOKUP_RESULTS),
      ]),
      solution: z.union([way, lookupParts]),
      edit: z.array(lookupParts.keyof()).min(1).optional(),
    })
    .optional(),
});
type Parsed = z.output<typeof schema>;
export type AuthorProps = z.input<typeof schema>;

export interface IslandProps extends CommonProps<ConstState> {
  ways: WayName[];
  bothModes: boolean;
  challenge?: ConstChallenge | undefined;
}

function describe({ declare, using, name }: Lookup): string {
  const scopes = declare.join(', ') || 'no scope';
  return `Declare \`x\` in: ${scopes}. Using: ${using}. Print \`${name}\`.`;
}

function prove(
  challenge: NonNullable<Parsed['challenge']>,
  start: ConstState,
  ways: WayName[],
): ConstChallenge {
  const { want, solution, edit } = challenge;
  const isWay = start.mode === 'way';
  if (Array.isArray(want) !== isWay || (typeof solution === 'string') !== isWay) {
    throw propsError(
      NAME,
      'with `way`, `want` is a list and `solution` a way; with `lookup`, `want` is one word and `solution` an object.',
    );
  }
  const locked =
    typeof solution === 'string'
      ? !ways.includes(solution)
      : edit && Object.keys(solution).some((key) => !edit.includes(key as keyof Lookup));
  if (locked)
    throw propsError(
      NAME,
      `the solution of challenge "${challenge.id}" needs a choice that \`ways\` or \`edit\` withholds.`,
    );

  const solved =
    typeof solution === 'string'
      ? { ...start, way: solution }
      : { ...start, lookup: { ...start.lookup, ...solution } };
  const answer = isWay ? `Choose \`${solved.way}\`.` : describe(solved.lookup);
  const proof = { atStart: shortfall(start, want), withSolution: shortfall(solved, want), answer };
  return { ...provenChallenge(NAME, challenge, proof), edit };
}

export function islandProps(authored: unknown): IslandProps {
  const { way, ways, input, lookup, challenge, ...common } = parseProps(NAME, schema, authored);
  if (!way && !lookup) throw propsError(NAME, 'give it `way`, `lookup` or both.');
  if (way && !ways.includes(way))
    throw propsError(NAME, `\`ways\` leaves out the starting way, ${way}.`);
  const start: ConstState = {
    mode: way ? 'way' : 'lookup',
    way: way ?? 'copy',
    input,
    step: 0,
    lookup: { declare: [], using: 'none', name: 'x', ...lookup },
  };
  const bothModes = Boolean(way && lookup);
  return {
    ...common,
    start,
    ways,
    bothModes,
    challenge: challenge && prove(challenge, start, ways),
  };
}

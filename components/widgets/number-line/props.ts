import { z } from 'zod';
import { MAX_NUMBER_LENGTH } from '../cpp/number.ts';
import { attempt } from '../cpp/parsed.ts';
import { commonProps, parseProps, propsError, type CommonProps } from '../frame/props.ts';
import { lineOf, MAX_DECIMALS, MEASURES, type LineState } from './model.ts';

const NAME = 'NumberLine';
const number = z.string().max(MAX_NUMBER_LENGTH);

const schema = z.strictObject({
  ...commonProps,
  value: number,
  format: z.enum(['float', 'double']).default('double'),
  decimals: z.int().min(0).max(MAX_DECIMALS).optional(),
  other: number.optional(),
  tolerance: number.default('0'),
  measure: z.enum(MEASURES).default('absolute'),
});
export type AuthorProps = z.input<typeof schema>;

export interface IslandProps extends CommonProps<LineState> {
  allModes: boolean;
}

export function islandProps(authored: unknown): IslandProps {
  const { title, shareable, decimals, other, ...rest } = parseProps(NAME, schema, authored);
  const modes: LineState['mode'][] = [];
  if (decimals !== undefined) modes.push('rounding');
  if (other !== undefined) modes.push('comparing');
  const start: LineState = {
    ...rest,
    mode: modes[0] ?? 'spacing',
    decimals: decimals ?? 2,
    other: other ?? rest.value,
    zoomOut: null,
  };
  const { problem } = attempt(() => lineOf({ ...start, mode: 'comparing' }));
  if (problem) throw propsError(NAME, `wrong props in ${JSON.stringify(authored)}\n${problem}`);
  return { title, shareable, start, allModes: modes.length > 1 };
}

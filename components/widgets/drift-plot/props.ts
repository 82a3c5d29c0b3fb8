import { z } from 'zod';
import { checkedText, commonProps, parseProps, type CommonProps } from '../frame/props.ts';
import { MAX_AMOUNT_LENGTH, MAX_COUNT, parseAmount, SUMS, type DriftState } from './model.ts';

const schema = z.strictObject({
  ...commonProps,
  amount: checkedText(parseAmount).max(MAX_AMOUNT_LENGTH).default('0.01'),
  count: z.int().min(1).max(MAX_COUNT).default(100_000),
  sums: z
    .array(z.enum(SUMS))
    .min(1)
    .default([...SUMS]),
});
export type AuthorProps = z.input<typeof schema>;

export function islandProps(authored: unknown): CommonProps<DriftState> {
  const { title, shareable, ...start } = parseProps('DriftPlot', schema, authored);
  return { title, shareable, start };
}

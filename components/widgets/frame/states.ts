import * as z from 'zod/mini';
import { FLOAT_FORMATS } from '../../../src/core/index.ts';
import { SCOPES, SPELLINGS, USINGS } from '../const-explorer/lookup.ts';
import { MAX_INPUT_LENGTH, type ConstState } from '../const-explorer/state.ts';
import { WAY_NAMES } from '../const-explorer/ways.ts';
import { MAX_NUMBER_LENGTH } from '../cpp/number.ts';
import { attempt } from '../cpp/parsed.ts';
import { MAX_AMOUNT_LENGTH, MAX_COUNT, SUMS, type DriftState } from '../drift-plot/model.ts';
import { FORMATS, type InspectorState } from '../float-inspector/model.ts';
import { MAX_PRECISION, NOTATIONS } from '../format-lab/compare.ts';
import type { LabState } from '../format-lab/props.ts';
import * as lab from '../format-lab/tokens.ts';
import { MAX_DECIMALS, MEASURES, type LineState } from '../number-line/model.ts';
import { MAX_TEXT_LENGTH, MODES, STREAMS, type OpenState } from '../open-modes/model.ts';
import type { StepperState } from '../read-stepper/run.ts';
import * as stepper from '../read-stepper/tokens.ts';
import type { WidgetName } from './fragment.ts';

const text = (most: number): z.ZodMiniString<string> => z.string().check(z.maxLength(most));
const upTo = (most: number, least = 0): z.ZodMiniNumberFormat =>
  z.int().check(z.gte(least), z.lte(most));
const list = <T>(item: z.ZodMiniType<T>, most: number): z.ZodMiniType<T[]> =>
  z.array(item).check(z.maxLength(most));
const someOf = <T extends string>(options: readonly T[]): z.ZodMiniType<T[]> =>
  list(z.enum(options), options.length);
const number = text(MAX_NUMBER_LENGTH);

/** Far more than any widget has steps or zoom levels; each clamps to its own. */
const position = upTo(10_000);

interface States {
  'format-lab': LabState;
  'read-stepper': StepperState;
  'float-inspector': InspectorState;
  'number-line': LineState;
  'drift-plot': DriftState;
  'const-explorer': ConstState;
  'open-modes': OpenState;
}

/** What version 1 of a link holds. Links live for ever, so give any new field a default. */
export const STATE_SCHEMAS: { [Name in WidgetName]: z.ZodMiniType<States[Name]> } = {
  'format-lab': z.object({
    mode: z.enum(['chain', 'compare']),
    chain: list(text(lab.MAX_TOKEN_LENGTH), lab.MAX_LINKS),
    initial: text(lab.MAX_TOKEN_LENGTH),
    ate: z.boolean(),
    selected: position,
    compare: z.object({
      value: number,
      notation: z.enum(NOTATIONS),
      precision: z.nullable(upTo(MAX_PRECISION)),
    }),
  }),
  'read-stepper': z.object({
    input: text(stepper.MAX_TYPED_LENGTH),
    reads: list(text(stepper.MAX_TOKEN_LENGTH), stepper.MAX_READS).check(
      z.refine((reads) => !attempt(() => stepper.parseReads(reads)).problem),
    ),
    step: position,
  }),
  'float-inspector': z
    .object({
      format: z.enum(FORMATS),
      text: number,
      bits: z.nullable(z.string().check(z.regex(/^[\da-f]+$/))),
    })
    .check(z.refine(({ format, bits }) => (bits?.length ?? 0) <= FLOAT_FORMATS[format].bits / 4)),
  'number-line': z.object({
    mode: z.enum(['spacing', 'rounding', 'comparing']),
    value: number,
    format: z.enum(['float', 'double']),
    decimals: upTo(MAX_DECIMALS),
    other: number,
    tolerance: number,
    measure: z.enum(MEASURES),
    zoomOut: z.nullable(position),
  }),
  'drift-plot': z.object({
    amount: text(MAX_AMOUNT_LENGTH),
    count: upTo(MAX_COUNT, 1),
    sums: someOf(SUMS),
  }),
  'const-explorer': z.object({
    mode: z.enum(['way', 'lookup']),
    way: z.enum(WAY_NAMES),
    input: text(MAX_INPUT_LENGTH),
    step: position,
    lookup: z.object({ declare: someOf(SCOPES), using: z.enum(USINGS), name: z.enum(SPELLINGS) }),
  }),
  'open-modes': z.object({
    stream: z.enum(STREAMS),
    modes: someOf(MODES),
    exists: z.boolean(),
    file: text(MAX_TEXT_LENGTH),
    write: text(MAX_TEXT_LENGTH),
    seek: z.boolean(),
  }),
};

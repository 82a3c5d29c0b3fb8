import css from '@eslint/css';
import type { Linter } from 'eslint';
import astro from 'eslint-plugin-astro';
import { LAST_WHOLE_YEAR, LATER_KEYS } from './support.ts';

interface Schema {
  items: { enum: string[] };
  properties: Record<string, Schema>;
}

/** The rule accepts only names that it knows, and its schema lists them. */
const [{ properties: known }] = css.rules['use-baseline'].meta.schema as unknown as [Schema];

const allowed = (schema: Schema | undefined, prefix: string): string[] =>
  schema?.items.enum.filter((name) => LATER_KEYS.has(`css.${prefix}.${name}`)) ?? [];

/** The data files functions and units under their types, as in `css.types.color.color-mix`. */
const TYPES = new Set(
  [...LATER_KEYS].flatMap((key) => /^css\.types\.(?:[\w-]+\.)?([\w-]+)$/.exec(key)?.[1] ?? []),
);
const allowedTypes = (schema?: Schema): string[] =>
  schema?.items.enum.filter((name) => TYPES.has(name)) ?? [];

/** A browser that ignores these loses only looks. So it does with `@page` and `scripting`. */
const FINISHING_TOUCHES = [
  'accent-color',
  'break-after',
  'forced-color-adjust',
  'overscroll-behavior',
  'overscroll-behavior-x',
  'print-color-adjust',
  'resize',
  'scrollbar-width',
  'text-indent',
  'text-wrap',
  // The build adds the prefix that Safari needs.
  'user-select',
];

/** Refuses the CSS that one of our oldest browsers lacks, unless `@supports` guards it. */
export const styleRules = {
  plugins: { css },
  language: 'css/css',
  rules: {
    'css/use-baseline': [
      'error',
      {
        available: LAST_WHOLE_YEAR,
        allowAtRules: [...allowed(known.allowAtRules, 'at-rules'), 'page'],
        allowMediaConditions: [
          ...allowed(known.allowMediaConditions, 'at-rules.media'),
          'scripting',
        ],
        allowProperties: [...allowed(known.allowProperties, 'properties'), ...FINISHING_TOUCHES],
        allowPropertyValues: Object.fromEntries(
          Object.entries(known.allowPropertyValues?.properties ?? {}).map(([property, values]) => [
            property,
            allowed(values, `properties.${property}`),
          ]),
        ),
        // The build flattens nested rules.
        allowSelectors: [...allowed(known.allowSelectors, 'selectors'), 'nesting'],
        // `fit-content()` is new as a width, but as old as grids as a track's size.
        allowFunctions: [...allowedTypes(known.allowFunctions), 'fit-content'],
        allowUnits: allowedTypes(known.allowUnits),
      },
    ],
  },
};

const scriptsOf = astro.processors['client-side-ts'] as Required<Linter.Processor>;

/** All of a component but the text of its style elements is blanked, so lines keep their numbers. */
const stylesOf = (component: string): string =>
  component.replace(
    /(?<=^<style\b[^>]*>)(.*?)(?=^<\/style>)|[^\n]/gms,
    (_, styles) => styles ?? '',
  );

/** Gives ESLint a component's styles, as well as the scripts that Astro's plugin finds. */
export const astroBlocks: Linter.Processor = {
  meta: { name: 'failbit/astro-blocks' },
  preprocess: (text, name) => [
    ...scriptsOf.preprocess(text, name),
    { text: stylesOf(text), filename: 'styles.css' },
  ],
  postprocess: (messages, name) => [
    ...scriptsOf.postprocess(messages.slice(0, -1), name),
    ...(messages.at(-1) ?? []),
  ],
};

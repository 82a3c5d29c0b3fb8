import type { Linter, Rule } from 'eslint';
import baseline from 'eslint-plugin-baseline-js';
import esX from 'eslint-plugin-es-x';
import type ts from 'typescript';
import { LAST_WHOLE_YEAR, LATER_KEYS, SUPPORTED_FEATURES } from './support.ts';

/** What the Baseline rule does not see, and the build cannot rewrite for an older browser. */
const FURTHER_RULES = {
  'es-x/no-regexp-v-flag': 'javascript.builtins.RegExp.unicodeSets',
  'es-x/no-regexp-modifiers': 'javascript.regular_expressions.modifier',
  'es-x/no-regexp-lookbehind-assertions': 'javascript.regular_expressions.lookbehind_assertion',
  'es-x/no-regexp-duplicate-named-capturing-groups':
    'javascript.regular_expressions.named_capturing_group.duplicate_named_capturing_groups',
  'failbit/no-stream-iteration': 'api.ReadableStream.@@asyncIterator',
};

const noStreamIteration: Rule.RuleModule = {
  create: (context) => ({
    ForOfStatement({ right }): void {
      const type: ts.Type | undefined =
        context.sourceCode.parserServices.getTypeAtLocation?.(right);
      if (!type?.getProperty('getReader')) return;
      const message = 'Our oldest browsers cannot loop over a ReadableStream. Use getReader().';
      context.report({ node: right, message });
    },
  }),
};

const PLUGINS = {
  baseline: { rules: baseline.rules },
  'es-x': esX,
  failbit: { rules: { 'no-stream-iteration': noStreamIteration } },
};

/** Refuses the APIs and regular expressions that one of our oldest browsers lacks. */
export const scriptRules = (preset: 'type-aware' | 'safe'): Linter.Config => ({
  plugins: PLUGINS,
  // Only types can tell `array.map` from an iterator's.
  languageOptions: { parserOptions: { projectService: preset === 'type-aware' } },
  rules: {
    'baseline/use-baseline': [
      'error',
      {
        available: LAST_WHOLE_YEAR,
        ignoreFeatures: SUPPORTED_FEATURES,
        includeWebApis: { preset },
        includeJsBuiltins: { preset },
      },
    ],
    ...Object.fromEntries(
      Object.entries(FURTHER_RULES).map(([rule, key]) => [
        rule,
        LATER_KEYS.has(key) ? 'off' : 'error',
      ]),
    ),
  },
});

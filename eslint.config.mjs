import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { scriptRules } from './scripts/oldest-browsers/scripts.ts';
import { astroBlocks, styleRules } from './scripts/oldest-browsers/styles.ts';

/** What authors write, as opposed to the loaders in src/content. */
const AUTHORED = 'content/(lessons|examples|exercises|quizzes)';

/** Imports point one way. Each layer lists the layers that it may not reach. */
const ABOVE_GRADER = ['cli', 'components', 'content', 'scripts', 'toolchain'];
const forbiddenLayers = {
  'src/text': ['diagnosis', 'grader', 'progress', ...ABOVE_GRADER],
  'src/runner': ['diagnosis', 'grader', 'progress', ...ABOVE_GRADER],
  'src/diagnosis': ['grader', 'progress', ...ABOVE_GRADER],
  'src/grader': ['progress', ...ABOVE_GRADER],
  'src/progress': ['diagnosis', 'grader', ...ABOVE_GRADER],
  'src/cli': ['components', AUTHORED, 'scripts', 'toolchain'],
  'src/content': ['progress', 'cli', 'components', 'scripts', 'toolchain'],
  components: ['cli', AUTHORED, 'scripts', 'toolchain'],
};

const restrictImports = (folder, regex, message) => ({
  files: [`${folder}/**`],
  ignores: ['**/*.test.*', '**/fixtures/**', '**/*.css'],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const layerPattern = (layers) => `^(\\.\\./)+(src/)?(${layers.join('|')})(/|$)`;

export default defineConfig(
  globalIgnores(['dist', 'lib', '.astro', '.cache', 'public/compiler', 'test-results']),
  {
    ignores: ['**/*.css'],
    extends: [js.configs.recommended, tseslint.configs.strict, astro.configs.recommended],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
  },
  {
    files: ['{src,components,scripts,toolchain,bench}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*', '**/fixtures/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: { 'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }] },
  },
  {
    files: ['{src,components}/**/*.{ts,tsx}'],
    // What never reaches a browser.
    ignores: [
      '**/*.test.*',
      '**/fixtures/**',
      'src/{cli,content,pages}/**',
      '**/node{,-*}.ts',
      '**/*.astro/*',
      'src/runner/ts/scripts.ts',
    ],
    ...scriptRules('type-aware'),
  },
  // The type checker does not see a component's scripts.
  { files: ['**/*.astro/*.{js,ts}'], ...scriptRules('safe') },
  { files: ['**/*.astro'], processor: astroBlocks },
  { files: ['{src,components}/**/*.css'], ...styleRules },
  {
    files: ['**/*.test.*', 'tests/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    // An unfinished or mistaken answer leaves things unused on purpose.
    files: ['content/exercises/*/{starter.ts,wrong/*.ts}'],
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
  Object.entries(forbiddenLayers).map(([folder, layers]) =>
    restrictImports(
      folder,
      layerPattern(layers),
      'Imports point one way: components, cli -> grader -> diagnosis -> runner -> core.',
    ),
  ),
  restrictImports(
    'src/core',
    `^[^.]|${layerPattern(['text', 'runner', ...forbiddenLayers['src/runner']])}`,
    'The core imports nothing but itself.',
  ),
);

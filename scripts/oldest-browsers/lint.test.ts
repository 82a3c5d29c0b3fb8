import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({
  ruleFilter: ({ ruleId }) => /^(baseline|es-x|failbit|css)\//.test(ruleId),
});

/** Lints `lines` with the project's own settings, as if the file held them. */
async function refused(filePath, lines) {
  const [{ messages }] = await eslint.lintText(lines.join('\n'), { filePath });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return [...new Set(messages.map(({ line }) => lines[line - 1]))];
}

const NEW_SCRIPT = [
  'AbortSignal.any([]);',
  'Promise.withResolvers();',
  'new Set([1]).union(new Set([2]));',
  'new Map().values().map(String);',
  'new Response().bytes();',
  'requestIdleCallback(() => {});',
  'for await (const chunk of new Blob().stream()) console.log(chunk);',
  '/[\\p{L}--a]/v.test("");',
  'new RegExp("a", "v");',
  '/(?i:a)b/.test("");',
  '/(?<a>x)|(?<a>y)/.test("");',
];
const OLD_SCRIPT = [
  '[1].map(String).toSorted();',
  '/(?<=a)b/d.test("");',
  'new DecompressionStream("gzip");',
];

const NEW_STYLE = [
  'p { field-sizing: content; }',
  'p { color: light-dark(red, blue); }',
  'p:popover-open { top: 0; }',
  '@starting-style { p { top: 0; } }',
];
const OLD_STYLE = [
  'p:has(a) { height: 1lh; color: color-mix(in srgb, red, blue); }',
  '@supports (field-sizing: content) { p { field-sizing: content; } }',
];

test('a script may use only what the oldest browsers have', async () => {
  expect(await refused('src/runner/cpp/browser.ts', [...OLD_SCRIPT, ...NEW_SCRIPT])).toEqual(
    NEW_SCRIPT,
  );
});

test('so may a style sheet', async () => {
  expect(await refused('src/styles/index.css', [...OLD_STYLE, ...NEW_STYLE])).toEqual(NEW_STYLE);
});

test("so may a component's script and styles", async () => {
  const lines = ['<p>a { b }</p>', '<script>', NEW_SCRIPT[0], '</script>'];
  lines.push('<style is:global>', ...OLD_STYLE, ...NEW_STYLE, '</style>');
  expect(await refused('components/site/Head.astro', lines)).toEqual([NEW_SCRIPT[0], ...NEW_STYLE]);
});

test('the command may use what Node has', async () => {
  expect(await refused('src/cli/serve.ts', NEW_SCRIPT)).toEqual([]);
});

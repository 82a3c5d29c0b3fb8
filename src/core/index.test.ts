import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import * as core from './index.ts';

const manual = readFileSync(new URL('../../docs/using/core.md', import.meta.url), 'utf8');
const examples = [...manual.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code!);

it.each(examples)('gives the results that example %# of the manual shows', (example) => {
  const code = example
    .replace(/^import .*/, '')
    .replace(/^(.*); \/\/ (.*)$/gm, 'expect($1).toEqual($2);');
  expect.hasAssertions();
  new Function('expect', ...Object.keys(core), code)(expect, ...Object.values(core));
});

function bundle(names: string): string {
  const stdin = {
    contents: `export { ${names} } from './index.ts'`,
    resolveDir: import.meta.dirname,
  };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false })
    .outputFiles[0]!.text;
}

it('leaves out of a bundle what is not imported', () => {
  expect(bundle('EOF').length).toBeLessThan(50);
  expect(bundle('exactDecimal')).not.toContain('skipws');
  expect(bundle('OStringStream')).not.toContain('trailing-letters');
});

it('switches toString to the shortest text from C++26', () => {
  const standards = ['c++98', 'c++23', 'c++26'] as const;
  expect(standards.map((standard) => core.toString(1e-7, { standard }))).toEqual([
    '0.000000',
    '0.000000',
    '1e-07',
  ]);
});

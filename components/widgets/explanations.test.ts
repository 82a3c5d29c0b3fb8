import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { FLOAT_FORMATS, LIBRARIES } from '../../src/core/index.ts';
import { parseAmount } from './drift-plot/model.ts';
import { explain as explainFloat } from './float-inspector/explain.ts';
import { FORMATS, inspect } from './float-inspector/model.ts';
import { printings } from './float-inspector/printing.ts';
import { runChain } from './format-lab/chain.ts';
import { subjectOf } from './format-lab/compare.ts';
import { explain as explainLink } from './format-lab/explain.ts';
import { PALETTE as LINKS, parseLink } from './format-lab/tokens.ts';
import { explain as explainLine } from './number-line/explain.ts';
import { lineOf } from './number-line/model.ts';
import { explain as explainRead } from './read-stepper/explain.ts';
import { momentsOf } from './read-stepper/run.ts';
import { PALETTE as READS, parseReads } from './read-stepper/tokens.ts';

const library = fc.constantFrom(...LIBRARIES);
const tokensOf = (palette) =>
  fc.array(fc.constantFrom(...Object.values(palette).flat()), { maxLength: 6 });

function expectSentence({ text }) {
  expect(text).toMatch(/^\S.*\.$/);
  expect(text).not.toMatch(/undefined|cannot be done|does not know/);
  expect(text.split('`').length % 2).toBe(1);
}

test('every read of any input is explained', async () => {
  const input = fc.string({
    unit: fc.constantFrom(...'019 \n,-.ex"`é', 'true', '1e999', '1e-999'),
  });
  await fc.assert(
    fc.property(input, tokensOf(READS), library, (text, reads, chosen) => {
      momentsOf(text, parseReads(reads), chosen).map(explainRead).forEach(expectSentence);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('every link of any chain is explained', async () => {
  await fc.assert(
    fc.property(tokensOf(LINKS), library, (chain, chosen) => {
      const { traces } = runChain({ chain, initial: '', ate: false }, chosen);
      traces.map((trace, index) => explainLink(chain[index], trace)).forEach(expectSentence);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('the text shown for a bit pattern gives that pattern when it is typed', async () => {
  await fc.assert(
    fc.property(fc.constantFrom(...FORMATS), fc.bigInt(0n, 2n ** 64n - 1n), (format, random) => {
      const bits = BigInt.asUintN(FLOAT_FORMATS[format].bits, random);
      const set = inspect({ format, text: '', bits: bits.toString(16) });
      const typed = inspect({ format, text: set.text, bits: null });
      expect(typed).toMatchObject(
        set.kind === 'nan' ? { kind: 'nan', negative: set.negative } : { bits },
      );
      expect(printings(typed)).toEqual(printings(set));
      [set, typed].map(explainFloat).forEach(expectSentence);
    }),
    { seed: 1 },
  );
});

test.each([
  ['x', ['int'], /`'x'` cannot begin .* `n` becomes `0`/],
  [' ', ['int'], /runs into the end .* `n` keeps `77`/],
  ['1', ['int'], /`eofbit` turns on, yet the read succeeded/],
  ['1\nA', ['int', 'getline'], /very next character is `'\\n'`/],
  ['x 5', ['int', 'int'], /already failed/],
  ['1', ['int', 'str("2")'], /will fail unless you call `clear\(\)`/],
  ['-1 ', ['unsigned'], /4294967295.*wraps around/],
])('reading %j with %j is explained by its cause', (input, reads, cause) => {
  expect(explainRead(momentsOf(input, parseReads(reads), 'libstdc++').at(-1)).text).toMatch(cause);
});

const LINE = { format: 'double', decimals: 2, other: '1', tolerance: '0.1', measure: 'absolute' };

test.each([
  { mode: 'spacing', value: '1/3' },
  { mode: 'spacing', value: '1/3 * 3.0' },
  { mode: 'rounding', value: '1/3' },
  { mode: 'comparing', value: '0.5', other: '1/3' },
  { mode: 'comparing', value: '0.5', tolerance: '1/3' },
])('the number line names the integer division in %j', (state) => {
  expect(explainLine(lineOf({ ...LINE, ...state })).text).toMatch(/^`1\/3.*` divides integers/);
});

test('a division with a float in it is not called an integer division', () => {
  const { text } = explainLine(lineOf({ ...LINE, mode: 'spacing', value: '1.0/3' }));
  expect(text).toMatch(/^Here the gap/);
});

test.each([
  ['float inspector', (text) => inspect({ format: 'float', text, bits: null })],
  ['number line', (value) => lineOf({ ...LINE, mode: 'spacing', value })],
  ['drift plot', parseAmount],
  ['format lab', parseLink],
  ['comparison of formatters', subjectOf],
])('the %s explains a decimal comma', (_, read) => {
  expect(() => read('3,14')).toThrow('a point, not a comma: `3.14`');
});

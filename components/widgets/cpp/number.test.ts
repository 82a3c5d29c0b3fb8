import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from './number.ts';
import { attempt } from './parsed.ts';
import { quote, unquote } from './program.ts';
import { store } from './stored.ts';

describe('evaluate', () => {
  test.each([
    ['42', 'int', 42n],
    ['010', 'int', 8n],
    ['0xffffffff', 'unsigned', 4294967295n],
    ['-2147483648', 'long long', -2147483648n],
    ['-1u', 'unsigned', 4294967295n],
    ['1u - 2', 'unsigned', 4294967295n],
    ['-7 / 2', 'int', -3n],
    ['1 + 2 * 3 - 8 / 4 / 2', 'int', 6n],
    ['1 / 2 * 2.0', 'double', 0],
    ['0.1 + 0.2', 'double', 0.30000000000000004],
    ['0.1f + 0.2f', 'float', 0.30000001192092896],
    ['0.1f * 1.0', 'double', 0.10000000149011612],
    ['16777217 * 1.0f', 'float', 16777216],
    ['1e-3-1e-3', 'double', 0],
    ['-0.0', 'double', -0],
    ['0x1.8p1', 'double', 3],
    ['1.0 / 0', 'double', Infinity],
  ])('%s is a %s', (text, type, value) => {
    expect(evaluate(text)).toMatchObject({ type, value });
  });

  test.each([
    ['2147483647 + 1', /overflows/],
    ['1 / 0', /by zero/],
    ['0.0 / 0.0', /NaN/],
    ['09', /octal/],
    ['1f', /needs a point/],
    ['1e999', /too large/],
    ['1.5u', /not a C\+\+ number/],
    ['3,14', /point, not a comma: `3\.14`/],
    ['0,1 + 0,2', /`0\.1 \+ 0\.2`/],
    ['1,000', /no commas/],
    ['1.234,5', /no commas/],
    ['1 +', /Write a number/],
    ['1--1', /Write a number/],
    ['1 2', /Write a number/],
    ['', /Write a number/],
  ])('refuses "%s"', (text, problem) => {
    expect(attempt(() => evaluate(text)).problem).toMatch(problem);
  });
});

test('a lone decimal is rounded once, not by way of a double', () => {
  const justPastATie = '1.00000005960464477539062501';
  expect(store(justPastATie, 'float').value).toBe(1 + 2 ** -23);
  expect(store(`${justPastATie} + 0`, 'float').value).toBe(1);
});

test('an absurd exponent costs nothing, and a zero stays exact', () => {
  expect(store('1e-999999999', 'double')).toMatchObject({ value: 0, meant: null });
  expect(store('0e999999999', 'double').meant.equals(0)).toBe(true);
});

test('a quoted text unquotes to itself', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a"\'\\\n\té😀 ') });
  await fc.assert(
    fc.property(text, (each) => unquote(quote(each)) === each),
    { seed: 1 },
  );
});

import { expect, test } from 'vitest';
import { gcc } from '../../../../../scripts/differential/compilers.ts';
import { GCC, reportSkipWithoutGcc } from '../../../../../scripts/gcc.ts';
import type { FloatType } from '../../../../core/values.ts';
import { FACTORIALS, makesNegativeNan, NEAREST, resultOnLinux, stepped } from './glibc.ts';

const TYPES = ['double', 'float'] as const;

/** What g++ gives at run time for each call, made with each `x` in turn. */
async function measure(type: FloatType, calls: string[], xs: number[]): Promise<string[][]> {
  const prints = calls.map((call) => `printf("%.17g ", double(std::${call}));`).join('');
  const source = `#include <cmath>\n#include <cstdio>
    int main() { for (double read; scanf("%lf", &read) == 1; puts("")) { ${type} x = read; ${prints} } }`;
  const output = await (await gcc().build({ source }))(xs.join(' '));
  return output.split('\n', xs.length).map((line) => line.trim().split(' '));
}

const predict = (name: string, type: FloatType, args: number[], here: number) =>
  resultOnLinux({ name, type, arity: args.length, isFolded: false }, args, here);
const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

reportSkipWithoutGcc('the model of <cmath>');

test.skipIf(!GCC).each(TYPES)('cube roots and factorials as %s', async (type) => {
  const roots = [...upTo(256), 1000, 1.5, -15];
  const cubes = roots.map((root) => root * root * root);
  expect((await measure(type, ['cbrt(x)'], cubes)).map(Number)).toEqual(
    roots.map((root, index) => predict('cbrt', type, [cubes[index]!], root)),
  );
  const counts = upTo(FACTORIALS[type].length);
  expect((await measure(type, ['tgamma(x)'], counts)).map(Number)).toEqual(
    counts.map((n) =>
      predict(
        'tgamma',
        type,
        [n],
        upTo(n - 1).reduce((a, b) => a * b, 1),
      ),
    ),
  );
});

test.skipIf(!GCC).each(TYPES)('nearly all results as %s are the nearest', async (type) => {
  const names = NEAREST[type];
  const xs = upTo(200).map((n) => n / 256);
  const takesTwo = (name: string): boolean => /hypot|atan2/.test(name);
  const calls = names.map((name) => `${name}(x${takesTwo(name) ? `, ${type}(3)` : ''})`);
  const rows = await measure(type, calls, xs);
  for (const [column, name] of names.entries()) {
    const misses = xs.filter((x, row) => {
      const there = Number(rows[row]![column]);
      return predict(name, type, takesTwo(name) ? [x, 3] : [x], stepped(there, type, 1)) !== there;
    });
    expect(misses.length, name).toBeLessThanOrEqual(4);
  }
});

test.skipIf(!GCC)('the signs of NaNs', async () => {
  const names = 'sqrt log log2 log10 log1p asin acos acosh atanh tgamma'.split(' ');
  const [signs] = await measure(
    'double',
    names.map((name) => `${name}(x)`),
    [-2],
  );
  expect(signs).toEqual(names.map((name) => (makesNegativeNan(name) ? '-nan' : 'nan')));
});

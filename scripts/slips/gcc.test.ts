import { afterAll, describe, expect, test } from 'vitest';
import { SLIPS } from '../../src/diagnosis/errors/fixtures/slips.ts';
import { createGccRunner } from '../content/gcc-runner.ts';
import { GCC, reportSkipWithoutGcc } from '../gcc.ts';

reportSkipWithoutGcc('the help on what only Clang refuses');

const gcc = GCC && createGccRunner();
afterAll(() => gcc?.dispose());

describe.runIf(gcc)('where a help says that g++ accepts a program', () => {
  test.each(SLIPS.filter(({ says }) => says.test('g++ accepts')))(
    'it does: $code',
    async ({ source }) => {
      const { ok, log } = await gcc.compile({ source }, { checkOnly: true });
      expect(ok, log).toBe(true);
    },
  );
});

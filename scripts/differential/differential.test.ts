import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { GCC, reportSkipWithoutGcc } from '../gcc.ts';
import { buildDriver, compareCases, comparePrograms, generateCases } from './compare.ts';
import { gcc, siteCompiler, type Compiler, type Run } from './compilers.ts';

const seed = 1;

function agreesWith(create: () => Compiler) {
  let compiler: Compiler | undefined;
  let driver: Run;
  beforeAll(async () => {
    compiler = create();
    driver = await buildDriver(compiler);
  });
  afterAll(() => compiler?.dispose());

  it('agrees on stream sequences, conversions and open modes', async () => {
    const result = await compareCases(
      driver,
      generateCases(compiler!.library, { seed, count: 4000 }),
    );
    expect(result.examples).toEqual([]);
    expect(result.compared).toBeGreaterThan(4000);
  });

  it('prints C++ that does what the operations do', async () => {
    const result = await comparePrograms(compiler!, { seed, count: 60 });
    expect(result).toEqual({ compared: 60, mismatched: 0, examples: [] });
  });

  it('notices when the core models the other library', async () => {
    const other = compiler!.library === 'libc++' ? 'libstdc++' : 'libc++';
    const cases = [...generateCases(other, { seed, count: 200 })].slice(0, 200);
    const sequences = cases.filter(({ request }) => /^\w*stringstream/.test(request));
    expect((await compareCases(driver, sequences)).mismatched).toBeGreaterThan(0);
  });
}

describe("the core against the site's compiler", () => agreesWith(siteCompiler));

reportSkipWithoutGcc('the core');
describe.skipIf(!GCC)('the core against g++', () => agreesWith(gcc));

import { Command, Option } from 'commander';
import { LIBRARIES, type Library } from '../src/core/index.ts';
import {
  buildDriver,
  compareCases,
  comparePrograms,
  generateCases,
  type Comparison,
} from './differential/compare.ts';
import { gcc, siteCompiler } from './differential/compilers.ts';
import { GCC, reportSkipWithoutGcc } from './gcc.ts';
import { wholeNumber } from './options.ts';

const { count, programs, seed, library } = new Command('npm run differential --')
  .description("Compares the core with g++ and with the site's compiler on generated cases.")
  .option('--count <n>', 'sequences and conversions for each compiler', wholeNumber, 20_000)
  .option('--programs <n>', 'printed C++ programs for each compiler', wholeNumber, 200)
  .option('--seed <n>', 'the same seed gives the same cases', wholeNumber, 1)
  .addOption(new Option('--library <name>', 'compare with only one').choices(LIBRARIES))
  .parse()
  .opts<{ count: number; programs: number; seed: number; library?: Library }>();

function report(title: string, { compared, mismatched, examples }: Comparison): void {
  for (const example of examples) console.log(`${example}\n`);
  console.log(`${title}: ${compared} compared, ${mismatched} mismatched`);
  if (mismatched > 0) process.exitCode = 1;
}

const PROGRESS_STEP = 50_000;

function progressReporter(): (soFar: Comparison) => void {
  let due = PROGRESS_STEP;
  return ({ compared, mismatched }) => {
    if (compared < due) return;
    console.log(`  ${compared} so far, ${mismatched} mismatched`);
    due += PROGRESS_STEP;
  };
}

for (const name of library ? [library] : LIBRARIES) {
  if (name === 'libstdc++' && !GCC) {
    reportSkipWithoutGcc('the core');
    if (library) process.exitCode = 1;
    continue;
  }
  const compiler = name === 'libstdc++' ? gcc() : siteCompiler();
  try {
    const driver = await buildDriver(compiler);
    report(
      `${compiler.name}, cases`,
      await compareCases(driver, generateCases(name, { seed, count }), progressReporter()),
    );
    report(
      `${compiler.name}, printed programs`,
      await comparePrograms(compiler, { seed, count: programs }),
    );
  } finally {
    compiler.dispose();
  }
}

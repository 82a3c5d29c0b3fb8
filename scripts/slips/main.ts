import { Command } from 'commander';
import { createRunner } from '../../src/runner/node.ts';
import { wholeNumber } from '../options.ts';
import { survey, type Outcome } from './survey.ts';

const options = new Command('npm run slips --')
  .description(
    "Makes beginners' slips in the course's examples, and counts those that are explained.",
  )
  .option('--count <n>', 'programs that must fail to compile', wholeNumber, 400)
  .option('--seed <n>', 'the same seed gives the same slips', wholeNumber, 1)
  .parse()
  .opts<{ count: number; seed: number }>();

const share = (part: readonly Outcome[], all: readonly Outcome[]): string =>
  `${part.length} of ${all.length} (${Math.round((100 * part.length) / (all.length || 1))}%)`;

const runner = createRunner('cpp');
const outcomes: Outcome[] = [];
try {
  for await (const outcome of survey(runner, options)) {
    outcomes.push(outcome);
    const { slip, changed, first, isNamed, isMended } = outcome;
    if (isNamed && isMended !== false) continue;
    console.log(`${slip.name}, ${isNamed ? 'not mended' : 'not named'}: ${changed}`);
    console.log(`  error: ${first.message}\n  help: ${first.help ?? '(none)'}`);
  }
} finally {
  runner.dispose();
}

const withFix = outcomes.filter(({ isMended }) => isMended !== undefined);
console.log(
  `The help names the slip in ${share(
    outcomes.filter(({ isNamed }) => isNamed),
    outcomes,
  )}.`,
);
console.log(
  `The program compiles after ${share(
    withFix.filter(({ isMended }) => isMended),
    withFix,
  )} fixes.`,
);

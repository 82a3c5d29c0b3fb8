import { openPlayground } from '../tests/support/workbench.ts';
import { withSite } from './support/browser.ts';
import { median, repeat, type Figure } from './support/figure.ts';
import { timeRun } from './support/playground.ts';

const RUNS = 15;
/** Shorter than any edit by hand. */
const PAUSE_MILLISECONDS = 300;

const program = (n: number): string => `import { sprintf } from 'failbit/core';
const count: number = ${n};
console.log(sprintf('done %d.', count));
`;

export default function measureTypeScript(): Promise<Figure[]> {
  return withSite((visit) =>
    visit(async ({ page }) => {
      await openPlayground(page, 'TypeScript');
      const times = await repeat(RUNS + 1, async (n) => {
        await page.waitForTimeout(PAUSE_MILLISECONDS);
        return (await timeRun(page, program(n), `done ${n}.`)).output;
      });
      const baseline = { name: 'the budget', value: 100 };
      return [{ name: 'Run to output, warm', value: median(times.slice(1)), unit: 'ms', baseline }];
    }),
  );
}

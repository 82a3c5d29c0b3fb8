/** Trace in the built playground: how soon the first step shows, and how the slider keeps up. */
import type { Page } from '@playwright/test';
import { openPlayground } from '../tests/support/workbench.ts';
import { withSite } from './support/browser.ts';
import { median, repeat, type Figure } from './support/figure.ts';
import { timeRun } from './support/playground.ts';
import { streamProgram } from './support/programs.ts';

const WARM_UP = 6;
const RUNS = 9;
const SCRUBS = 60;
const FRAME = { name: 'a frame', value: 1000 / 60 };

/** Just over 100,000 steps, with a call, a container and output. */
const longProgram = (n: number): string => `#include <iostream>
#include <vector>
double next(double x) { return x + 0.1; }
int main() {
  std::vector<int> seen(20);
  double sum = ${n};
  for (int i = 0; i < 20000; i++) {
    sum = next(sum);
    seen[i % 20]++;
    if (i % 50 == 0) std::cout << sum << '\\n';
  }
  std::cout << "done ${n}\\n";
}`;

/** Replaces the code and presses Trace at once, so that nothing was compiled ahead. */
async function timeTrace(page: Page, source: string): Promise<number> {
  await page.evaluate(() => document.querySelector<HTMLElement>('.trace-head button')?.click());
  await page.evaluate(() => document.querySelector<HTMLElement>('.cm-content')?.focus());
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
  return page.evaluate(async () => {
    const start = performance.now();
    const buttons = [...document.querySelectorAll<HTMLElement>('.wb-toolbar button')];
    buttons.find(({ textContent }) => textContent === 'Trace')?.click();
    while (!document.querySelector('.trace-step')) {
      if (performance.now() - start > 120_000) throw new Error('No step showed.');
      await new Promise(requestAnimationFrame);
    }
    return performance.now() - start;
  });
}

/** From the slider's event to the new step's layout, at places all over the timeline. */
const timeScrubs = (page: Page): Promise<number[]> =>
  page.evaluate(async (count) => {
    const slider = document.querySelector('.trace input[type=range]') as HTMLInputElement;
    const times: number[] = [];
    for (let n = 1; n <= count; n++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      slider.valueAsNumber = Math.floor(((n * 0.618) % 1) * Number(slider.max));
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      // Preact renders in a microtask. Waiting for a timer would count the browser's paint and idle time.
      await Promise.resolve();
      while (!slider.ariaValueText?.startsWith(`${slider.value} `))
        await new Promise((resolve) => setTimeout(resolve));
      slider.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  }, SCRUBS);

export default function measureTrace(): Promise<Figure[]> {
  return withSite((visit) =>
    visit(async ({ page }) => {
      await openPlayground(page, 'C++');
      async function compare(
        name: string,
        sourceOf: (n: number) => string,
        skipped: number,
      ): Promise<Figure> {
        const pairs = await repeat(skipped + RUNS, async (n) => ({
          run: (await timeRun(page, sourceOf(2 * n), `done ${2 * n}\n`)).output,
          trace: await timeTrace(page, sourceOf(2 * n + 1)),
        }));
        const middle = (of: 'run' | 'trace'): number =>
          median(pairs.slice(skipped).map((pair) => pair[of]));
        return {
          name,
          value: middle('trace'),
          unit: 'ms',
          baseline: { name: 'Run to output', value: middle('run') },
        };
      }
      return [
        await compare(
          'Trace to the first step, four headers',
          (n) => streamProgram(n).source,
          WARM_UP,
        ),
        await compare('Trace to the first step, 100,000 steps', longProgram, 0),
        {
          name: 'A move of the slider, 100,000 steps',
          value: median(await timeScrubs(page)),
          unit: 'ms',
          baseline: FRAME,
        },
      ];
    }),
  );
}

/** The first Run, where no compiler is running yet: on the next page, in a new visit, in the command. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { visitUntilStored } from '../tests/support/deployment.ts';
import { withSite, type Visit } from './support/browser.ts';
import { median, repeat, type Figure } from './support/figure.ts';
import { timeRun } from './support/playground.ts';
import { streamProgram, timeNative } from './support/programs.ts';

const RUNS = Number(process.env.FAILBIT_BENCH_STARTS ?? 5);
const READING_MILLISECONDS = 3000;
const LESSON = '/streams/width-and-fill/';

let programs = 0;

async function runInPlayground({ page }: Visit): Promise<number> {
  await page.goto('/playground/');
  await page.waitForSelector('.cm-content');
  const n = programs++;
  return (await timeRun(page, streamProgram(n).source, `done ${n}\n`)).output;
}

/** Runs in the playground, follows a link to a lesson, and runs in its first C++ example. */
async function runOnNextPage(tab: Visit): Promise<number> {
  const { page } = tab;
  await runInPlayground(tab);
  const followed = Date.now();
  await page.evaluate(
    (href) => document.querySelector<HTMLElement>(`a[href="${href}"]`)?.click(),
    LESSON,
  );
  await page.waitForURL(LESSON);
  await page.waitForTimeout(followed + READING_MILLISECONDS - Date.now());
  const block = '[data-example=cpp]';
  await page.click(`${block} .wb-code`);
  await page.waitForSelector(`${block} .cm-content`);
  const n = programs++;
  return (await timeRun(page, streamProgram(n).source, `done ${n}\n`, block)).output;
}

async function timeCommand(): Promise<number[]> {
  const folder = mkdtempSync(join(tmpdir(), 'failbit-bench-'));
  const file = join(folder, 'main.cpp');
  const env = { ...process.env, FAILBIT_CACHE: join(folder, 'cache') };
  return repeat(RUNS + 1, async () => {
    const n = programs++;
    writeFileSync(file, streamProgram(n).source);
    const start = performance.now();
    const output = execFileSync(process.execPath, ['lib/cli.js', 'run', file], { env, input: '' });
    if (!output.includes(`done ${n}\n`)) throw new Error(`failbit run printed: ${output}`);
    return performance.now() - start;
  }).finally(() => rmSync(folder, { recursive: true }));
}

export default async function measureStart(): Promise<Figure[]> {
  const { nextPage, peak, newVisit } = await withSite(
    async (visit) => {
      // A visit of its own, since Playwright keeps a copy of all that a tab downloads.
      await visit(async (tab) => {
        await visitUntilStored(tab.page, '/');
        await runInPlayground(tab);
        await tab.page.waitForTimeout(READING_MILLISECONDS);
      });
      const newVisit = await repeat(RUNS, () => visit(runInPlayground));
      return visit(async (tab) => {
        const nextPage = await repeat(RUNS, () => runOnNextPage(tab));
        return { newVisit, nextPage, peak: (await tab.memory()).peak };
      });
    },
    {},
    'allow',
  );
  const [firstUse = NaN, ...command] = await timeCommand();
  const nativeTimes = await repeat(RUNS, async (n) => timeNative(streamProgram(n)));
  const baseline = { name: 'g++ -O0', value: median(nativeTimes) };
  const time = (name: string, value: number): Figure => ({ name, value, unit: 'ms', baseline });
  return [
    time('First Run on the next page, 3 s after the link', median(nextPage)),
    time('First Run of a new visit, stored, pressed at once', median(newVisit)),
    time('failbit run, to its exit, after its first use', median(command)),
    time('failbit run, to its exit, first use', firstUse),
    {
      name: `Peak memory of the tab over ${2 * RUNS} pages`,
      value: peak,
      unit: 'MB',
      baseline: { name: 'the budget', value: 550 },
    },
  ];
}

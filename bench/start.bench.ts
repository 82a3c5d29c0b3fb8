/** The first Run, where no compiler is running yet: on the next page, in a new visit, in the command. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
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

/** The exit comes after the checked run and its findings. */
async function timeCommand(): Promise<Record<'output' | 'exit', number>[]> {
  const folder = mkdtempSync(join(tmpdir(), 'failbit-bench-'));
  const file = join(folder, 'main.cpp');
  const env = { ...process.env, FAILBIT_CACHE: join(folder, 'cache') };
  return repeat(RUNS + 1, async () => {
    const n = programs++;
    writeFileSync(file, streamProgram(n).source);
    const start = performance.now();
    const command = spawn(process.execPath, ['lib/cli.js', 'run', file], {
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    let [printed, output] = ['', NaN];
    command.stdout.on('data', (chunk) => {
      printed += chunk;
      output = performance.now() - start;
    });
    await once(command, 'close');
    if (!printed.endsWith(`done ${n}\n`)) throw new Error(`failbit run printed: ${printed}`);
    return { output, exit: performance.now() - start };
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
  const [firstUse, ...command] = await timeCommand();
  const nativeTimes = await repeat(RUNS, async (n) => timeNative(streamProgram(n)));
  const baseline = { name: 'g++ -O0', value: median(nativeTimes) };
  const time = (name: string, value: number): Figure => ({ name, value, unit: 'ms', baseline });
  return [
    time('First Run on the next page, 3 s after the link', median(nextPage)),
    time('First Run of a new visit, stored, pressed at once', median(newVisit)),
    time(
      'failbit run after its first use, to its output',
      median(command.map(({ output }) => output)),
    ),
    time('The same, to its findings and exit', median(command.map(({ exit }) => exit))),
    time('failbit run at its first use, to its output', firstUse?.output ?? NaN),
    {
      name: `Peak memory of the tab over ${2 * RUNS} pages`,
      value: peak,
      unit: 'MB',
      baseline: { name: 'the budget', value: 550 },
    },
  ];
}

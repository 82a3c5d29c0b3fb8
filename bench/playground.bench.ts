/** C++ as a learner meets it: the Run button of the built playground. */
import { openPlayground } from '../tests/support/workbench.ts';
import { allParts } from '../src/runner/cpp/delivery/manifest.ts';
import { ensureToolchain } from '../toolchain/index.ts';
import { upstreamModule, upstreamSysroot } from '../toolchain/upstream.ts';
import { withSite, type Visit } from './support/browser.ts';
import { median, repeat, type Figure } from './support/figure.ts';
import { timeRun, type RunTimes } from './support/playground.ts';
import { streamProgram, timeNative } from './support/programs.ts';

const RUNS = Number(process.env.FAILBIT_BENCH_RUNS ?? 200);
const EARLY_RUNS = 12;
const HALF = Math.floor(RUNS / 2);
const NATIVE_RUNS = 5;

const run = ({ page }: Visit, n: number): Promise<RunTimes> =>
  timeRun(page, streamProgram(n).source, `done ${n}\n`);

/** A missing include, and a standard whose headers are parsed from text, which takes the most memory. */
async function runWithoutLibraryModule(tab: Visit): Promise<void> {
  await timeRun(tab.page, streamProgram(0).source.replace('#include <iomanip>', ''), '<iomanip>');
  await tab.page.getByRole('combobox', { name: 'Standard' }).selectOption('c++23');
  await run(tab, 0);
  await tab.page.getByRole('combobox', { name: 'Standard' }).selectOption('c++20');
  await run(tab, 1);
}

export default function measurePlayground(): Promise<Figure[]> {
  return withSite(async (visit) => {
    const first = await visit(async (tab) => {
      await openPlayground(tab.page, 'C++');
      const cold = await run(tab, 0);
      const bytes = tab.bytesSent(/./);
      const early = await repeat(EARLY_RUNS, (n) => run(tab, n + 1));
      const earlyMemory = await tab.memory();
      await repeat(HALF - EARLY_RUNS, (n) => run(tab, n + 1 + EARLY_RUNS));
      const halfwayMemory = await tab.memory();
      const late = await repeat(RUNS - HALF, (n) => run(tab, n + 1 + HALF));
      const memory = await tab.memory();
      await runWithoutLibraryModule(tab);
      const { peak: slowPeak } = await tab.memory();
      return { cold, bytes, early, late, earlyMemory, halfwayMemory, memory, slowPeak };
    });
    const later = await visit(async (tab) => {
      await openPlayground(tab.page, 'C++');
      return { cold: await run(tab, RUNS + 1), bytes: tab.bytesSent(/^\/compiler\//) };
    });

    const nativeTimes = await repeat(NATIVE_RUNS, async (n) => timeNative(streamProgram(n)));
    const native = { name: 'g++ -O0', value: median(nativeTimes) };
    const warm = { name: 'Run to output', value: median(first.late.map(({ output }) => output)) };
    const packageFiles = [upstreamModule(), ...upstreamSysroot().values()];
    const asShipped = {
      name: 'the package as shipped',
      value: packageFiles.reduce((sum, file) => sum + file.length, 0) / 1e6,
    };
    const memoryBudget = { name: 'the budget', value: 550 };
    const largest = Math.max(...allParts(await ensureToolchain()).map(({ bytes }) => bytes));
    const figure = (
      name: string,
      value: number,
      unit: string,
      baseline: Figure['baseline'],
    ): Figure => ({ name, value, unit, baseline });
    return [
      figure(
        `Run to output, four headers, runs 2 to ${EARLY_RUNS + 1}`,
        median(first.early.map(({ output }) => output)),
        'ms',
        native,
      ),
      figure('Run to output, four headers, later runs', warm.value, 'ms', native),
      figure(
        'Run to findings, four headers, later runs',
        median(first.late.map(({ findings }) => findings)),
        'ms',
        warm,
      ),
      figure('First output, first visit, over loopback', first.cold.output, 'ms', native),
      figure('First output, later visit', later.cold.output, 'ms', native),
      figure('Fetched before the first output, page included', first.bytes / 1e6, 'MB', asShipped),
      figure('Largest file', largest / 2 ** 20, 'MiB', { name: 'the budget', value: 20 }),
      figure('Compiler fetched on a later visit', later.bytes / 1e6, 'MB', asShipped),
      figure('Peak memory of the tab', first.memory.peak, 'MB', memoryBudget),
      figure('The same, after a missing include and C++23', first.slowPeak, 'MB', memoryBudget),
      figure(`Memory of the tab after ${HALF} runs`, first.halfwayMemory.resident, 'MB', {
        name: `that after ${EARLY_RUNS}`,
        value: first.earlyMemory.resident,
      }),
      figure(`Memory of the tab after ${RUNS} runs`, first.memory.resident, 'MB', {
        name: `that after ${HALF}`,
        value: first.halfwayMemory.resident,
      }),
    ];
  });
}

/** Programs that the precompiled library cannot serve as it is, through the playground's Run button. */
import { openPlayground } from '../tests/support/workbench.ts';
import { withSite, type Visit } from './support/browser.ts';
import { median, repeat, type Figure } from './support/figure.ts';
import { timeRun } from './support/playground.ts';
import {
  ownTypeProgram,
  printProgram,
  streamProgram,
  timeNative,
  type Sample,
} from './support/programs.ts';

const TABS = 3;
const EARLIER_RUNS = 3;
const RUNS = 3;

interface Detour {
  name: string;
  program(n: number): Sample;
  /** What the output shows in place of `done N`. */
  error?: string;
}

const edited = (n: number, edit: (source: string) => string): Sample => ({
  stdin: '',
  source: edit(streamProgram(n).source),
});

const without = (header: string): Detour => ({
  name: `No #include ${header}`,
  program: (n) => edited(n, (source) => source.replace(`#include ${header}`, '')),
  error: header,
});

const DETOURS: Detour[] = [
  { name: 'A struct in vector, map and sort', program: ownTypeProgram },
  without('<iomanip>'),
  without('<sstream>'),
  {
    name: '#define ll above the includes',
    program: (n) => edited(n, (source) => `#define ll long long\n${source}`),
  },
];

async function timeInOneTab({ page }: Visit): Promise<Record<string, number[]>> {
  let count = 0;
  async function run({ program, error }: Omit<Detour, 'name'>): Promise<number> {
    const n = count++;
    return (await timeRun(page, program(n).source, error ?? `done ${n}\n`)).output;
  }
  const ordinary = (): Promise<number> => run({ program: streamProgram });

  const standard = page.getByRole('combobox', { name: 'Standard' });
  await openPlayground(page, 'C++');
  // The playground remembers the C++23 of the tab before.
  await standard.selectOption('c++20');
  await repeat(EARLIER_RUNS, ordinary);
  const times: Record<string, number[]> = { warm: [] };
  for (const detour of DETOURS) {
    times[detour.name] = await repeat(RUNS, async () => {
      const time = await run(detour);
      // This also clears an error, which the next run would take for its own.
      times.warm?.push(await ordinary());
      return time;
    });
  }
  await standard.selectOption('c++23');
  times.print = await repeat(RUNS + 1, () => run({ program: printProgram }));
  return times;
}

export default async function measureDetours(): Promise<Figure[]> {
  const tabs = await withSite((visit) => repeat(TABS, () => visit(timeInOneTab)));
  const firstAndLater = (name: string, key: string, baseline: Figure['baseline']): Figure[] =>
    Object.entries({ 'first in a tab': [0, 1], later: [1] }).map(([when, range]) => ({
      name: `${name}, ${when}`,
      value: median(tabs.flatMap((times) => times[key]?.slice(...range) ?? [])),
      unit: 'ms',
      baseline,
    }));
  const warm = { name: 'a warm Run', value: median(tabs.flatMap(({ warm = [] }) => warm)) };
  return [
    ...DETOURS.flatMap(({ name, program }) =>
      firstAndLater(name, name, {
        name: 'g++ -O0',
        value: median(Array.from({ length: RUNS }, (_, n) => timeNative(program(n)))),
      }),
    ),
    ...firstAndLater('std::println in C++23', 'print', warm),
  ];
}

import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { gcc } from '../../../scripts/differential/compilers.ts';
import { GCC, reportSkipWithoutGcc } from '../../../scripts/gcc.ts';
import { createCppRunner } from '../../runner/cpp/node.ts';
import { markedLine } from '../fixtures/program.ts';
import { check } from '../index.ts';
import { RUNS, sourceOf } from './fixtures/runs.ts';
import { portabilityNotes } from './source.ts';

const runner = createCppRunner();
afterAll(() => runner.dispose());
reportSkipWithoutGcc('the portability notes');

async function run(source: string, stdin = '') {
  const compilation = await runner.compile({ source });
  expect(compilation.ok, compilation.log).toBe(true);
  const execution = await runner.execute(compilation.executable!, { stdin });
  const { findings, evidence } = (await check({ source }, execution))!;
  const notes = findings.filter(({ origin }) => origin === 'portability');
  return { stdout: execution.stdout, findings, notes, departures: evidence.departures ?? [] };
}

test.each(RUNS)('%s: %j', async (id, body, before = '') => {
  const source = sourceOf(body, before);
  const { stdout, notes, departures } = await run(source);
  expect(notes).toMatchObject(id ? [{ id, severity: 'remark', line: markedLine(source) }] : []);
  if (!GCC) return;
  const onGcc = await (await gcc().build({ source }))('');
  expect(onGcc !== stdout, 'a note exactly where g++ prints something else').toBe(id !== null);
  for (const departure of departures) {
    const isGuess = departure.cause === 'last-bit' && departure.there === undefined;
    if (!isGuess) expect(onGcc).toContain(departure.printed![1]);
  }
});

const LEARNERS = new URL('../../runner/cpp/fixtures/learners/', import.meta.url);
const filesOf = (name: string): Record<string, string> =>
  Object.fromEntries(
    readdirSync(new URL(name, LEARNERS)).map((file) => [
      file,
      readFileSync(new URL(`${name}/${file}`, LEARNERS), 'utf8'),
    ]),
  );

test.each([
  ['cbrt-cast', 'last-bit', '`cbrt(3375)` on line 7 gives 15 here, but 14.999999999999998'],
  ['int-abs-on-double', 'plain-abs', 'printed `0.75 degrees`, g++ prints `0 degrees`'],
  ['long-double', 'long-double', '113 significand bits'],
  ['number-then-unit', 'library-difference', '`1.5cups`'],
  ['sign-of-nan', 'nan-sign', 'printed `-nan`, g++ prints `nan`'],
])('the sample %s is told why its output differs', async (name, id, text) => {
  const { 'main.cpp': source = '', 'stdin.txt': stdin, 'expected.txt': expected } = filesOf(name);
  const { notes, stdout } = await run(source, stdin);
  const [first] = [...notes, ...portabilityNotes({ source })];
  // An ARM processor makes the NaN that g++ prints.
  if (stdout === expected) expect(first).toBeUndefined();
  else expect(first).toMatchObject({ id, message: expect.stringContaining(text) });
});

test('a printed address is not blamed on `long`', async () => {
  const { notes } = await run(sourceOf('long a[9] = {};\nprintf("%p", (void*)a);'));
  expect(notes).toEqual([]);
});

test('a `freopen` that closes the input is pointed out', async () => {
  const source = sourceOf('freopen("input.txt", "r", stdin); // !\nshow(getchar());');
  const { stdout, findings } = await run(source, '5');
  expect(stdout).toBe('-1\n');
  expect(findings).toMatchObject([{ id: 'input-closed', line: markedLine(source) }]);
});

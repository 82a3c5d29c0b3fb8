// The C++ that a widget offers must print what the widget shows.
import { afterAll, expect, test } from 'vitest';
import { createRunner } from '../../src/runner/node.ts';
import { program as driftProgram } from './drift-plot/explain.ts';
import { Drift, parseAmount, SUMS, totalOf } from './drift-plot/model.ts';
import { program as floatProgram } from './float-inspector/explain.ts';
import { inspect } from './float-inspector/model.ts';
import { program as chainProgram, runChain } from './format-lab/chain.ts';
import { comparisonProgram, formatters, subjectOf } from './format-lab/compare.ts';
import { PALETTE as LINKS } from './format-lab/tokens.ts';
import { program as lineProgram } from './number-line/explain.ts';
import { lineOf } from './number-line/model.ts';
import { islandProps as numberLine } from './number-line/props.ts';
import { open, program as openProgram } from './open-modes/model.ts';
import { program as readProgram } from './read-stepper/program.ts';
import { momentsOf } from './read-stepper/run.ts';
import { parseReads } from './read-stepper/tokens.ts';

const runner = createRunner('cpp');
afterAll(() => runner.dispose());

async function outputOf(source) {
  const { executable, log } = await runner.compile({ source });
  expect(executable, log).toBeDefined();
  return (await runner.execute(executable)).stdout;
}

const lines = (...texts) => `${texts.join('\n')}\n`;
const slow = { timeout: 120_000 };

test('format lab chain', slow, async () => {
  const values = [
    '-2147483648',
    '1.0f / 3',
    'uint8_t(65)',
    '-0.0',
    'INFINITY',
    '"é\\n"',
    ...LINKS.Values,
  ];
  const settings = [...LINKS.Width, ...LINKS.Floats, ...LINKS.Flags, 'endl', 'ends'];
  const chain = settings.flatMap((setting, index) => [
    setting,
    'setw(9)',
    values[index % values.length],
  ]);
  const state = { chain: [...chain, 'clear()', 'seekp(1)', '7'], initial: 'ab', ate: true };
  expect(await outputOf(chainProgram(state))).toBe(lines(runChain(state, 'libc++').final.text));
});

test('format lab comparison', slow, async () => {
  const compare = { value: '0.1f', notation: 'scientific', precision: null };
  // Compiling std::format takes longer than the rest of this file, and the core's tests cover it.
  const source = comparisonProgram(compare).replace(/.*(<format>|std::format).*/g, '');
  const rows = formatters(compare, subjectOf(compare.value)).filter(
    ({ how }) => !/from C|^format/.test(how),
  );
  expect(await outputOf(source)).toBe(lines(...rows.map((row) => row.otherText)));
});

test('read stepper', slow, async () => {
  const input = 'ff skip\n"a b"x;1.5cups';
  const reads = parseReads([
    'hex',
    'long long',
    'ignore line',
    'quoted',
    'peek',
    "getline(';')",
    'double',
    'uint8_t',
  ]);
  const { values, state } = momentsOf(input, reads, 'libc++').at(-1);
  const shown = Object.entries(values).map(
    ([name, value]) => `${name}: [${value.replace(/["']/g, '')}]`,
  );
  expect(await outputOf(readProgram(input, reads))).toBe(
    lines('peek: 120', ...shown, `eof: ${+state.eof}, fail: ${+state.fail}`),
  );
});

test('float inspector', slow, async () => {
  const source = floatProgram(inspect({ format: 'float', text: '', bits: '3dcccccd' }));
  expect(await outputOf(source)).toContain('\n0.100000001490116119384765625\n');
});

test('number line', slow, async () => {
  const line = lineOf(
    numberLine({ value: '0.3', other: '0.1 + 0.2', tolerance: '1', measure: 'ulps' }).start,
  );
  expect(line.comparison.accepts(line.comparison.other.value)).toBe(true);
  expect(await outputOf(lineProgram(line))).toBe(lines('equal: false', 'close: true'));
});

test('drift plot', slow, async () => {
  const [amount, count] = [parseAmount('19.99'), 123_457];
  const drift = new Drift(amount, [count]);
  drift.advance(count);
  const totals = SUMS.map((sum) => totalOf(sum, drift.samples[0], amount).text);
  expect(await outputOf(driftProgram(amount, count))).toBe(lines(...totals));
});

test('open modes', slow, async () => {
  const state = {
    stream: 'ofstream',
    modes: ['in', 'ate'],
    exists: true,
    file: 'abcd',
    write: 'X',
    seek: true,
  };
  expect(await outputOf(openProgram(state))).toBe(lines('opened', open(state).contents));
});

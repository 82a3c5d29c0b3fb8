import { describe, expect, test } from 'vitest';
import { islandProps as constExplorer } from './const-explorer/props.ts';
import { islandProps as driftPlot } from './drift-plot/props.ts';
import { islandProps as floatInspector } from './float-inspector/props.ts';
import { shortfall as labShortfall } from './format-lab/chain.ts';
import { islandProps as formatLab } from './format-lab/props.ts';
import { islandProps as numberLine } from './number-line/props.ts';
import { islandProps as openModes } from './open-modes/props.ts';
import { islandProps as readStepper } from './read-stepper/props.ts';
import { shortfall as stepperShortfall } from './read-stepper/goal.ts';

describe.each([
  {
    name: 'FormatLab',
    build: formatLab,
    start: { chain: ['-42'] },
    solved: { chain: ['internal', "setfill('0')", 'setw(5)', '-42'] },
    want: '-0042',
    right: ['internal', "setfill('0')", 'setw(5)', '-42'],
    wrong: ["setfill('0')", 'setw(5)', '-42'],
  },
  {
    name: 'ReadStepper',
    build: readStepper,
    start: { input: '12\nAda L\n', reads: ['int', 'getline'] },
    solved: { input: '12Ada L', reads: ['int', 'getline'] },
    want: { values: ['12', '"Ada L"'] },
    right: ['int', 'ws', 'getline'],
    wrong: ['string', 'ws', 'getline'],
  },
  {
    name: 'FloatInspector',
    build: floatInspector,
    start: { value: '1', format: 'float' },
    solved: { value: '2e7', format: 'float' },
    want: { gap: '2' },
    right: '16777216',
    wrong: '16777215',
  },
  {
    name: 'ConstExplorer ways',
    build: constExplorer,
    start: { way: 'copy' },
    solved: { way: 'optional' },
    want: ['nothing-writable', 'reports-failure', 'never-throws'],
    right: 'optional',
    wrong: 'lambda',
  },
  {
    name: 'ConstExplorer lookup',
    build: constExplorer,
    start: { lookup: { declare: ['global', 'block'] } },
    solved: { lookup: { declare: ['global'] } },
    want: 'global',
    right: { name: '::x' },
    wrong: { using: 'directive' },
  },
  {
    name: 'OpenModes',
    build: openModes,
    start: {},
    solved: { modes: ['in', 'ate'] },
    want: { file: 'abcdX' },
    right: { modes: ['app'] },
    wrong: { modes: ['ate'] },
  },
])('a $name challenge', ({ build, start, solved, want, right, wrong }) => {
  const posed = (props, solution) =>
    build({ ...props, challenge: { id: 'a', task: 'Do it.', want, solution } });

  test('builds only if its solution works and its start does not', () => {
    expect(posed(start, right).challenge).toMatchObject({ id: 'a', answer: expect.any(String) });
    expect(() => posed(start, wrong)).toThrow('does not solve it');
    expect(() => posed(solved, right)).toThrow('already solved');
  });
});

test.each([
  [formatLab, { chain: ['setwidth(3)'] }, /does not know `setwidth\(\)`[^]*chain\[0\]/],
  [formatLab, { chain: ['setprecision(1000000000)'] }, /from 0 to 80/],
  [formatLab, { chian: [] }, /chian/],
  [readStepper, { input: '', reads: ['int n', 'char n'] }, /already has type `int`/],
  [readStepper, { input: '', reads: ['constructor'] }, /does not know/],
  [floatInspector, { value: 0.1 }, /expected string/],
  [numberLine, { value: '1e99', format: 'float' }, /finite number/],
  [driftPlot, { amount: '0.001' }, /two decimals/],
  [constExplorer, {}, /`way`, `lookup` or both/],
  [openModes, { modes: ['append'] }, /"app"/],
])('wrong props are named in the error (%#)', (build, props, message) => {
  expect(() => build(props)).toThrow(message);
});

test('typing the goal as text does not solve a format challenge', () => {
  const chain = (...tokens) => ({ chain: tokens, initial: '', ate: false });
  const grade = (...tokens) => labShortfall(chain(...tokens), chain('7'), '007');
  expect(grade('"007"')).toMatch(/Keep the values/);
  expect(grade('7', 'str("007")')).toMatch(/Keep the values/);
  expect(grade('std::setw( 3 )', 'right', "setfill('0')", '7')).toBeUndefined();
});

test('a read challenge allows extra reads and either library, but not a failed read', () => {
  const grade = (input, reads, values) => stepperShortfall({ input, reads, step: 0 }, { values });
  expect(grade('3,4', ['short', 'char', 'double'], ['3', '4'])).toBeUndefined();
  expect(grade('3.5f', ['double'], ['3.5'])).toBeUndefined();
  expect(grade('x', ['int'], ['0'])).toMatch(/No successful read stores `0`/);
});

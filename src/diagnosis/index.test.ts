import { afterAll, describe, expect, test } from 'vitest';
import { createCppRunner } from '../runner/cpp/node.ts';
import { CHECK_LIMITS } from '../runner/limits.ts';
import { explainCompilation } from './errors/explain.ts';
import { isProblem } from './finding.ts';
import { markedLine, programOf } from './fixtures/program.ts';
import { SAMPLES } from './fixtures/samples.ts';
import { CORRECT, UNDEFINED } from './fixtures/undefined.ts';
import { check, withoutRepeats } from './index.ts';

// Two samples never end.
const runner = createCppRunner({ limits: { runMilliseconds: 4000 } });
afterAll(() => runner.dispose());

async function run(given, options = {}) {
  const program = typeof given === 'string' ? { source: given } : given;
  const compilation = await runner.compile(program);
  expect(compilation.ok, compilation.log).toBe(true);
  const execution = await runner.execute(compilation.executable, options);
  const messages = explainCompilation(compilation, program);
  return { execution, messages, ...(await check(program, execution)) };
}

async function expectClean(source, stdin = '') {
  const { execution, evidence, findings } = await run(source, { stdin });
  expect(execution.ending).toEqual({ kind: 'exit', status: 0 });
  expect(findings.filter(isProblem)).toEqual([]);
  expect(evidence.stdout).toBe(execution.stdout);
  expect(evidence.cutoff).toBeUndefined();
}

describe('undefined behaviour', () => {
  test.each(UNDEFINED)('%s: %s %j', async (id, declarations, body, text) => {
    const source = programOf(declarations, body);
    const { findings } = await run(source);
    expect(findings.filter(isProblem)).toMatchObject([
      { id, severity: 'error', line: markedLine(source), message: expect.stringContaining(text) },
    ]);
  });

  test('only the first is told, and nothing that follows it', async () => {
    const body = 'int a, b[2];\ncout << a;\ncout << b[a + 5];\nunsigned n; cin >> n;';
    const { findings } = await run(programOf('', body), { stdin: '-1' });
    expect(findings).toMatchObject([{ id: 'uninitialized', line: 5, lines: [4] }]);
  });

  test('a `long` that would fit on a desktop gets a note instead', async () => {
    const { findings } = await run(programOf('', 'long n = 2000000000;\ncout << n * 2;'));
    expect(findings).toMatchObject([{ severity: 'remark', origin: 'portability', line: 5 }]);
  });

  test.each(['c++17', 'c++23'])('is found in %s', async (standard) => {
    const source = `#include <iostream>\n#include <vector>\nint main() {\nstd::vector<int> v(2);\nint i; std::cin >> i;\nstd::cout << v[i];\n}`;
    const { findings, evidence } = await run({ source, standard }, { stdin: '2' });
    expect(findings).toMatchObject([{ id: 'out-of-bounds', line: 6 }]);
    expect(evidence.events[0]).toMatchObject({ op: '>>', line: 5, value: '2' });
  });
});

describe('samples', () => {
  test.each(SAMPLES.filter(({ mistake }) => mistake))(
    '$name',
    async ({ source, stdin, mistake }) => {
      const [first] = (await run(source, { stdin })).findings;
      expect([first?.line, ...(first?.lines ?? [])]).toContain(mistake.line);
      expect(first.severity).toMatch(mistake.isUndefined ? /error/ : /error|warning/);
    },
  );
});

describe('a correct program gets no warning, and prints the same when checked', () => {
  test.each(CORRECT)('%s %s', (declarations, body) => expectClean(programOf(declarations, body)));
  test.each(SAMPLES.filter(({ mistake }) => !mistake))('$name', ({ source, stdin }) =>
    expectClean(source, stdin),
  );
});

describe('the checked run', () => {
  test('sees the same typed lines, clock and random numbers', async () => {
    const lines = ['1\n', '7\n'];
    const body = `int a, b, v[3] = {};\ncout << random_device{}() << chrono::steady_clock::now().time_since_epoch().count() << ' ';\ncin >> a >> b;\nv[b] = a;`;
    const requestInput = async () => lines.shift() ?? null;
    const { execution, evidence, findings } = await run(programOf('', body), { requestInput });
    expect(evidence.stdout).toBe(execution.stdout);
    expect(findings).toMatchObject([{ line: 7, message: expect.stringContaining('index 7') }]);
  });

  test('follows a program that was stopped at a prompt, and sees no end of input', async () => {
    const controller = new AbortController();
    const requestInput = async () => (controller.abort(), null);
    const source = programOf('', 'unsigned n; int m;\ncin >> n >> m;\ncout << m;');
    const options = { stdin: '-1\n', requestInput, signal: controller.signal };
    const { execution, findings } = await run(source, options);
    expect(execution.ending.kind).toBe('stopped');
    expect(findings.map(({ id }) => id)).toEqual(['negative-into-unsigned']);
  });

  test('names the file, and knows that the order of files is luck', async () => {
    const sources = {
      'rate.h': 'extern int rate;\ninline int at(int* p) {\nreturn p[2];\n}',
      'fee.cpp': '#include "rate.h"\nint fee = rate / 2;',
    };
    const source =
      '#include <cstdlib>\n#include "rate.h"\nint rate = rand();\nint main() { int a[2] = {}; return at(a); }';
    expect((await run({ source, sources })).findings).toMatchObject([
      { id: 'initialization-order', severity: 'warning', file: 'fee.cpp', line: 2 },
      { id: 'out-of-bounds', file: 'rate.h', line: 3 },
    ]);
  });

  test('says how far it got in a long run', async () => {
    const body =
      'unsigned sum = 0;\nfor (int i = 0; i < 30000000; ++i) sum += i;\nint late;\ncout << sum + late;';
    const { findings, evidence } = await run(programOf('', body));
    expect(evidence.cutoff.steps).toBeLessThanOrEqual(CHECK_LIMITS.steps);
    expect(findings).toMatchObject([
      { id: 'checked-in-part', severity: 'remark', message: expect.stringContaining('on line 5') },
    ]);
  });

  test('that cannot be built or run leaves the ordinary result, and says so', async () => {
    // Only the instrumented program has a function of this name.
    const source = programOf('extern "C" { int __failbit_watch; }', 'cout << 1;');
    const { execution, findings } = await run(source);
    expect(execution.stdout).toBe('1');
    expect(findings).toMatchObject([{ id: 'checked-in-part', severity: 'remark' }]);
    await expectClean(programOf('', 'cout << 2;'));
  });
});

test('a diagnosis that throws is told as a run that could not be checked', async () => {
  const observe = async () => ({ events: [], incidents: [{ kind: 'unset' }] });
  const { findings } = await check(
    { source: '' },
    { observe, ending: { kind: 'exit', status: 0 } },
  );
  expect(findings).toMatchObject([{ id: 'checked-in-part', severity: 'remark' }]);
});

test('a warning of the compiler gives way to the finding that shows it', async () => {
  const body = 'int a, b;\ncout << a;\nif (false) cout << b;\nint unused;';
  const { messages, findings } = await run(programOf('', body));
  expect(messages.map(({ id }) => id)).toContain('uninitialized');
  expect(withoutRepeats(messages, findings).map(({ line }) => line)).toEqual([7]);
});

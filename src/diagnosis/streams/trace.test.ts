import { afterAll, describe, expect, test } from 'vitest';
import { TRACE_LIMITS } from '../../runner/limits.ts';
import { createCppRunner } from '../../runner/cpp/node.ts';
import { FIRST_LINE, inMain, MISTAKES } from './fixtures/mistakes.ts';
import { check } from '../index.ts';
import { influencesOn } from './influences.ts';
import { summarize } from './summary.ts';
import { traceOf } from './trace.ts';

// `std::println` compiles slowly on a busy machine.
const runner = createCppRunner({ limits: { compileMilliseconds: 150_000 } });
afterAll(() => runner.dispose());

async function trace(source, stdin = '') {
  const { executable, log } = await runner.compile({ source });
  expect(executable, log).toBeDefined();
  const execution = await runner.execute(executable, { stdin });
  return { ...traceOf(await check({ source }, execution, { toTheEnd: true })), execution };
}

describe('recording', () => {
  test('each operation has its line, its characters, its value and its state', async () => {
    const rows = [
      [
        'stringstream s("12 2.5 ab c \\"x y\\" w,z\\nrest of it"); int n; double d; char c, b[9]; string t;',
      ],
      [
        's >> n;',
        {
          op: '>>',
          type: 'int',
          value: '12',
          consumed: '12',
          position: 2,
          stream: 'stringstream 1',
        },
      ],
      [
        's >> d;',
        {
          value: '2.5',
          bits: '0x4004000000000000',
          consumed: ' 2.5',
          position: 6,
          preceding: '12',
        },
      ],
      ['s >> t;', { value: 'ab' }],
      ['s >> c;', { value: 'c' }],
      ['s >> quoted(t);', { value: 'x y' }],
      ['s >> ws;', { op: 'ws', consumed: ' ' }],
      ["getline(s, t, ',');", { op: 'getline', value: 'w', consumed: 'w,' }],
      ['s.peek();', { op: 'peek', consumed: '' }],
      ['s.get(c);', { op: 'get', value: 'z' }],
      ['s.unget();', { op: 'unget', position: 20 }],
      ['s.get();', { consumed: 'z' }],
      ["s.putback('z');", { op: 'putback', position: 20 }],
      ["s.ignore(9, '\\n');", { op: 'ignore', consumed: 'z\n' }],
      ['s >> b;', { value: 'rest' }],
      ['s.read(b, 1);', { consumed: ' ' }],
      ['s.get(b, 3);', { value: 'of' }],
      ['s.getline(b, 9);', { value: ' it', eof: true, fail: false }],
      ['s >> n;', { fail: true, value: undefined }],
      ['s.clear();', { op: 'clear', eof: false, fail: false }],
      ['s.seekg(3);', { op: 'seekg', position: 3 }],
      ['s.seekg(-1, ios::cur);', { position: 2 }],
      ['s.tellg();', { op: 'tellg' }],
      ['s.str("new");', { op: 'str', value: 'new', position: 0 }],
      ['s.str(t);', { op: 'str', value: 'w' }],
      ['s.seekp(0, ios::end);', { op: 'seekp' }],
      ['s << setw(3);', { op: 'format', settings: { width: 3 } }],
      ["s << setfill('.');", { type: 'fill' }],
      ['s << hex;', { type: 'flags' }],
      ['s << setprecision(2);', { type: 'precision' }],
      [
        's << 255LL;',
        { produced: '.ff', value: '255', settings: { flags: ['hex', 'skipws'], fill: '.' } },
      ],
      ["s << 'c';", { type: 'char', value: 'c', produced: 'c' }],
      ['s << uint8_t(65);', { type: 'char', value: 'A' }],
      ['s << int8_t(66);', { type: 'char', value: 'B' }],
      ['s << quoted(t);', { produced: '"w"' }],
      ['s.str();', { op: 'str()', value: 'w.ffcAB"w"' }],
      ['s.setstate(ios::badbit);', { bad: true }],
      ['cout << "é";', { stream: 'cout', produced: 'é' }],
      ["cout.put('x');", { produced: 'x' }],
      ['cerr.write("ab", 1);', { stream: 'cerr', produced: 'a' }],
      ['cout << endl;', { op: 'endl', produced: '\n' }],
      ['cout.copyfmt(s);', { type: 'all' }],
      ['getchar();', { op: 'getchar', stream: 'stdin', consumed: 'x', position: 1 }],
      ['cin >> n;', { stream: 'cin', value: '45', position: 3, following: ' 6' }],
      [
        'scanf("%d %d", &n, &n);',
        { format: '%d %d', consumed: ' 6', stored: 1, fail: true, eof: true },
      ],
      ['printf("%3d", n);', { op: 'printf', stream: 'stdout', produced: '  6' }],
      ['FILE* g = fopen("g", "w+"); fputs("ab\\nc", g);', { stream: 'FILE 1', produced: 'ab\nc' }],
      ['rewind(g); fgets(b, 9, g);', { op: 'fgets', consumed: 'ab\n', following: 'c' }],
      ['ofstream("f") << 789;', { stream: 'ofstream 1', produced: '789' }],
      ['ifstream f("f"); f >> n;', { stream: 'ifstream 1', value: '789', position: 3, eof: true }],
    ];
    const { operations } = await trace(inMain(rows.map(([code]) => code).join('\n')), 'x45 6');
    const expected = rows.flatMap(([, fields], index) =>
      fields ? { ...fields, line: FIRST_LINE + index } : [],
    );
    expect(operations.map((event) => ({ value: undefined, ...event }))).toMatchObject(expected);
    const write = operations.findIndex(({ produced }) => produced === '.ff');
    expect(influencesOn(operations, write).map(({ label }) => label)).toEqual([
      'hex',
      "setfill('.')",
      'setw(3)',
    ]);
    expect(summarize(operations[0])).toEqual({
      call: 'stringstream >> int',
      outcome: 'takes `12` and stores 12',
    });
  });

  test("it sees inside the learner's operators, tells streams apart, and records a read that throws", async () => {
    const point =
      'struct P { int x; }; istream& operator>>(istream& in, P& p) { return in >> p.x; }';
    const body =
      'for (auto text : {"1", "x"}) {\nistringstream in(text); in.exceptions(ios::failbit); P p;\ntry { in >> p; } catch (...) { cout << "caught"; }\n}';
    const { operations, execution } = await trace(inMain(body, point));
    expect(execution.stdout).toBe('caught');
    expect(operations.filter(({ op }) => op === '>>')).toMatchObject([
      { line: 6, stream: 'istringstream 1', fail: false, callers: [expect.stringMatching(/^10:/)] },
      { line: 6, stream: 'istringstream 2', fail: true },
    ]);
  });

  test('`std::print` is one write', async () => {
    const program = {
      source: '#include <print>\nint main() { std::println("{:3}", 1); }',
      standard: 'c++23',
    };
    const execution = await runner.execute((await runner.compile(program)).executable);
    const { operations } = traceOf(await check(program, execution));
    expect(operations).toMatchObject([{ op: 'println', line: 2, produced: '  1\n' }]);
  });

  test('`fflush(stdin)` leaves the input alone, as on Linux', async () => {
    const body = 'int a, b;\nscanf("%d", &a); fflush(stdin); scanf("%d", &b);\ncout << a + b;';
    const { execution, operations } = await trace(inMain(body), '1 20\n');
    expect(execution.stdout).toBe('21');
    expect(operations[2]).toMatchObject({ consumed: ' 20', position: 4 });
  });

  test('a trace goes on past the budget for checks', async () => {
    const body = 'double sum = 0;\nfor (int i = 0; i < 10000000; ++i) sum += 0.5;\ncout << sum;';
    const { operations, findings } = await trace(inMain(body));
    expect(operations).toMatchObject([{ line: FIRST_LINE + 2, produced: '5e+06' }]);
    expect(findings.map(({ id }) => id)).toEqual(['checked-in-part']);
  });

  test('a long trace keeps its start and its first failure', async () => {
    const body =
      "int n;\nfor (int i = 0; i < 5000; ++i) cout << i;\nwhile (true) { cin >> n; cout << string(999, 'x'); }";
    const { operations, firstFailure, cut, findings } = await trace(inMain(body), 'oops');
    expect(cut).toBe(true);
    expect(firstFailure).toBe(TRACE_LIMITS.operations);
    expect(operations[firstFailure]).toMatchObject({ omittedBefore: 3000, line: FIRST_LINE + 2 });
    expect(operations.length).toBeLessThan(
      TRACE_LIMITS.operations + 3 * TRACE_LIMITS.operationsAfterFailure,
    );
    expect(findings.map(({ id }) => id)).toEqual(['read-after-failure']);
  });
});

describe('diagnosis', () => {
  test.each([
    ...MISTAKES,
    [
      'read-after-failure',
      'int n; string s;\nif (!(cin >> n))\n  if (cin >> s) cout << s;',
      'x y',
      2,
      'until `clear()`',
    ],
    [
      'read-after-failure',
      'istringstream in("1"); int n;\nwhile (in >> n) {}\nin.seekg(0);\nwhile (in >> n) {}',
      '',
      3,
      'seek',
    ],
    ['file-not-open', 'ifstream in("missing"); int n;\nin >> n;', '', 1, 'did not open'],
    ['word-stops-at-space', 'string city; int n;\ncin >> city >> n;', 'New York 8\n', 1, '`York`'],
    ['partial-number', 'int n;\ncin >> n;', '81kg\n', 1, '`kg` unread'],
  ])('%s: %s', async (id, body, input, line, text) => {
    const { findings } = await trace(inMain(body), input);
    expect(findings).toMatchObject([
      {
        id,
        severity: 'warning',
        line: FIRST_LINE + line,
        message: expect.stringContaining(text),
      },
    ]);
  });

  test('a read refused for an old eof bit is not said to lack input', async () => {
    const { operations } = await trace(
      inMain('int n; istringstream in("1"); in >> n; in.str("2"); in >> n;'),
    );
    expect(summarize(operations.at(-1)).outcome).toMatch(/eof bit was already set/);
  });

  test('correct idioms get no warning', async () => {
    const idioms = [
      'istringstream in("a 1\\nb 2\\n"); string w; int n; while (in >> w >> n) cout << w;',
      'istringstream in("1 2\\n"); int n; in >> n; while (!in.eof()) { cout << n; in >> n; }',
      'istringstream in("1 2\\n"); int n; while (!in.eof()) { if (in >> n) cout << n; }',
      'istringstream in("1\\nAda\\n"); int n; string s; in >> n; getline(in, s); getline(in, s); cout << s;',
      'istringstream in("1\\nAda\\n"); int n; string t; in >> n; while (getline(in, t)) if (!t.empty()) cout << t;',
      'istringstream in("3,4 12:30"); int a, b; char c; while (in >> a >> c >> b) cout << a;',
      'istringstream in("81kg"); int n; char c; if (in >> n && !(in >> c)) cout << n;',
      'istringstream in("x 5"); int n; while (!(in >> n)) { in.clear(); in.ignore(); }',
      'istringstream in("1"); int n; in >> n; in.str("2"); in.clear(); in >> n;',
      'istringstream in("x"); int a, b; in >> a; in >> b; if (!in) cout << "bad";',
      'istringstream in("nuts many"); string w, more; int n = 0; in >> w >> n >> more; cout << n;',
      'istringstream in("640"); int w = 0, h = 480, d = 8; in >> w; in >> h; in >> d; cout << h;',
      'ostringstream out; out << hex; out << 255 << endl; out << 16;',
      "ostringstream out; out << setfill('0') << setw(2) << 9 << ':'; out << setw(2) << 5;",
    ];
    const { findings } = await trace(inMain(idioms.map((idiom) => `{ ${idiom} }`).join('\n')));
    expect(
      findings.filter(({ severity }) => severity === 'warning').map(({ message }) => message),
    ).toEqual([]);
  });
});

test('an ordinary run says exactly where g++ would differ', async () => {
  const body =
    'string word; double d; long n;\nwhile (cin >> word) istringstream(word) >> d;\nistringstream("3000000000") >> n;\ncout << 1.5 << setw(6) << boolalpha << true;';
  const notesFor = async (stdin) =>
    (await trace(inMain(body), stdin)).findings
      .filter(({ origin }) => origin === 'portability')
      .map(({ message }) => message);
  const always = [
    expect.stringMatching(/`long` fails \(storing 2147483647\) .* gives 3000000000/),
    expect.stringMatching(/`true` here, and ` {2}true` there/),
  ];
  expect(await notesFor('250g 1e5 abc')).toEqual(always);
  expect(await notesFor('1.5cups 1.5cups')).toEqual([
    expect.stringMatching(/`1.5cups` as `double` fails.* gives 1.5 and leaves `cups`/),
    ...always,
  ]);
});

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { explainCompilation } from '../../diagnosis/errors/explain.ts';
import { LIMITS } from '../limits.ts';
import { createCppRunner } from './node.ts';

const runner = createCppRunner();
afterAll(() => runner.dispose());

const fixtures = join(import.meta.dirname, 'fixtures');
const read = (...path: string[]) =>
  existsSync(join(fixtures, ...path)) ? readFileSync(join(fixtures, ...path), 'utf8') : undefined;
const inMain = (body: string, before = '') =>
  `#include <bits/stdc++.h>\nusing namespace std; ${before}\nint main() {\n${body}\n}`;

async function run(program, options = {}) {
  const compilation = await runner.compile(
    typeof program === 'string' ? { source: program } : program,
  );
  expect(compilation.ok, compilation.log).toBe(true);
  return runner.execute(compilation.executable!, options);
}

describe('ordinary programs print what g++ prints', () => {
  /** What the site prints where a fixture's differs.txt allows another output. */
  const OURS = {
    'cbrt-cast': /edge is 15 dm/,
    'exceptions-at-eof':
      /^- water plants\n- buy stamps\nCould not read the file: .+\neof=true bad=false\n$/,
    'int-abs-on-double': /off by 0.75 degrees/,
    'long-double': /mantissa bits: 113\n/,
    'number-then-unit': /^250g: 250 of g\n1.5cups: could not read it\n/,
    'printf-cout-order': /^1\. .*\n2\. .*\n3\. /,
    'sign-of-nan': /^-?nan\n$/,
    'stoi-empty-setting': /stoi threw: stoi: no conversion\nvolume: atoi=80 stoi=80\n$/,
  };
  const HELP = {
    'error-cin-into-const': 'cannot read into a `const int`',
    'error-const-map-index': 'no const version',
    'error-global-size-ambiguous': 'makes `std::size` visible',
    'error-literal-plus': 'character arrays',
    'error-missing-iomanip': '#include <iomanip>',
    'error-missing-sstream': '#include <sstream>',
    'error-operator-wrong-return': 'returns `void`',
  };
  const learners = readdirSync(join(fixtures, 'learners'));

  test.each(learners.filter((name) => read('learners', name, 'expected.txt')))(
    '%s',
    async (name) => {
      const file = (base: string) => read('learners', name, base);
      const { stdout, ending, observe } = await run(file('main.cpp'), { stdin: file('stdin.txt') });
      expect(ending).toEqual({ kind: 'exit', status: 0 });
      if (file('differs.txt')) expect(stdout).toMatch(OURS[name]);
      else expect(stdout).toBe(file('expected.txt'));

      expect((await observe()).stdout, 'checking changes nothing').toBe(stdout);
    },
  );

  test.each(learners.filter((name) => read('learners', name, 'why.txt')))(
    '%s is refused and explained',
    async (name) => {
      const program = { source: read('learners', name, 'main.cpp')! };
      const compilation = await runner.compile(program);
      expect(compilation.ok).toBe(false);
      expect(explainCompilation(compilation, program)[0]?.help).toMatch(HELP[name]);
    },
  );

  const kinds = readdirSync(join(fixtures, 'kinds')).filter((name) => name.endsWith('.cpp'));
  test.each(kinds)('%s', async (name) => {
    const { stdout, ending, observe } = await run(read('kinds', name));
    expect(ending).toEqual({ kind: 'exit', status: 0 });
    expect(stdout).toBe(read('kinds', name.replace(/cpp$/, 'txt')));
    const checked = await observe();
    expect(checked.incidents).toEqual([]);
    // That one is too long to check to its end.
    if (name === 'long-sum.cpp') expect(checked.cutoff).toBeDefined();
    else expect(checked.stdout).toBe(stdout);
  });

  test('format, which g++ 12 lacks', async () => {
    const { stdout } = await run(
      inMain(`cout << format("{:>6.2f}|{:#x}|{}", 2.5, 255, 0.1f);
        try { (void)vformat("{", make_format_args()); } catch (format_error&) { cout << "!"; }`),
    );
    expect(stdout).toBe('  2.50|0xff|0.1!');
  });

  test.each([
    ['c++98', '199711'],
    ['c++17', '201703'],
    ['c++23', '202302'],
    ['c++26', '202400'],
  ])('%s', async (standard, version) => {
    const source = '#include <cstdio>\nint main() { std::printf("%ld", __cplusplus); }';
    expect((await run({ source, standard })).stdout).toBe(version);
  });
});

describe('compiling', () => {
  test('what the library module instantiates in private works with ordinary includes', async () => {
    const headers = `algorithm bitset charconv chrono format fstream iomanip iostream iterator limits
      locale map numeric optional random set sstream string unordered_map utility vector`;
    const source = readFileSync('toolchain/runtime/common-uses.h', 'utf8')
      .replace('#include <bits/stdc++.h>', headers.replace(/\s*(\w+)/g, '#include <$1>\n'))
      .replace('namespace __failbit_common', 'namespace learner');
    const { ok, log } = await runner.compile({ source }, { checkOnly: true });
    expect(ok, log).toBe(true);
  });

  test('diagnostics have their place, in UTF-16 units, and their notes', async () => {
    const source = 'int main() {\n  const int é = 1; /* 😀 */ é = 2;\n  int unused;\n}';
    const { ok, diagnostics } = await runner.compile({ source });
    expect(ok).toBe(false);
    expect(diagnostics[0]).toMatchObject({
      severity: 'error',
      file: 'main.cpp',
      line: 2,
      column: source.split('\n')[1]!.indexOf('= 2') + 1,
      notes: [{ line: 2, message: expect.stringContaining('declared const') }],
    });
  });

  test('warnings and pragma messages do not stop a check', async () => {
    const program = {
      source: '#include "probe.h"',
      sources: { 'probe.h': '#pragma message "here"' },
    };
    const compilation = await runner.compile(program, { checkOnly: true });
    expect(compilation).toMatchObject({
      ok: true,
      diagnostics: [{ severity: 'warning', file: 'probe.h' }],
    });
    expect(compilation.executable).toBeUndefined();
  });

  test.each([
    ['int helper();', /no main function/],
    ['int helper();\nint main() { return helper() + helper(); }', /undefined symbol: helper\(\)/],
  ])('a link error is one diagnostic', async (source, message) => {
    const { diagnostics } = await runner.compile({ source });
    expect(diagnostics.map((diagnostic) => diagnostic.message)).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test('further sources are linked', async () => {
    const sources = { 'a.h': 'int answer();', 'a.cpp': 'int answer() { throw 42; }' };
    const source = '#include "a.h"\nint main() { try { answer(); } catch (int n) { return n; } }';
    expect((await run({ source, sources })).ending).toEqual({ kind: 'exit', status: 42 });
  });

  test('an epilogue needs no main, and its errors are its own', async () => {
    const source = 'int twice(int n) { return 2 * n; }';
    const epilogue = '#include <cstdlib>\nint ran = (std::exit(twice(4)), 0);';
    expect((await run({ source, epilogue })).ending).toEqual({ kind: 'exit', status: 8 });
    const { diagnostics } = await runner.compile({ source, epilogue: '\nint x = thrice(1);' });
    expect(diagnostics[0]).toMatchObject({ file: 'tests', line: 2 });
  });
});

describe('a crash is put in words, and the output before it is kept', () => {
  test.each([
    ['stoi("x");', 'Uncaught exception of type std::invalid_argument: stoi: no conversion'],
    ['struct Oops {}; throw Oops{};', 'Uncaught exception of type Oops'],
    ['throw "text";', 'type const char*: text'],
    ['[]() noexcept { vector<int>().at(0); }();', /noexcept function.*std::out_of_range/],
    ['throw;', 'no exception was active'],
    ['abort();', 'abort()'],
    ['function<int(int)> f = [&](int n) { return f(n + 1) + 1; }; f(0);', 'Stack overflow'],
    ['[] { int big[3000000] = {}; cout << big[0]; }();', 'Stack overflow'],
    ['vector<int> v(1); v[500000000] = 1;', 'Out-of-bounds'],
    ['void (*f)() = nullptr; f();', 'null or invalid pointer'],
  ])('%s', async (body, message) => {
    const { ending, stdout } = await run(inMain(`cout << "before"; ${body}`));
    expect(ending).toMatchObject({ kind: 'crash', message: expect.any(String) });
    expect(ending.message).toMatch(message);
    expect(stdout).toBe('before');
  });

  test.each([
    ['int zero = 0; return 1 / zero;', 'division by zero'],
    ['int* p = nullptr; return *p;', 'null pointer'],
    ['return []() -> int {}();', 'without a return statement'],
    ['assert(1 > 2);', 'An assertion failed: 1 > 2'],
  ])('with its line: %s', async (body, message) => {
    const { ending } = await run(inMain(body));
    expect(ending).toEqual({ kind: 'crash', message: expect.stringContaining(message), line: 4 });
  });
});

test('throwing leaks nothing', async () => {
  const { stdout } = await run(
    inMain(
      `auto round = [] {
      try { try { stoi("x"); } catch (...) { throw; } } catch (exception&) {}
      try { (void)string("a").substr(2); } catch (...) { auto kept = current_exception(); }
      try { istringstream in; in.exceptions(ios::failbit); int n; in >> n; } catch (...) {}
    };
    round();
    const auto heapEnd = (char*)sbrk(0);
    for (int i = 0; i < 8000; ++i) round();
    cout << (char*)sbrk(0) - heapEnd;`,
      'extern "C" void* sbrk(intptr_t);',
    ),
  );
  expect(stdout).toBe('0');
});

describe('a program finds nothing of the one before', () => {
  const probe = inMain(
    `volatile int unset[100000];
    auto* heap = (volatile int*)malloc(40000);
    int found = 0;
    // The program's own start-up has used the top of the stack.
    for (int i = 0; i < 90000; ++i) found |= unset[i] | heap[100 + i % 9000] | global[i % 1000];
    cout << found << ' ' << (void*)heap << ' ' << 255 << ' ' << rand() << ' ' << __builtin_wasm_memory_size(0);`,
    'int global[1000];',
  );

  test.each([
    [
      'its stack, heap, globals and stream settings',
      `volatile char local[500000]; memset((void*)local, 1, sizeof local);
      memset(malloc(100000), 1, 100000); static char fixed[9000]; memset(fixed, 1, sizeof fixed);
      cout << hex << rand(); abort();`,
    ],
    ['memory that it grew', 'memset(malloc(20000000), 1, 20000000);'],
    ['large globals', 'static int many[2000000]; many[1999999] = 1;'],
    [
      'a function table that it emptied',
      String.raw`void (*volatile call)() = [] {}; call();
      asm volatile("i32.const 1\nref.null_func\ni32.const 100\ntable.fill __indirect_function_table");`,
    ],
  ])('%s', async (_, body) => {
    const before = await run(probe);
    expect(before.stdout).toMatch(/^0 0x\w+ 255 1804289383 \d+$/);
    await run(inMain(body));
    expect(await run(probe)).toEqual({ ...before, observe: expect.any(Function) });
  });
});

describe('input and files', () => {
  test('typed lines continue one run, with the same time and chance', async () => {
    const lines = ['2\n', '3\n', null];
    const chunks = [];
    const { stdout } = await run(
      inMain(`auto secret = to_string(random_device{}()) + to_string(chrono::system_clock::now().time_since_epoch().count());
        cout << secret << "|";
        int sum = 0;
        for (int n; cout << "? " && cin >> n;) sum += n;
        cout << sum << "|" << secret;`),
      {
        stdin: '1\n',
        requestInput: async () => lines.shift(),
        onOutput: (chunk) => chunks.push(chunk),
      },
    );
    const [secret, dialogue, again] = stdout.split('|');
    expect([dialogue, again]).toEqual(['? ? ? ? 6', secret]);
    expect(chunks.map(({ text }) => text).join('')).toBe(`${secret}|? ? 2\n? 3\n? 6|${secret}`);
  });

  test('stopping at the prompt keeps the output', async () => {
    const controller = new AbortController();
    const execution = await run(inMain('printf("name? "); getchar();'), {
      signal: controller.signal,
      requestInput: () => new Promise(() => controller.abort()),
    });
    expect(execution).toMatchObject({ ending: { kind: 'stopped' }, stdout: 'name? ' });
  });

  test('files are supplied, changed ones come back, and each run starts afresh', async () => {
    const { executable } = await runner.compile({
      source: inMain(
        'ofstream("out.txt", ios::app) << ifstream("in.txt").rdbuf(); cout << "\\xff"; return 256 + 3;',
      ),
    });
    for (const text of ['first', 'second']) {
      const execution = await runner.execute(executable!, { files: { 'in.txt': text } });
      expect(execution.files).toEqual({ 'out.txt': new TextEncoder().encode(text) });
      expect(execution.stdoutBytes).toEqual(Uint8Array.of(0xff));
      expect(execution.ending).toEqual({ kind: 'exit', status: 3 });
    }
  });
});

describe('limits', () => {
  test.each([
    ['outputBytes', 'for (int n = 0; n != -1; cin >> n) cout << "Enter a number: ";'],
    ['memoryBytes', 'for (vector<string> all;;) all.emplace_back(1000000, 0);'],
    ['fileBytes', 'for (ofstream file("big");;) file << string(10000, 0);'],
  ])('%s', async (limit, body) => {
    const { ending, stdout } = await run(inMain(`cout << "before"; ${body}`));
    expect(ending).toMatchObject({ kind: 'limit', limit });
    expect(stdout.startsWith('before')).toBe(true);
    expect(stdout.length).toBeLessThanOrEqual(LIMITS.outputBytes);
  });

  test('oversized source and input are refused', async () => {
    const source = `//${'é'.repeat(LIMITS.sourceBytes / 2)}`;
    expect((await runner.compile({ source })).limitHit?.limit).toBe('sourceBytes');
    const { ending } = await run('int main() {}', { stdin: new Uint8Array(LIMITS.inputBytes + 1) });
    expect(ending).toMatchObject({ kind: 'limit', limit: 'inputBytes' });
  });

  test('endless template recursion is an ordinary error', async () => {
    const source = 'template <int N> struct A : A<N + 1> {};\nA<0> a;';
    expect((await runner.compile({ source })).log).toContain('maximum depth');
  });

  test('an endless loop and an endless compile end, and the next run works', async () => {
    const { executable } = await runner.compile({
      source: inMain('cout << "in"; for (volatile int n;;) n = 1;'),
    });
    const impatient = createCppRunner({
      limits: { runMilliseconds: 1500, compileMilliseconds: 1 },
    });
    const { ending } = await impatient.execute(executable!);
    expect(ending).toMatchObject({ kind: 'limit', limit: 'runMilliseconds' });
    expect((await impatient.compile({ source: inMain('') })).limitHit?.limit).toBe(
      'compileMilliseconds',
    );
    impatient.dispose();

    const controller = new AbortController();
    const stopped = await runner.execute(executable!, {
      signal: controller.signal,
      onOutput: () => controller.abort(),
    });
    expect(stopped).toMatchObject({ ending: { kind: 'stopped' }, stdout: 'in' });
    expect((await run(inMain('cout << "next";'))).stdout).toBe('next');
  });
});

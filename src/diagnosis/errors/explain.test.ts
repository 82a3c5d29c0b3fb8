import { afterAll, expect, test } from 'vitest';
import { createRunner } from '../../runner/node.ts';
import { compileFindings } from '../compilation.ts';
import { applyFix } from '../fix.ts';
import { explainCompilation } from './explain.ts';
import { SAMPLES, SLIPS } from './fixtures/slips.ts';
import { RULES } from './rules/index.ts';

const runner = createRunner('cpp');
afterAll(() => runner.dispose());

const inMain = (body, headers = '', before = '') =>
  `${['iostream', ...headers.split(' ').filter(Boolean)].map((name) => `#include <${name}>\n`).join('')}${before}\nint main() {\n${body}\n}\n`;
const declaring = (before, body = '', headers = '') => inMain(body, headers, before);

/** The rule that must explain the first diagnostic, a program, and a part of the advice. */
const CASES = [
  ['incomplete-stream', inMain('std::stringstream s;'), '<sstream>'],
  ['incomplete-stream', inMain('std::ofstream f("a");'), '<fstream>'],
  ['missing-header', inMain('std::cout << std::setprecision(2);'), '<iomanip>'],
  ['missing-header', declaring('using namespace std;', 'cout << setw(2);'), '<iomanip>'],
  ['missing-header', 'int main() { cout << 1; }', '<iostream>'],
  ['missing-std', inMain('std::cout << 1 << endl;'), 'std::endl'],
  ['missing-std', inMain('string name;', 'string'), 'std::string'],
  ['newer-standard', inMain('std::println("a");', 'print'), 'C++23'],
  ['no-std-at-all', 'int main() { std::ostringstream s; }', '<sstream>'],
  ['non-standard-function', inMain('char b[9]; ftoa(1.5, b);'), 'ftoa'],
  ['old-header', '#include <iostream.h>\nint main() {}', '#include <iostream>'],
  ['platform-header', '#include <conio.h>\nint main() {}', 'Windows'],
  ['header-named-after-class', '#include <stringstream>\nint main() {}', '<sstream>'],
  ['no-spanstream', '#include <spanstream>\nint main() {}', 'libc++'],
  ['const-without-value', inMain('const int n;\nstd::cin >> n;'), 'const int'],
  ['read-into-const', inMain('const int n = 0;\nstd::cin >> n;'), 'const int'],
  ['read-into-const', inMain('const std::string s;\nstd::cin >> s;', 'string'), 'string'],
  [
    'getline-into-const',
    inMain('const std::string s;\nstd::getline(std::cin, s);', 'string'),
    'getline',
  ],
  ['assign-to-const', inMain('const int n = 0;\nn++;'), '`n`'],
  ['assign-to-const-object', inMain('const std::string s;\ns += "a";', 'string'), '+='],
  ['const-map-index', inMain('const std::map<int, int> m;\nreturn m[1];', 'map'), 'at(key)'],
  [
    'const-map-index',
    declaring('using Table = std::map<int, int>;', 'const Table m;\nreturn m[1];', 'map'),
    'at(key)',
  ],
  [
    'unmarked-member-function',
    declaring('struct A { int get() { return 1; } };', 'const A a{};\na.get();'),
    '`get`',
  ],
  [
    'write-in-const-member-function',
    declaring('struct A { int n; void set() const { n = 1; } };'),
    '`set`',
  ],
  [
    'const-member-needs-initializer',
    declaring('struct A { const int n; A() { n = 1; } };'),
    ': n(value)',
  ],
  [
    'const-member-blocks-assignment',
    declaring('struct A { const int n; };', 'A a{1}, b{2};\na = b;'),
    'private',
  ],
  ['reference-drops-const', inMain('const int n = 1;\nint& r = n;'), 'reference'],
  [
    'not-a-constant-expression',
    inMain('int n;\nstd::cin >> n;\nconstexpr int m = n;'),
    'compiling',
  ],
  ['not-captured', inMain('int n = 1;\nreturn [] { return n; }();'), '[&n]'],
  ['write-to-captured-copy', inMain('int n = 1;\n[n] { n = 2; }();'), 'mutable'],
  ['capture-of-static', inMain('static int n;\nreturn [&n] { return n; }();'), 'brackets'],
  ['lambda-not-called', inMain('const int n = [] { return 1; };'), '()'],
  ['lambda-return-types', inMain('[](int n) { if (n) return 1; return 2.5; }(1);'), '-> double'],
  [
    'operator-returns-void',
    declaring('struct A {};\nvoid operator<<(std::ostream&, A) {}', 'std::cout << A{} << 1;'),
    'void',
  ],
  [
    'endl-without-output',
    declaring(
      'struct A {};\nvoid operator<<(std::ostream&, A) {}',
      'std::cout << A{} << std::endl;',
    ),
    'void',
  ],
  ['endl-without-output', inMain('int n;\nstd::cin >> n >> std::endl;'), 'Remove it'],
  ['endl-without-output', inMain('std::cout << 1 << std::end;'), 'lower-case L'],
  [
    'const-stream',
    declaring('void f(const std::istream& in) { int n; in >> n; }'),
    'without `const`',
  ],
  ['extraction-on-output', inMain('std::cout >> "a";'), 'Use `<<`'],
  ['insertion-on-input', inMain('int n;\nstd::cin << n;'), 'Use `>>`'],
  ['insertion-on-input', inMain('std::istringstream in;\n/* é */ in << 1;', 'sstream'), 'Use `>>`'],
  ['negated-stream', inMain('double d;\nif (!std::cin >> d) return 1;'), 'parentheses'],
  ['read-into-literal', inMain('int n;\nstd::cin >> "Age: " >> n;'), 'prompt'],
  ['read-into-literal', inMain("int n;\nstd::cin >> n >> ',';"), 'compare'],
  ['read-into-pointer', inMain('char b[9]; char* p = b;\nstd::cin >> p;'), 'C++20'],
  ['inserting-a-stream', inMain('std::ostringstream s;\nstd::cout << s;', 'sstream'), '.str()'],
  ['no-operator-for-type', declaring('struct Point {};', 'std::cout << Point{};'), 'Point'],
  [
    'no-operator-for-type',
    declaring('struct Point {};', 'std::istream_iterator<Point> it(std::cin);', 'iterator'),
    'operator>>',
  ],
  ['inserting-void', declaring('void f() {}', 'std::cout << f();'), 'nothing to print'],
  ['string-is-not-a-stream', inMain('std::string s;\ns << 1;', 'string'), 'ostringstream'],
  ['stream-copied', declaring('void f(std::ostream out) {}', 'f(std::cout);'), 'reference'],
  [
    'stream-copied',
    declaring('void f(std::istringstream) {}', 'std::istringstream s;\nf(s);', 'sstream'),
    'reference',
  ],
  ['declare-then-insert', inMain('std::ostringstream s << 1;', 'sstream'), 'statement of its own'],
  ['stream-to-bool', declaring('bool f(int& n) { return std::cin >> n; }'), 'static_cast<bool>'],
  ['stream-to-string', inMain('std::ostringstream s;\nstd::string t = s;', 'sstream'), '.str()'],
  [
    'operator-as-member',
    declaring('struct A { std::ostream& operator<<(std::ostream& o, A a); };'),
    'friend',
  ],
  ['literal-plus', inMain('std::string s = "a" + "bc";', 'string'), 'std::string'],
  ['text-plus-number', inMain('std::string s;\ns = s + 1.5;', 'string'), 'to_string'],
  ['literal-plus-integer', inMain('std::cout << ("abc" + std::cin.get());'), 'pointer'],
  ['string-to-c-function', inMain('std::string s;\nstd::atof(s);', 'cstdlib string'), 'c_str'],
  [
    'string-to-c-function',
    inMain('std::string s;\nstd::printf("%s", s);', 'cstdio string'),
    'c_str',
  ],
  [
    'overloaded-name-as-argument',
    inMain(
      'std::string s;\nstd::transform(s.begin(), s.end(), s.begin(), std::toupper);',
      'algorithm cctype locale string',
    ),
    'lambda',
  ],
  ['no-exception-message', inMain('throw std::exception("a");', 'exception'), 'runtime_error'],
  [
    'statement-outside-function',
    declaring('std::ostringstream s;\ns << 1;', '', 'sstream'),
    'main',
  ],
  ['statement-outside-function', declaring('std::cout << 1;'), 'main'],
  ['statement-outside-function', declaring('int n;\nn = 1;'), 'main'],
  [
    'ambiguous-with-std',
    declaring('using namespace std;\nint size = 1;', 'return size;', 'string'),
    'std::size',
  ],
  [
    'ambiguous-name',
    declaring('namespace a { int n; }\nint n;\nusing namespace a;', 'return n;'),
    '::n',
  ],
  ['redefinition', inMain('int n = 1;\nconst int n = 2;'), '`n`'],
  [
    'defined-twice',
    { source: 'int total = 1;\nint main() {}', sources: { 'b.cpp': 'int total = 2;' } },
    'inline',
  ],
  ['never-defined', 'int f();\nint main() { return f(); }', 'f()'],
  ['self-initialization', inMain('const int& n = n;\nreturn n;'), 'itself'],
  ['missing-return-type', 'main() {}', 'return type'],
  ['main-must-return-int', 'void main() {}', 'void main'],
  ['main-must-return-int', '#define int double\nint main() {}', 'macro'],
  ['out-of-scope', inMain('{ int count = 1; (void)count; }\nreturn count;'), '`count`'],
  ['curly-quotes', inMain('std::cout << “Hello”;'), 'straight'],
  ['curly-quotes', inMain('std::cout << ‘a’;'), 'straight'],
  ['typographic-character', inMain('return 3 – 1;'), 'U+2013'],
  ['text-in-single-quotes', inMain("std::cout << 'ab';"), 'double quotes'],
  ['floating-remainder', inMain('return 2.5 % 2;'), 'fmod'],
  ['narrowing', inMain('int n{2.9};'), 'static_cast'],
  [
    'integer-abs',
    'extern "C" int abs(int);\nint main() { double d = 0.5; return abs(d); }',
    'std::abs',
  ],
  ['format-mismatch', inMain('std::printf("%d", 1.5);', 'cstdio'), 'double'],
  ['to-string-precision', inMain('std::to_string(1.5, 2);', 'string'), 'setprecision'],
  [
    'return-type-not-deduced',
    declaring('template <class T> T parse() { return {}; }', 'int n = parse();'),
    'parse<int>',
  ],
  ['overload-on-return-type', 'int f();\ndouble f();\nint main() {}', 'different names'],
  [
    'partial-function-specialization',
    'template <class T> void f() {}\ntemplate <class T> void f<T*>() {}\nint main() {}',
    'class template',
  ],
  ['dangling', declaring('int& f() { int n = 0; return n; }'), '`n` is destroyed'],
  ['dangling', declaring('auto f(int n) { return [&] { return n; }; }'), '`n` is destroyed'],
  [
    'dangling',
    inMain('const char* p = std::string("a").c_str(); return *p;', 'string'),
    'temporary',
  ],
  ['dangling', declaring('const int& f() { return 1; }'), 'temporary'],
  ['dangling', declaring('struct S { int& r; S(int n) : r(n) {} };'), '`r` would still refer'],
  ['uninitialized', inMain('int n; return n;'), '`n` is used before'],
  [
    'uninitialized',
    declaring('struct S { int a, b; S() : a(b), b(1) {} };'),
    '`b` has no value yet',
  ],
  ['maybe-uninitialized', inMain('int n; if (std::cin) n = 1; return n;'), 'On one path'],
  [
    'member-order',
    declaring('struct S { int a, b; S() : b(1), a(2) {} };'),
    'List them in that order',
  ],
  ['format-mismatch', inMain('std::printf("%d %d", 1);', 'cstdio'), 'too few'],
  ['format-mismatch', inMain('std::printf("100%");', 'cstdio'), 'not complete'],
  ['format-extra-argument', inMain('std::printf("n", 1);', 'cstdio'), 'ignored'],
  ['assignment-as-condition', inMain('int n = 1;\nif (n = 2) return n;'), '`==`'],
  ['empty-body', inMain('if (std::cin);\n  return 1;'), 'Remove the `;`'],
  ['missing-return', declaring('int f(int n) { if (n) return 1; }'), 'every path'],
  ['comma-in-chain', inMain('int a, b = 0;\nstd::cin >> a, b;'), 'not read'],
  ['caret-as-power', inMain('return 10 ^ 3;'), 'std::pow'],
  ['comparing-addresses', inMain('const char* s = "a";\nreturn s == "a";'), 'addresses'],
  ['function-not-called', declaring('int f() { return 2; }', 'std::cout << f;'), 'prints as 1'],
  ['out-of-bounds', inMain('int a[2] = {}; return a[2];'), 'no index 2'],
];

/** The ids that the tests above the last have met. */
const met = new Set();

async function explained(program, { links = false } = {}) {
  const checked = await runner.compile(program, { checkOnly: true });
  const compilation = links && checked.ok ? await runner.compile(program) : checked;
  const findings = explainCompilation(compilation, program);
  met.add(findings[0]?.id);
  return findings;
}

const fixed = (source, { fix }) => applyFix(source, fix);

async function expectToCompile(source) {
  const { ok, log } = await runner.compile({ source }, { checkOnly: true });
  expect(ok, log).toBe(true);
}

test.each(CASES)('%s explains real compiler output (%#)', async (id, code, advice) => {
  const program = typeof code === 'string' ? { source: code } : code;
  const [first] = await explained(program, { links: /defined/.test(id) });
  expect(first?.id, first?.message).toBe(id);
  expect(first.help).toContain(advice);
  expect(first).toMatchObject({ file: 'main.cpp', line: expect.any(Number) });
});

test.each(SLIPS)('names the cause, and any fix mends it: $code', async ({ source, says }) => {
  const [first] = await explained({ source }, { links: true });
  expect(first.help, first.message).toMatch(says);
  expect(first.help).not.toMatch(/undefined(?! behaviour)|\bNaN\b/);
  expect(first).toMatchObject({ severity: 'error', file: 'main.cpp', line: expect.any(Number) });
  if (first.fix) await expectToCompile(fixed(source, first));
});

test.each(SAMPLES)('the sample $name gets one error, explained', async ({ source, says }) => {
  const program = { source };
  const findings = compileFindings(await runner.compile(program), program);
  met.add(findings[0].id);
  const errors = findings.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ help }) => help)).toEqual([expect.stringMatching(says)]);
});

test.each([
  [
    'an include',
    '#include <iostream> // a\nint main() { std::istringstream in; }',
    '#include <iostream> // a\n#include <sstream>\nint main() { std::istringstream in; }',
  ],
  [
    'an include and std::',
    'int main() { cout << 1 << endl; }',
    '#include <iostream>\nint main() { std::cout << 1 << std::endl; }',
  ],
  [
    'every std::',
    inMain('cout << 1 << endl;\ncout << 2;'),
    inMain('std::cout << 1 << std::endl;\nstd::cout << 2;'),
  ],
  [
    'every semicolon',
    inMain('std::cout << 1 // é\r\nreturn 0'),
    inMain('std::cout << 1; // é\r\nreturn 0;'),
  ],
  [
    'a typo',
    inMain('int total = 1;\nreturn /* 😀 */ totl + totl;'),
    inMain('int total = 1;\nreturn /* 😀 */ total + total;'),
  ],
  [
    'a chain of arrows',
    inMain('std::cout >> ">>" >> (8 >> 1) >> std::endl;'),
    inMain('std::cout << ">>" << (8 >> 1) << std::endl;'),
  ],
])('one press mends %s', async (_, source, mended) => {
  const [first] = await explained({ source });
  expect(fixed(source, first)).toBe(mended);
  await expectToCompile(mended);
});

test.each([
  ['the stream may be the wrong one', inMain('std::cin << "Age: ";')],
  ['two names are as near', inMain('int cost = 1, coat = 2;\nreturn cozt;')],
  ['a number tells names apart', inMain('int price1 = 1;\nreturn price1 + price2;')],
  [
    'the error is in another file',
    { source: '#include "a.h"\nint main() {}', sources: { 'a.h': 'int a = 1\nint b;' } },
  ],
])('there is no fix where %s', async (_, code) => {
  const [first] = await explained(typeof code === 'string' ? { source: code } : code);
  expect(first.help).toBeDefined();
  expect(first.fix).toBeUndefined();
});

test.each([
  ['const-member-sort', 12, '`Runner`'],
  ['static-const-undefined-reference', 5, '`Quiz::FULL_MARKS`'],
])("%s is placed at the learner's line", async (sample, line, name) => {
  const { source } = SAMPLES.find((found) => found.name === sample);
  expect(await explained({ source }, { links: true })).toMatchObject([
    { file: 'main.cpp', line, help: expect.stringContaining(name) },
  ]);
});

test('separate slips are all reported, errors before warnings', async () => {
  const findings = await explained({
    source: "int main() {\n  int n = 'ab';\n  n = k;\n  return m + n;\n}",
  });
  expect(findings.map(({ severity, line }) => [severity, line])).toEqual([
    ['error', 3],
    ['error', 4],
    ['warning', 2],
  ]);
});

test('an error above a missing brace keeps its own cause', async () => {
  const findings = await explained({
    source: 'int f() {\n  return k;\n}\nint main() {\n  if (f()) {\n    f();\n}\n',
  });
  expect(findings.map(({ id }) => id)).toEqual(['undeclared-name', 'unbalanced-brackets']);
  expect(findings[1].help).toContain('`{` on line 5');
});

test('every rule has met a program', () => {
  expect(RULES.map(({ id }) => id).filter((id) => !met.has(id))).toEqual([]);
});

import { globSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { createRunner } from '../../runner/node.ts';
import { codeOf } from '../../text/scan.ts';
import { compileFindings } from '../compilation.ts';
import { check } from '../index.ts';
import { unbalancedBracket } from './brackets.ts';
import { HABITS } from './habits.ts';
import { explainThrown } from './thrown.ts';

const runner = createRunner('ts');
afterAll(() => runner.dispose());

async function helpFor(source) {
  const program = { source };
  return compileFindings(await runner.compile(program), program)[0]?.help;
}

test.each([
  ['#include <iostream>\nint main() {}', 'run the program as C++'],
  ['using namespace std;', 'Delete the line'],
  ['#define MAX 5', '`const MAX = …;`'],
  ['int main()\n{\n}', 'runs from its first line'],
  ['int count = 0;', '`let count: number = …`'],
  ['const double rate = 0.2;', '`const rate: number = …`'],
  ['constexpr unsigned long long big = 1;', '`const big: number = …`'],
  ['auto x = 1;', '`let x = …`'],
  ['std::vector<std::string> names;', '`let names: string[] = …`'],
  ['bool seen[3];', '`let seen: boolean[] = …`'],
  ['for (int i = 0; i < 3; i++) {}', '`let i: number = …`'],
  ['for (const auto& x : values) {}', '`for (const x of values)`'],
  ['for (const x : values) {}', '`for (const x of values)`'],
  ['bool isOdd(int n) {\n}', '`function isOdd(x: number): boolean`'],
  ['void greet(int n)\n{\n}', '`function greet(x: number): void`'],
  ['function f(const string& name) {}', '`name: string`'],
  ['std::cout << "int x" << 1;', 'console.log'],
  ['let r = std::sqrt(2);', '`Math.sqrt`'],
  ['let c = Colour::Red;', 'Write a dot'],
  ['console.log(node->next);', 'no `->`'],
  ['let x = 0.1f;', '`Math.fround(0.1)`'],
  ['let n = (int) x;', 'Math.trunc'],
  ['struct Point { x: number };', '`class Point'],
  ['class A {\npublic:\n  f() {}\n}', 'before each member'],
  ['class B : public A {}', '`class B extends A`'],
  ['template <typename T>\nT f(T x) {}', 'no `template`'],
  ['const f = [](x) { return x; };', '=>'],
  ['const v = {1, 2, 3};', 'square brackets'],
  ['swap(&a, &b);', 'no pointers'],
  ['if (a and b) {}', '`&&`'],
  ['Point p(1, 2);', '`const p = new Point(…)`'],
  ['console.log(1);\nreturn 0;', 'no `return 0`'],
  ['function f() {}\nfunction f(a) {}', 'declared twice'],
  ['const limit: number;', 'value at once'],
  ['let a = 1;\nif (a + 1 = 2) {}', '`===`'],
  ['let a = 08;', 'extra `0`'],
  ['let a = 2x;', 'needs its `*`'],
  ['break;', 'inside a loop'],
  ['if x > 1 {}', 'round brackets'],
  ['if (a); {\n}\nelse {}', 'follows no `if`'],
  ['for (let i = 0, i < 3, i++) {}', 'separated by `;`'],
  ['let b = 1 + ;', 'value is missing'],
  ['area(r: number): number {\n}', '`function area(…)`'],
  ['console.log("a" b);', 'at `b`'],
  ['console.log((1 + 2);\nlet a;', '`(` on line 1 is never closed'],
  ['const v = [1, 2;\nlet a = "]";', '`[` on line 1 is never closed'],
  ['function f() {\n  if (a) {\n    g();\n}\nf();\n', '`{` on line 2 is never closed'],
  ['function f() {\n  g(1));\n}', '`)` on line 2 closes nothing'],
  ['f();\n}', '`}` on line 2 closes nothing'],
  ['console.log("hi);\nconsole.log("b");', '`"` on line 1 has no partner'],
  ["console.log('it's');", "`'` on line 1 has no partner"],
  ['let a;\nconsole.log(`a ${a});\n', 'backtick on or above line 2'],
  ['let a = ${b}`;', 'between backticks'],
  ['let a = [fb)];', '`)` on line 1 closes nothing'],
  ['function f(a: number b: number) {}', 'missing comma'],
  ['let a;\n/* note\nlet b;', 'starts on line 2'],
  ['let a = “b”;', 'curly quotes'],
  ['1 let a;\n2 let b;', 'line number'],
  ['```ts\nconst a = `b`;\n```', 'Markdown'],
])('explains %j', async (source, words) => {
  expect(await helpFor(source)).toContain(words);
});

test('finds no open bracket and no habit of C++ in the programs of the course', () => {
  const paths = globSync('content/**/*.ts');
  expect(paths.length).toBeGreaterThan(20);
  const codes = paths.map((path) => codeOf(readFileSync(path, 'utf8'), 'ts'));
  expect(codes.filter(unbalancedBracket)).toEqual([]);
  const lines = codes.flatMap((code) => code.split('\n'));
  expect(lines.filter((line) => HABITS.some(([pattern]) => pattern.test(line)))).toEqual([]);
});

describe('an error at run time', () => {
  // What JavaScriptCore 2.50 and Firefox 153 throw for each program.
  const recorded = JSON.parse(
    readFileSync(new URL('fixtures/engine-errors.json', import.meta.url)),
  );
  function thrownBy(source) {
    try {
      new Function(`'use strict';${source}`)();
    } catch (error) {
      return String(error);
    }
  }

  test.each(Object.entries(recorded))(
    'is explained alike in three engines: %s',
    (source, others) => {
      const [id, ...ids] = [thrownBy(source), ...others].map((text) => explainThrown(text)?.id);
      expect(id).toBeDefined();
      // Taking `null` apart fails for two reasons, and the engines name either.
      for (const other of ids)
        expect([id, ...(source.includes('] = null') ? ['ts-no-value'] : [])]).toContain(other);
    },
  );

  async function findingsOf(source) {
    const { executable } = await runner.compile({ source });
    return (await check({ source }, await runner.execute(executable)))?.findings ?? [];
  }

  test.each([
    ['\ncout << "hi" << endl;', 'console.log'],
    ['\nsqrt(2);', '`Math.sqrt`'],
    ['\nreadLine();', "from 'failbit/io'"],
    ['const v = [1];\nv.push_back(2);', '`.push(x)`'],
    ["import { readLine } from 'failbit/io';\nreadLine()!.trim();", 'end of the input'],
  ])('becomes a finding: %j', async (source, words) => {
    expect(await findingsOf(source)).toMatchObject([
      { severity: 'warning', line: 2, message: expect.stringContaining(words) },
    ]);
  });

  test("is left alone when it is the program's own", async () => {
    expect(await findingsOf("throw new Error('x is not defined');")).toEqual([]);
  });
});

import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createCppRunner } from '../node.ts';

const runner = createCppRunner();
afterAll(() => runner.dispose());

const HEAD = `#include <sstream>
#include "point.h"
struct Box { int _own; void grow(int by, unsigned long, double limit = 2); private: int secret; };
int main() { Box box; Point* point; const std::string text; std::istringstream in;\n`;
const programOf = (body, standard) => ({
  source: `${HEAD}${body}\n}`,
  sources: { 'point.h': 'struct Point { double x, y; };' },
  standard,
});
const complete = (body, standard) =>
  runner.complete(programOf(body, standard), HEAD.length + body.length);
const namesAfter = async (body) => (await complete(body)).map(({ name }) => name);

test('never loads the compiler', async () => {
  expect(await complete('box.')).toBeUndefined();
});

describe('once the compiler is loaded', () => {
  beforeAll(() => runner.load(), 120_000);

  test('gives the members that the program may use', async () => {
    expect(await complete('box.')).toEqual([
      { name: '_own', kind: 'value', detail: 'int' },
      { name: 'grow', kind: 'function', detail: '(by, unsigned long, limit)' },
    ]);
  });

  test('reads other files, past errors and text that is not ASCII', async () => {
    expect(await namesAfter('oops();\u00a0auto s = "é😀"; point->')).toEqual(['x', 'y']);
  });

  test('gives a const object only its const members', async () => {
    const names = await namesAfter('text.');
    expect(names).toContain('substr');
    expect(names).not.toContain('push_back');
  });

  test('names overloads once, and hides internals and what is not included', async () => {
    const all = [...(await complete('in.')), ...(await complete('std::'))];
    expect(all.filter(({ name }) => name === 'seekg')).toEqual([
      { name: 'seekg', kind: 'function', detail: '(…)' },
    ]);
    const names = all.map(({ name }) => name);
    expect(names).toContain('ostringstream');
    expect(names).not.toContain('setprecision');
    expect(all.filter(({ name, detail }) => /\b_|operator/.test(`${name} ${detail}`))).toEqual([]);
  });

  test('offers nothing that the chosen standard lacks', async () => {
    expect(JSON.stringify(await complete('text.', 'c++17'))).not.toContain('starts_with');
  });

  test('gives way to a compile, and to a newer request', async () => {
    const [stale, fresh] = await Promise.all([complete('box.'), complete('point->')]);
    expect([stale, fresh.length]).toEqual([undefined, 2]);
    const compile = () => runner.compile(programOf(''), { checkOnly: true });
    const [skipped, { ok }] = await Promise.all([complete('box.'), compile()]);
    expect([skipped, ok]).toEqual([undefined, true]);
  });
});

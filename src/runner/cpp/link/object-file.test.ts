import { expect, test } from 'vitest';
import { compile } from '../../../../toolchain/fixtures/served.ts';
import { EXTERNAL } from './binary.ts';
import { cycleHeads } from './depth-guards.ts';
import { findMain, readObjectFile, RELOCATION, SYMBOL } from './object-file.ts';

const read = async (source: string) => readObjectFile(await compile(source));

const object = await read(`extern "C" {
  int elsewhere();
  extern int outside;
  alignas(64) int table[3] = {1, 2, 3};
  int* last = &table[2];
  inline int shared() { return outside; }
  [[gnu::constructor(300)]] void second() {}
  [[gnu::constructor(200)]] void first() {}
  }
  static int own() { return elsewhere(); }
  int main() { return own() + shared(); }`);
const symbol = (name: string) => object.symbols.find((symbol) => symbol.name === name)!;

test.each([
  ['elsewhere', { kind: SYMBOL.function, isDefined: false }],
  ['outside', { kind: SYMBOL.data, isDefined: false }],
  ['table', { kind: SYMBOL.data, isDefined: true, isWeak: false, isLocal: false }],
  ['shared', { kind: SYMBOL.function, isDefined: true, isWeak: true, isLocal: false }],
  ['_ZL3ownv', { kind: SYMBOL.function, isDefined: true, isWeak: false, isLocal: true }],
])('the symbol %s is %j', (name, expected) => {
  expect(symbol(name)).toMatchObject(expected);
});

test('data keeps its alignment and bytes, and a pointer its offset', () => {
  const { alignment, bytes } = object.segments[symbol('table').index]!;
  expect([alignment, ...new Int32Array(new Uint8Array(bytes).buffer)]).toEqual([64, 1, 2, 3]);
  const pointers = [...object.relocations.values()]
    .flat()
    .filter(({ type }) => type === RELOCATION.addressInData);
  expect(pointers).toMatchObject([{ symbol: object.symbols.indexOf(symbol('table')), addend: 8 }]);
});

test('constructors come in order of priority', () => {
  expect(object.constructors).toEqual([symbol('first').index, symbol('second').index]);
});

test.each([
  ['int main() {}', true],
  ['int main(int, char**) {}', true],
  ['namespace n { int main() { return 0; } }', false],
])('%s defines main: %s', async (source, expected) => {
  expect(findMain(await read(source)) !== undefined).toBe(expected);
});

test('each circle of calls has a head, and a function outside one is none', async () => {
  const circles = await read(`extern "C" {
    void imported(); void pong();
    void leaf() { imported(); }
    void self() { leaf(); self(); }
    void ping() { leaf(); pong(); }
    void pong() { ping(); }
    void caller() { self(); ping(); leaf(); } }`);
  const imported = circles.imports.filter(({ kind }) => kind === EXTERNAL.function);
  const heads = cycleHeads(circles, imported.length);
  const named = circles.symbols.filter(
    ({ kind, index }) => kind === SYMBOL.function && heads.has(index),
  );
  expect(named.map(({ name }) => name)).toEqual(['self', 'ping']);
});

/** Attaches programs to a runtime of a few lines, and compares them with wasm-ld's link. */
import { describe, expect, test } from 'vitest';
import { compile, tools } from '../../../../toolchain/fixtures/served.ts';
import { Workshop } from '../../../../toolchain/workshop.ts';
import { LINKER } from '../compile/commands.ts';
import { attach } from './attach.ts';
import { CALLS_PER_STACK } from './depth-guards.ts';
import { readObjectFile } from './object-file.ts';
import { indexSymbols } from './prelink.ts';

type Exported = (...args: number[]) => number;

const DECLARATIONS = `extern "C" {
  extern int counter, primes[3];
  int twice(int), apply(int (*)(int), int), isTwice(int (*)(int));
}\n`;
const runtimeObject = await compile(`${DECLARATIONS}
  int counter = 40, primes[3] = {2, 3, 5};
  int twice(int n) { return 2 * n; }
  int apply(int (*f)(int), int n) { return f(n); }
  int isTwice(int (*f)(int)) { return f == twice; }
  extern "C" int __cxa_atexit(void (*)(void*), void*, void*) { return 0; }`);

function wasmLd(...objects: Uint8Array[]) {
  const workshop = new Workshop(tools);
  const names = objects.map((object, n) => (workshop.root.put(`${n}.o`, object), `${n}.o`));
  return workshop.make('a.wasm', [
    ...LINKER,
    '--no-entry',
    '--export-all',
    '--export-table',
    ...names,
  ]);
}

const { bytes, layout } = indexSymbols(await wasmLd(runtimeObject), []);
const instantiate = (wasm: Uint8Array, imports?: WebAssembly.Imports) =>
  new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(wasm)), imports).exports;
const attachSource = async (source: string, guardDepth = false) =>
  attach(readObjectFile(await compile(DECLARATIONS + source)), layout, guardDepth);

async function runAttached(source: string, guardDepth = false) {
  const { wasm, attachment } = (await attachSource(source, guardDepth))!;
  const { memory, ...runtime } = instantiate(bytes);
  const table = runtime.__indirect_function_table as WebAssembly.Table;
  table.grow(attachment.extraSlots);
  (memory as WebAssembly.Memory).grow(attachment.extraPages);

  const depth = new WebAssembly.Global({ value: 'i32', mutable: true }, 0);
  let switches = 0;
  const switchTo =
    (name: string) =>
    (...args: number[]) => {
      const outer = depth.value;
      switches++;
      depth.value = 0;
      const result = program[name]!(...args);
      depth.value = outer;
      return result;
    };
  const imported = Object.entries(attachment.imports).map(([name, slot]) => [
    name,
    table.get(slot),
  ]);
  const program = instantiate(wasm, {
    env: { ...runtime, ...Object.fromEntries(imported), __linear_memory: memory },
    deep: {
      depth,
      ...Object.fromEntries(attachment.guarded.map((name) => [name, switchTo(name)])),
    },
  }) as Record<string, Exported>;
  for (const name of attachment.constructors) program[name]!();
  return { status: program[attachment.main!]!(), switches, depth: depth.value };
}

test.each([
  ['calls the runtime', 'int main() { return twice(21); }'],
  [
    "shares the runtime's variables",
    'int* p = &primes[2]; int main() { counter -= 3; return counter + *p; }',
  ],
  [
    'points into its own data',
    'int a[] = {1, 40, 2}; int* p = a + 1; int main() { return *p + a[2]; }',
  ],
  [
    'aligns its data',
    'char c = 1; alignas(4096) char d = 41; int main() { return long(&d) % 4096 + c + d; }',
  ],
  [
    'has pages of zeros',
    'char z[300000]; int n = 42; int main() { z[0] = 1; return z[299999] + n; }',
  ],
  ['is called back', 'int next(int n) { return n + 1; } int main() { return apply(next, 41); }'],
  [
    'agrees on the address of a function',
    'auto f = twice; int main() { return isTwice(f) + isTwice(twice) + f(20); }',
  ],
  [
    'has a table of functions',
    'int a() { return 40; } int b() { return 2; } int (*t[])() = {a, b, a}; int main() { return t[1]() + t[2](); }',
  ],
  [
    'is constructed in order',
    'int a = counter++, b = counter++; int main() { return a + 2 * (b - a); }',
  ],
])('a program that %s runs as wasm-ld would have it', async (_, source) => {
  const linked = instantiate(await wasmLd(runtimeObject, await compile(DECLARATIONS + source)));
  (linked.__wasm_call_ctors as Exported)();
  expect((linked.__main_void as Exported)()).toBe(42);
  expect((await runAttached(source)).status).toBe(42);
  expect((await runAttached(source, true)).status).toBe(42);
});

test.each([
  ['calls a missing function', 'int missing(); int main() { return missing(); }'],
  ['reads a missing variable', 'extern int missing; int main() { return missing; }'],
  ['replaces a function of the runtime', 'int twice(int n) { return n; } int main() {}'],
  [
    'imports from elsewhere',
    '[[clang::import_module("host"), clang::import_name("twice")]] int twice(int); int main() { return twice(1); }',
  ],
  ['has more data than memory', 'char z[300 << 20]; int main() { return z[0]; }'],
])('a program that %s is left to wasm-ld', async (_, source) => {
  expect(await attachSource(source)).toBeUndefined();
});

describe('depth guards', () => {
  const depth = Math.floor(2.5 * CALLS_PER_STACK);

  test.each([
    ['direct', 'int f(int n) { return n ? 1 + f(n - 1) : 0; }'],
    [
      'mutual',
      'int g(int); int f(int n) { return n ? 1 + g(n) : 0; } int g(int n) { return f(n - 1); }',
    ],
    ['indirect', 'int f(int n) { return n ? 1 + apply(f, n - 1) : 0; }'],
  ])('move %s recursion to new stacks, and count back down', async (_, functions) => {
    const source = `${functions} int main() { return f(${depth}); }`;
    expect(await runAttached(source, true)).toEqual({ status: depth, switches: 2, depth: 0 });
    expect(await runAttached(source)).toEqual({ status: depth, switches: 0, depth: 0 });
  });

  test('are left out where nothing can recurse', async () => {
    const attached = await attachSource('int f() { return 1; } int main() { return f(); }', true);
    expect(attached?.attachment.guarded).toEqual([]);
  });
});

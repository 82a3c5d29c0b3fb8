import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as wasm from './binary.ts';
import { EXTERNAL, I32, Reader, SECTION } from './binary.ts';

const reader = (bytes: wasm.Bytes) => new Reader(Uint8Array.from(bytes));

/** A module whose one function returns a constant. */
const returning = (value: number, name = 'f') =>
  wasm.writeModule([
    { id: SECTION.type, body: wasm.list([[0x60, 0, 1, I32]]) },
    { id: SECTION.function, body: wasm.list([[0]]) },
    {
      id: SECTION.export,
      body: wasm.list([wasm.writeExport({ name, kind: EXTERNAL.function, index: 0 })]),
    },
    { id: SECTION.code, body: wasm.list([wasm.sized([0, ...wasm.constant(value)])]) },
  ]);
const call = (module: Uint8Array<ArrayBuffer>, name = 'f') =>
  (new WebAssembly.Instance(new WebAssembly.Module(module)).exports[name] as () => number)();

test.each([
  [0, [0]],
  [127, [0x7f]],
  [128, [0x80, 1]],
  [2 ** 31, [0x80, 0x80, 0x80, 0x80, 8]],
  [2 ** 32 - 1, [0xff, 0xff, 0xff, 0xff, 0x0f]],
])('the unsigned number %d is %j', (value, bytes) => {
  expect(wasm.unsigned(value)).toEqual(bytes);
  expect(reader(bytes).unsigned()).toBe(value);
});

test('the engine reads every signed number as we write and read it', () => {
  const examples = [63, 64, -64, -65, 2 ** 31 - 1, -(2 ** 31)].map((n): [number] => [n]);
  return fc.assert(
    fc.property(fc.integer(), (value) => {
      expect(call(returning(value))).toBe(value);
      expect(reader(wasm.constant(value)).constant()).toBe(value);
    }),
    { seed: 1, examples },
  );
});

test("a linker's padded numbers are read whole", () => {
  const padded = reader([0x85, 0x80, 0x80, 0x80, 0, 0xfe, 0xff, 0xff, 0xff, 0x7f]);
  expect([padded.unsigned(), padded.signed(), padded.done]).toEqual([5, -2, true]);
});

test('a name is measured in bytes, however long', () => {
  const name = 'größe'.repeat(40);
  const module = returning(1, name);
  expect(call(module, name)).toBe(1);
  expect(wasm.readList(wasm.readSections(module), SECTION.export, wasm.readExport)).toEqual([
    { name, kind: EXTERNAL.function, index: 0 },
  ]);
});

test('an element lists its functions', () => {
  expect(wasm.readElement(reader(wasm.element(1000, [3, 200, 70_000])))).toEqual([3, 200, 70_000]);
});

test('sections are written back as they were, or with one replaced', () => {
  const sections = wasm.readSections(returning(1));
  expect(wasm.writeModule(sections)).toEqual(returning(1));
  expect(wasm.readList(sections, SECTION.data, (r) => r.byte())).toEqual([]);
  const code = wasm.list([wasm.sized([0, ...wasm.constant(100_000)])]);
  expect(call(wasm.writeModule(wasm.replaceSections(sections, { [SECTION.code]: code })))).toBe(
    100_000,
  );
});

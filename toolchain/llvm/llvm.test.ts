import { describe, expect, test } from 'vitest';
import * as wasm from '../../src/runner/cpp/link/binary.ts';
import { EXTERNAL, I32, OP, SECTION } from '../../src/runner/cpp/link/binary.ts';
import { upstreamModule } from '../upstream.ts';
import { compactBody } from './function-body.ts';
import { adaptLlvm } from './index.ts';
import { findLandmarks } from './landmarks.ts';

const BASE = 8 * 1024 * 1024;
const PAGES = 130;
const [DROP, LOAD, STORE] = [0x1a, 0x28, 0x36];
const TEXTS = {
  first: '',
  format: 'Assertion failed: %s (%s: %s: %d)\n',
  condition: 'size > 0',
  shown: 'also shown to users',
  name: 'void check()',
  ownFile: 'clang/lib/Sema/Sema.cpp',
  otherFile: 'lld/ELF/Driver.cpp',
};
const constants = Buffer.from(`${Object.values(TEXTS).join('\0')}\0`);
const addressOf = (text: keyof typeof TEXTS) => BASE + constants.indexOf(TEXTS[text]);
const COUNTER = BASE + 1024;

const padded = (value: number) => [...[0, 7, 14, 21].map((n) => ((value >> n) & 0x7f) | 0x80), 0];
const push = (value: number) => [OP.const, ...padded(value)];

interface Changes {
  imports?: number;
  reversed?: boolean;
  /** Bodies to use instead, or to add as functions of the same type as sbrk. */
  bodies?: (indexOf: (name: string) => number) => Record<string, number[]>;
  sections?: Record<number, Uint8Array>;
}

/** A module with the shape of LLVM's, and the number of each function in it. */
function miniature({ imports = 1, reversed, bodies, sections = {} }: Changes = {}) {
  const types: Record<string, number> = {
    start: 0,
    constructors: 0,
    count: 0,
    check: 0,
    otherLinker: 0,
    itsHelper: 0,
    assertFail: 2,
  };
  const names = [...Object.keys(types), 'sbrk', 'malloc', 'spare'];
  if (reversed) names.reverse();
  const indexOf = (name: string) => imports + names.indexOf(name);
  const call = (name: string) => [OP.call, ...padded(indexOf(name))];
  const assertion = (condition: 'condition' | 'shown', file: 'ownFile' | 'otherFile') => [
    ...[addressOf(condition), addressOf(file), 12, addressOf('name')].flatMap(push),
    ...call('assertFail'),
  ];
  const code: Record<string, number[]> = {
    start: [...call('constructors'), ...push(wasm.PAGE_BYTES), ...call('malloc'), DROP],
    constructors: call('count'),
    count: [...push(COUNTER), ...push(COUNTER), LOAD, 2, 0, ...push(1), OP.add, STORE, 2, 0],
    check: [
      ...push(addressOf('shown')),
      DROP,
      ...assertion('condition', 'ownFile'),
      ...assertion('shown', 'ownFile'),
    ],
    otherLinker: [...call('itsHelper'), ...assertion('condition', 'otherFile')],
    itsHelper: [...push(7), DROP],
    assertFail: [...push(addressOf('format')), DROP],
    sbrk: [OP.localGet, 0, OP.memoryGrow, 0],
    malloc: [...push(0), OP.memoryGrow, 0, DROP, OP.localGet, 0, ...call('sbrk')],
    spare: [OP.localGet, 0],
    ...bodies?.(indexOf),
  };
  const segment = (address: number, bytes: wasm.Bytes) =>
    wasm.join([[0], wasm.constant(address), wasm.sized(bytes)]);
  const lists: [number, wasm.Bytes[]][] = [
    [
      SECTION.type,
      [
        [0x60, 0, 0],
        [0x60, 1, I32, 1, I32],
        [0x60, 4, I32, I32, I32, I32, 0],
      ],
    ],
    [SECTION.import, Array(imports).fill(wasm.join([wasm.name('host'), wasm.name('f'), [0, 0]]))],
    [SECTION.function, names.map((name) => [types[name] ?? 1])],
    [SECTION.table, [[0x70, 0, 3]]],
    [SECTION.memory, [[0, ...wasm.unsigned(PAGES)]]],
    [SECTION.global, [[I32, 1, ...wasm.constant(BASE)]]],
    [
      SECTION.export,
      [
        wasm.writeExport({ name: 'memory', kind: EXTERNAL.memory, index: 0 }),
        wasm.writeExport({ name: '_start', kind: EXTERNAL.function, index: indexOf('start') }),
      ],
    ],
    [SECTION.element, [wasm.element(1, ['check', 'otherLinker'].map(indexOf))]],
    [SECTION.code, names.map((name) => wasm.sized([0, ...code[name]!, OP.end]))],
    [SECTION.data, [segment(BASE, constants), segment(COUNTER, [0, 0, 0, 0])]],
  ];
  const module = wasm.writeModule(
    lists.map(([id, items]) => ({ id, body: sections[id] ?? wasm.list(items) })),
  );
  return { module, indexOf };
}

const segmentsOf = (module: Uint8Array) =>
  wasm.readList(wasm.readSections(module), SECTION.data, (reader) => {
    reader.byte();
    return { address: reader.constant(), bytes: Buffer.from(reader.sized()) };
  });
const landmarksOf = (module: Uint8Array) =>
  findLandmarks(wasm.readSections(module), segmentsOf(module)[0]!);

describe('the landmarks', () => {
  test.each([{}, { imports: 200 }, { imports: 0, reversed: true }])(
    'are found wherever they lie: %j',
    (changes) => {
      const { module, indexOf } = miniature(changes);
      expect(WebAssembly.validate(module)).toBe(true);
      expect(landmarksOf(module)).toEqual({
        importCount: changes.imports ?? 1,
        ...Object.fromEntries(
          ['start', 'constructors', 'assertFail', 'sbrk'].map((name) => [name, indexOf(name)]),
        ),
      });
    },
  );

  test("of the package's module are what their uses say", () => {
    const module = upstreamModule();
    const { importCount, constructors, assertFail, sbrk } = landmarksOf(module);
    const bodies = wasm.readList(wasm.readSections(module), SECTION.code, (r) =>
      compactBody(r.sized()),
    );
    const callers = (index: number) => bodies.filter(({ callees }) => callees.includes(index));
    expect(callers(constructors)).toHaveLength(1);
    expect(callers(assertFail).length).toBeGreaterThan(10_000);
    // Whatever else grows the memory must try sbrk first, or the heap could not be wound back.
    const growers = bodies.filter((body) => body.growsMemory && !body.callees.includes(sbrk));
    expect(growers.map((body) => bodies.indexOf(body) + importCount)).toEqual([sbrk]);
  });
});

test.each<[string, Changes]>([
  ['one export named _start, but has none', { sections: { [SECTION.export]: wasm.list([]) } }],
  ['one __wasm_call_ctors', { bodies: () => ({ start: [] }) }],
  ['one __assert_fail', { bodies: () => ({ assertFail: [] }) }],
  ['calls nothing), but has none', { bodies: () => ({ sbrk: [OP.localGet, 0] }) }],
  ['but has functions 8, 10', { bodies: () => ({ spare: [OP.localGet, 0, OP.memoryGrow, 0] }) }],
  [
    'no padded call of function 2',
    { bodies: (index) => ({ start: [OP.call, index('constructors')] }) },
  ],
  ['Unknown WebAssembly opcode 0xfd', { bodies: () => ({ count: [0xfd, 0] }) }],
  ['two data segments', { sections: { [SECTION.data]: wasm.list([]) } }],
  [
    'one global',
    { sections: { [SECTION.global]: wasm.list(Array(2).fill([I32, 1, ...wasm.constant(BASE)])) } },
  ],
  [
    'imports a.b',
    {
      sections: {
        [SECTION.import]: wasm.list([
          wasm.join([wasm.name('a'), wasm.name('b'), [EXTERNAL.global, I32, 0]]),
        ]),
      },
    },
  ],
])('a module of another shape is refused: %s', (message, changes) => {
  expect(() => adaptLlvm(miniature(changes).module)).toThrow(message);
});

describe('the adapted module', () => {
  const { module, indexOf } = miniature({ imports: 200 });
  const adapted = adaptLlvm(module);

  test.each(['whole', 'pruned'] as const)(
    '%s: constructs once, and its heap winds back',
    (variant) => {
      const instance = new WebAssembly.Instance(new WebAssembly.Module(adapted[variant]), {
        host: { f() {} },
      });
      const { memory, initialize, _start, heapEnd, stackPointer, variablesStart } =
        instance.exports as never as Record<'initialize' | '_start', () => void> &
          Record<string, WebAssembly.Global> & { memory: WebAssembly.Memory };
      const pages = () => memory.buffer.byteLength / wasm.PAGE_BYTES;
      expect([stackPointer.value, variablesStart.value]).toEqual([BASE, COUNTER]);
      initialize();
      _start();
      _start();
      expect(new DataView(memory.buffer).getUint32(COUNTER, true)).toBe(1);
      expect(pages()).toBe(PAGES + 2);
      heapEnd.value = PAGES * wasm.PAGE_BYTES;
      _start();
      expect([heapEnd.value / wasm.PAGE_BYTES, pages()]).toEqual([PAGES + 1, PAGES + 2]);
    },
  );

  test('is pruned of unused sources, and of what only they call', () => {
    const emptied = (variant: Uint8Array) => {
      const bodies = wasm.readList(wasm.readSections(variant), SECTION.code, (r) => r.sized());
      return ['check', 'count', 'otherLinker', 'itsHelper'].filter(
        (name) => bodies[indexOf(name) - 200]!.length === 3,
      );
    };
    expect(emptied(adapted.whole)).toEqual([]);
    expect(emptied(adapted.pruned)).toEqual(['otherLinker', 'itsHelper']);
  });

  test('is pruned of the texts that only assertions use', () => {
    const { bytes } = segmentsOf(adapted.pruned)[0]!;
    expect(Object.values(TEXTS).filter((text) => !bytes.includes(text))).toEqual([
      TEXTS.condition,
      TEXTS.name,
    ]);
    expect(segmentsOf(adapted.whole)[0]!.bytes).toEqual(constants);
  });

  test('leaves the original as it was', () => {
    expect(module).toEqual(miniature({ imports: 200 }).module);
  });
});

describe('a compacted body', () => {
  const compact = (code: number[]) => [...compactBody(Uint8Array.of(0, ...code), 9).bytes.slice(1)];

  test('loses its padding', () => {
    const minusOne = [OP.const, 0xff, 0xff, 0xff, 0xff, 0x7f];
    const code = [...minusOne, ...push(64), LOAD, 2, ...padded(300), OP.call, ...padded(5)];
    expect(compact(code)).toEqual([
      OP.const,
      0x7f,
      OP.const,
      0xc0,
      0,
      LOAD,
      2,
      0xac,
      2,
      OP.call,
      5,
    ]);
  });

  test.each([
    ['f32.const', [0x43, 0x80, 0x80, 0, 0x40]],
    ['f64.const', [0x44, 0x10, 0x80, 0x80, 0, 0x41, 0x80, 0, 0x40]],
    ['i64.const', [0x42, 0xc0, 0]],
    ['block', [0x02, 0x40]],
    ['br_table', [0x0e, 2, 0x40, 0x41, 0x40]],
    ['memory.copy', [0xfc, 10, 0, 0]],
  ])('keeps the operands of %s', (_, code) => {
    expect(compact([...code, OP.end])).toEqual([...code, OP.end]);
    expect(compactBody(Uint8Array.of(0, ...code, OP.end)).growsMemory).toBe(false);
  });

  test('traps where an assertion failed', () => {
    const failure = [...[1, 2, 3, 4].flatMap(push), OP.call, 9];
    expect(compact([...push(5), ...failure, OP.end])).toEqual([
      OP.const,
      5,
      OP.unreachable,
      OP.end,
    ]);
    expect(compact([...failure, OP.unreachable])).toEqual([OP.unreachable]);
  });
});

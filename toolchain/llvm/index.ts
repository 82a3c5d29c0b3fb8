import * as wasm from '../../src/runner/cpp/link/binary.ts';
import { EXTERNAL, I32, NO_RESULT, OP, SECTION } from '../../src/runner/cpp/link/binary.ts';
import { upstreamVersion } from '../upstream.ts';
import { compactBody } from './function-body.ts';
import { blankAssertionTexts, pruneUnused } from './prune.ts';

/** Function numbers in the module, which has no names. They hold for this release only. */
const RELEASE = '22.0.0-git20542-10';
const IMPORT_COUNT = 29;
const CONSTRUCTORS = 29;
const START = 37;
const ASSERT_FAIL = 48;
const SBRK = 133397;

const STACK_POINTER = 0;
const HEAP_END = 1;
const VARIABLES_START = 2;
const PAGE_SHIFT = 16;
const NOP = 0x01;

/** An sbrk that keeps the end of the heap in a global, so that the host can wind it back. */
// prettier-ignore
const REWINDABLE_SBRK = Uint8Array.of(
  0,
  OP.globalGet, HEAP_END, OP.const, PAGE_SHIFT, OP.shiftRightUnsigned,
  OP.localGet, 0, OP.const, PAGE_SHIFT, OP.shiftRightUnsigned, OP.add,
  OP.memorySize, 0, OP.greaterUnsigned,
  OP.if, NO_RESULT,
    OP.localGet, 0, OP.const, PAGE_SHIFT, OP.shiftRightUnsigned, OP.memoryGrow, 0,
    OP.const, ...wasm.signed(-1), OP.equal,
    OP.if, NO_RESULT, OP.unreachable, OP.end,
  OP.end,
  OP.globalGet, HEAP_END,
  OP.globalGet, HEAP_END, OP.localGet, 0, OP.add, OP.globalSet, HEAP_END,
  OP.end,
);

/** Bounds what a runaway template or macro can take. */
const MAX_PAGES = (1024 * 1024 * 1024) / wasm.PAGE_BYTES;

function withoutConstructorCall(start: Uint8Array): Uint8Array {
  const paddedCall = Buffer.of(OP.call, CONSTRUCTORS | 0x80, 0x80, 0x80, 0x80, 0);
  const copy = Buffer.from(start);
  const at = copy.indexOf(paddedCall);
  return copy.fill(NOP, at, at + paddedCall.length);
}

/**
 * Makes the package's LLVM module smaller, and lets one instance run many times: the host runs
 * `initialize` once, and restores the variables, the heap and the stack pointer before each `_start`.
 */
export function adaptLlvm(
  original: Uint8Array,
): Record<'whole' | 'pruned', Uint8Array<ArrayBuffer>> {
  if (upstreamVersion() !== RELEASE) {
    throw new Error(`The function numbers in ${import.meta.filename} are for release ${RELEASE}.`);
  }
  const sections = wasm.readSections(original);
  const bodies = wasm.readList(sections, SECTION.code, (reader) => reader.sized());
  const [table = []] = wasm.readList(sections, SECTION.element, wasm.readElement);
  const [constants, variables] = wasm.readList(sections, SECTION.data, (reader) => {
    reader.byte();
    const address = reader.constant();
    const { buffer, byteOffset, length } = reader.sized();
    return { address, bytes: Buffer.from(buffer, byteOffset, length) };
  });
  const [pages] = wasm.readList(sections, SECTION.memory, (r) => (r.byte(), r.unsigned()));
  const [stackTop] = wasm.readList(sections, SECTION.global, (r) => ((r.at += 2), r.constant()));
  if (!constants || !variables || !pages || !stackTop)
    throw new Error('The LLVM module lacks a section.');

  const stringAt = (address: number): string => {
    const start = address - constants.address;
    return constants.bytes.toString('latin1', start, constants.bytes.indexOf(0, start));
  };
  const compacted = bodies.map((body, position) => {
    const index = position + IMPORT_COUNT;
    if (index === SBRK) return compactBody(REWINDABLE_SBRK, ASSERT_FAIL);
    return compactBody(index === START ? withoutConstructorCall(body) : body, ASSERT_FAIL);
  });
  const kept = pruneUnused(compacted, IMPORT_COUNT, [START, CONSTRUCTORS, ...table], stringAt);

  const mutable = (value: number): wasm.Bytes => wasm.join([[I32, 1], wasm.constant(value)]);
  const exports: wasm.Export[] = [
    ...wasm.readList(sections, SECTION.export, wasm.readExport),
    { name: 'initialize', kind: EXTERNAL.function, index: CONSTRUCTORS },
    { name: 'stackPointer', kind: EXTERNAL.global, index: STACK_POINTER },
    { name: 'heapEnd', kind: EXTERNAL.global, index: HEAP_END },
    { name: 'variablesStart', kind: EXTERNAL.global, index: VARIABLES_START },
  ];
  const write = (code: Uint8Array[]): Uint8Array<ArrayBuffer> =>
    wasm.writeModule(
      wasm.replaceSections(sections, {
        [SECTION.memory]: wasm.list([[1, ...wasm.unsigned(pages), ...wasm.unsigned(MAX_PAGES)]]),
        [SECTION.global]: wasm.list(
          [stackTop, pages * wasm.PAGE_BYTES, variables.address].map(mutable),
        ),
        [SECTION.export]: wasm.list(exports.map(wasm.writeExport)),
        [SECTION.code]: wasm.list(code.map(wasm.sized)),
      }),
    );
  const whole = write(compacted.map(({ bytes }) => bytes));
  blankAssertionTexts(constants, compacted, variables.bytes);
  return { whole, pruned: write(kept) };
}

import * as wasm from '../../src/runner/cpp/link/binary.ts';
import { EXTERNAL, I32, NO_RESULT, OP, SECTION } from '../../src/runner/cpp/link/binary.ts';
import { compactBody, LOWEST_ADDRESS } from './function-body.ts';
import { findLandmarks, type DataSegment } from './landmarks.ts';
import { blankAssertionTexts, pruneUnused } from './prune.ts';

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

function withoutConstructorCall(start: Uint8Array, constructors: number): Uint8Array {
  // The linker pads the number to five bytes.
  const number = [0, 7, 14, 21].map((shift) => (constructors >> shift) | 0x80);
  const paddedCall = Buffer.of(OP.call, ...number, constructors >> 28);
  const copy = Buffer.from(start);
  const at = copy.indexOf(paddedCall);
  if (at === -1) {
    throw new Error(`The LLVM module's _start has no padded call of function ${constructors}.`);
  }
  return copy.fill(NOP, at, at + paddedCall.length);
}

interface MemoryLayout {
  constants: DataSegment;
  variables: DataSegment;
  pages: number;
  stackTop: number;
}

/** The segments are copies, so they can be changed. */
function readMemoryLayout(sections: wasm.Section[]): MemoryLayout {
  const [constants, variables, ...segments] = wasm.readList(sections, SECTION.data, (reader) => {
    reader.byte();
    return { address: reader.constant(), bytes: Buffer.from(reader.sized()) };
  });
  const [pages] = wasm.readList(sections, SECTION.memory, (r) => (r.byte(), r.unsigned()));
  const [stackTop, ...globals] = wasm.readList(
    sections,
    SECTION.global,
    (r) => ((r.at += 2), r.constant()),
  );
  if (!constants || !variables || segments.length > 0) {
    throw new Error('The LLVM module should have two data segments: constants, then variables.');
  }
  if (!pages || !stackTop || globals.length > 0) {
    throw new Error('The LLVM module should have a memory and one global, the stack pointer.');
  }
  if (constants.address < LOWEST_ADDRESS) {
    throw new Error(`The LLVM module's data starts at ${constants.address}, below LOWEST_ADDRESS.`);
  }
  return { constants, variables, pages, stackTop };
}

/**
 * Makes the package's LLVM module smaller, and lets one instance run many times: the host runs
 * `initialize` once, and restores the variables, the heap and the stack pointer before each `_start`.
 */
export function adaptLlvm(
  original: Uint8Array,
): Record<'whole' | 'pruned', Uint8Array<ArrayBuffer>> {
  const sections = wasm.readSections(original);
  const bodies = wasm.readList(sections, SECTION.code, (reader) => reader.sized());
  const [table = []] = wasm.readList(sections, SECTION.element, wasm.readElement);
  const { constants, variables, pages, stackTop } = readMemoryLayout(sections);
  const { importCount, start, constructors, assertFail, sbrk } = findLandmarks(sections, constants);

  const stringAt = (address: number): string => {
    const at = address - constants.address;
    return constants.bytes.toString('latin1', at, constants.bytes.indexOf(0, at));
  };
  const compacted = bodies.map((body, position) => {
    const index = position + importCount;
    if (index === sbrk) return compactBody(REWINDABLE_SBRK, assertFail);
    return compactBody(
      index === start ? withoutConstructorCall(body, constructors) : body,
      assertFail,
    );
  });
  const kept = pruneUnused(compacted, importCount, [start, constructors, ...table], stringAt);

  const mutable = (value: number): wasm.Bytes => wasm.join([[I32, 1], wasm.constant(value)]);
  const exports: wasm.Export[] = [
    ...wasm.readList(sections, SECTION.export, wasm.readExport),
    { name: 'initialize', kind: EXTERNAL.function, index: constructors },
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
        [SECTION.data]: wasm.list(
          [constants, variables].map(({ address, bytes }) =>
            wasm.join([[0], wasm.constant(address), wasm.sized(bytes)]),
          ),
        ),
      }),
    );
  const whole = write(compacted.map(({ bytes }) => bytes));
  blankAssertionTexts(constants, compacted, variables.bytes);
  return { whole, pruned: write(kept) };
}

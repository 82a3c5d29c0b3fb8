/** The LLVM module has no names, so the functions that we change are known by what they do. */
import * as wasm from '../../src/runner/cpp/link/binary.ts';
import { EXTERNAL, OP, SECTION } from '../../src/runner/cpp/link/binary.ts';
import { compactBody, type CompactBody } from './function-body.ts';

/** Function numbers, apart from the count of imports, which come first among them. */
export interface Landmarks {
  importCount: number;
  start: number;
  constructors: number;
  assertFail: number;
  sbrk: number;
}

export interface DataSegment {
  address: number;
  bytes: Buffer;
}

/** The start of the C library's format for a failed assertion. */
const ASSERTION_FORMAT = 'Assertion failed: %s';

function theOnly(what: string, candidates: number[]): number {
  const [found, ...others] = new Set(candidates);
  if (found !== undefined && others.length === 0) return found;
  const result = found === undefined ? 'none' : `functions ${[found, ...others].join(', ')}`;
  throw new Error(`The LLVM module should have one ${what}, but has ${result}.`);
}

function readFunctionImport(reader: wasm.Reader): void {
  const name = `${reader.name()}.${reader.name()}`;
  if (reader.byte() !== EXTERNAL.function) {
    throw new Error(`The LLVM module should import only functions, but imports ${name}.`);
  }
  reader.unsigned();
}

/** True of the function that the linker writes to run the global constructors. */
function onlyCalls(body: Uint8Array): boolean {
  const reader = new wasm.Reader(body);
  if (reader.unsigned() !== 0 || body[reader.at] !== OP.call) return false;
  while (reader.byte() === OP.call) reader.unsigned();
  return reader.done;
}

export function findLandmarks(sections: wasm.Section[], constants: DataSegment): Landmarks {
  const importCount = wasm.readList(sections, SECTION.import, readFunctionImport).length;
  const bodies = wasm.readList(sections, SECTION.code, (reader) => reader.sized());
  const types = wasm.readList(sections, SECTION.type, (reader) => {
    reader.byte();
    return { parameters: reader.sized().length, results: reader.sized().length };
  });
  const typeOf = wasm.readList(sections, SECTION.function, (reader) => types[reader.unsigned()]);

  const bodyOf = (index: number): Uint8Array => bodies[index - importCount] ?? new Uint8Array();
  const search = (
    parameters: number,
    results: number,
    test: (body: CompactBody) => boolean,
  ): number[] =>
    typeOf.flatMap((type, position) => {
      const index = position + importCount;
      const fits = type?.parameters === parameters && type.results === results;
      return fits && test(compactBody(bodyOf(index))) ? index : [];
    });

  const exports = wasm.readList(sections, SECTION.export, wasm.readExport);
  const start = theOnly(
    'export named _start',
    exports.filter(({ name }) => name === '_start').map(({ index }) => index),
  );
  const format = constants.bytes.indexOf(ASSERTION_FORMAT);
  return {
    importCount,
    start,
    constructors: theOnly(
      '__wasm_call_ctors (which _start calls, and which does nothing but call)',
      compactBody(bodyOf(start)).callees.filter((index) => onlyCalls(bodyOf(index))),
    ),
    assertFail: theOnly(
      `__assert_fail (which takes four arguments and uses the text "${ASSERTION_FORMAT}")`,
      search(
        4,
        0,
        ({ addresses }) => format >= 0 && addresses.includes(constants.address + format),
      ),
    ),
    sbrk: theOnly(
      'sbrk (which takes one argument, returns one, grows the memory and calls nothing)',
      // malloc grows it too, in a copy of sbrk that serves only after the real one has failed.
      search(1, 1, ({ growsMemory, callees }) => growsMemory && callees.length === 0),
    ),
  };
}

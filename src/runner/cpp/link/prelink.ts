import { LINKER, RUNTIME_OBJECTS, SYSTEM_LIBRARIES } from '../compile/commands.ts';
import * as wasm from './binary.ts';
import { EXTERNAL, SECTION } from './binary.ts';

export interface RuntimeLayout {
  /** A table slot for each function and an address for each variable. */
  symbols: Map<string, number>;
  /** Symbols that stand for their `__wrap_` function. */
  wrapped: string[];
  tableSize: number;
  memoryBytes: number;
}

/** All the libraries in one module, to which `attach` adds a program. */
export interface Runtime {
  module: WebAssembly.Module;
  layout: RuntimeLayout;
}

const FUNCTION_REFERENCE = 0x70;

/** The few things that JavaScript reaches by name. Thousands of exports would slow every start. */
const KEPT_EXPORTS =
  /^(memory|_initialize|__indirect_function_table|__stack_pointer|__cpp_exception|failbit_\w+)$/;

/** Trades the exports for table slots and a list of symbols. */
export function indexSymbols(
  module: Uint8Array,
  flags: readonly string[],
): { bytes: Uint8Array<ArrayBuffer>; layout: RuntimeLayout } {
  const sections = wasm.readSections(module);
  const exports = wasm.readList(sections, SECTION.export, wasm.readExport);
  const globals = wasm.readList(sections, SECTION.global, (r) => ((r.at += 2), r.constant()));
  const [pages = 0] = wasm.readList(sections, SECTION.memory, (r) => (r.byte(), r.unsigned()));
  const [table = []] = wasm.readList(sections, SECTION.element, wasm.readElement);

  // Slot 0 is the null pointer.
  const slots = new Map(table.map((index, position) => [index, position + 1]));
  const symbols = new Map<string, number>();
  for (const { name, kind, index } of exports) {
    if (kind === EXTERNAL.global) symbols.set(name, globals[index] ?? 0);
    if (kind !== EXTERNAL.function) continue;
    const slot = slots.get(index) ?? table.push(index);
    slots.set(index, slot);
    symbols.set(name, slot);
  }

  const wrapped = flags.flatMap((flag) => /^--wrap=(.+)/.exec(flag)?.[1] ?? []);
  for (const name of wrapped) symbols.set(name, symbols.get(`__wrap_${name}`) ?? 0);
  const tableSize = table.length + 1;
  const rewritten = wasm.replaceSections(sections, {
    [SECTION.table]: wasm.list([[FUNCTION_REFERENCE, 0, ...wasm.unsigned(tableSize)]]),
    [SECTION.element]: wasm.list([wasm.element(1, table)]),
    [SECTION.export]: wasm.list(
      exports.filter(({ name }) => KEPT_EXPORTS.test(name)).map(wasm.writeExport),
    ),
  });
  const layout = { symbols, wrapped, tableSize, memoryBytes: pages * wasm.PAGE_BYTES };
  return { bytes: wasm.writeModule(rewritten), layout };
}

/** Links the module that `indexSymbols` takes. `flags` may add objects and wrap symbols. */
export const prelinkCommand = (flags: readonly string[]): string[] => [
  ...LINKER,
  ...['--entry=_initialize', '/usr/lib/crt1-reactor.o', '--export-all', '--export-table'],
  ...['--strip-all', '--compress-relocations', '--allow-multiple-definition'],
  // The C library has a few functions that call what WASI lacks.
  '--unresolved-symbols=ignore-all',
  ...flags,
  ...RUNTIME_OBJECTS,
  // Only what the rest needs, which leaves out its large demangler.
  '-lc++abi',
  '--whole-archive',
  ...SYSTEM_LIBRARIES.filter((library) => library !== '-lc++abi'),
];

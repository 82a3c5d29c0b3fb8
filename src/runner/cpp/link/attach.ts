/**
 * Links one object file against the prelinked runtime in about a millisecond. An object file is
 * already a module that imports what it lacks, so only its addresses and table slots need placing.
 * Anything unusual is left to wasm-ld, which also words the errors.
 */
import { LIMITS } from '../../limits.ts';
import { HOOKS } from '../instrument/plan.ts';
import * as wasm from './binary.ts';
import { EXTERNAL, SECTION } from './binary.ts';
import * as guards from './depth-guards.ts';
import { findMain, MAIN_SYMBOLS, RELOCATION, SYMBOL } from './object-file.ts';
import type { LinkSymbol, ObjectFile, Relocation } from './object-file.ts';
import type { RuntimeLayout } from './prelink.ts';

/** What it takes to start the module beside an instance of the runtime. */
export interface Attachment {
  /** The runtime's table slot for each imported function. */
  imports: Record<string, number>;
  extraSlots: number;
  extraPages: number;
  /** Export names. */
  constructors: string[];
  main: string | undefined;
  guarded: string[];
}

const POSITION_INDEPENDENT = new Set<number>([
  RELOCATION.typeIndex,
  RELOCATION.globalIndex,
  RELOCATION.tagIndex,
  RELOCATION.tableIndex,
]);
const isSupported = ({ type }: Relocation): boolean =>
  type <= RELOCATION.addressInData || POSITION_INDEPENDENT.has(type);
const takesSlot = ({ type }: Relocation): boolean =>
  type === RELOCATION.tableSlotInCode || type === RELOCATION.tableSlotInData;

const PADDED_NUMBER_BYTES = 5;

/**
 * Only inline assembly names the table other than in an indirect call, where a type comes first.
 * It could change the runtime's slots for every later program.
 */
function mayChangeTable({ type, at }: Relocation, index: number, all: Relocation[]): boolean {
  const before = all[index - 1];
  const isCall = before?.type === RELOCATION.typeIndex && before.at + PADDED_NUMBER_BYTES === at;
  return type === RELOCATION.tableIndex && !isCall;
}

/** Whether the symbol is missing, or replaces something that the runtime itself calls. */
function needsFullLink(symbol: LinkSymbol, runtime: RuntimeLayout, isWatched: boolean): boolean {
  if (symbol.kind > SYMBOL.data || symbol.isLocal || MAIN_SYMBOLS.includes(symbol.name))
    return false;
  const inRuntime = runtime.symbols.has(symbol.name);
  if (!symbol.isDefined) return !inRuntime;
  return inRuntime && (!symbol.isWeak || (isWatched && runtime.wrapped.includes(symbol.name)));
}

function patch(body: Uint8Array, { type, at }: Relocation, value: number): void {
  if (type === RELOCATION.tableSlotInData || type === RELOCATION.addressInData) {
    for (let byte = 0; byte < 4; byte++) body[at + byte] = value >> (8 * byte);
    return;
  }
  for (let byte = 0; byte < 4; byte++) body[at + byte] = (value >> (7 * byte)) | 0x80;
  body[at + 4] = type === RELOCATION.addressInCode ? (value >> 28) & 0x7f : value >>> 28;
}

/** Changes the object's bytes, unless it returns undefined. */
export function attach(
  object: ObjectFile,
  runtime: RuntimeLayout,
  guardDepth: boolean,
): { wasm: Uint8Array<ArrayBuffer>; attachment: Attachment } | undefined {
  const { sections, symbols } = object;
  const relocated = [...object.relocations].filter(([{ id }]) => id !== SECTION.custom);
  const relocations = relocated.flatMap(([, list]) => list);
  let dataEnd = runtime.memoryBytes;
  const addresses = object.segments.map(({ alignment, bytes }) => {
    dataEnd = Math.ceil(dataEnd / alignment) * alignment + bytes.length;
    return dataEnd - bytes.length;
  });
  const imported = object.imports.filter(({ kind }) => kind === EXTERNAL.function);
  const isHook = ({ kind, index }: LinkSymbol): boolean =>
    kind === SYMBOL.function && imported[index]?.module === HOOKS;
  const isWatched = symbols.some(isHook);
  if (
    dataEnd > LIMITS.memoryBytes ||
    !relocations.every(isSupported) ||
    relocations.some(mayChangeTable) ||
    object.imports.some(({ module }) => module !== 'env' && module !== HOOKS) ||
    symbols.some((symbol) => !isHook(symbol) && needsFullLink(symbol, runtime, isWatched))
  ) {
    return undefined;
  }

  const inRuntime = (symbol: LinkSymbol): number | undefined =>
    symbol.isLocal || MAIN_SYMBOLS.includes(symbol.name)
      ? undefined
      : runtime.symbols.get(symbol.name);
  const pointedAt = relocations.filter(takesSlot).flatMap(({ symbol }) => symbols[symbol] ?? []);
  const slotted = [...new Set(pointedAt.filter((s) => !inRuntime(s)).map(({ index }) => index))];
  const guarded = guardDepth
    ? [...new Set([...guards.cycleHeads(object, imported.length), ...slotted])]
    : [];

  // The new order of functions: imports, one more import per guard, definitions, guards.
  const types = wasm.readList(sections, SECTION.function, (reader) => reader.unsigned());
  const renumber = (index: number): number =>
    index + (index < imported.length ? 0 : guarded.length);
  const guardOf = new Map(guarded.map((f, n) => [f, renumber(imported.length + types.length) + n]));
  const callee = (index: number): number => guardOf.get(index) ?? renumber(index);

  function resolve(relocation: Relocation, symbol: LinkSymbol): number {
    if (relocation.type === RELOCATION.functionIndex) return callee(symbol.index);
    const own = takesSlot(relocation)
      ? runtime.tableSize + slotted.indexOf(symbol.index)
      : (addresses[symbol.index] ?? 0) + symbol.offset;
    return (inRuntime(symbol) ?? own) + relocation.addend;
  }
  for (const [{ body }, list] of relocated) {
    for (const relocation of list) {
      const symbol = symbols[relocation.symbol];
      if (POSITION_INDEPENDENT.has(relocation.type) || !symbol) continue;
      patch(body, relocation, resolve(relocation, symbol));
    }
  }

  const signatures = wasm.readList(sections, SECTION.type, guards.readSignature);
  const typeOf = (index: number): number => types[index - imported.length] ?? 0;
  const guardBodies = guarded.map((index, n) =>
    guards.guardBody(signatures[typeOf(index)] as guards.Signature, {
      target: renumber(index),
      onNewStack: imported.length + n,
      depth: object.imports.filter(({ kind }) => kind === EXTERNAL.global).length,
    }),
  );
  const main = findMain(object)?.index;
  const exported = new Set([
    ...object.constructors,
    ...guarded,
    ...(main === undefined ? [] : [main]),
  ]);
  const data = object.segments.flatMap(({ name, bytes }, index) =>
    name.startsWith('.bss')
      ? []
      : wasm.join([[0], wasm.constant(addresses[index] ?? 0), wasm.sized(bytes)]),
  );
  const bodies = wasm.readList(sections, SECTION.code, (reader) => reader.sized());

  const lists: [id: number, items: wasm.Bytes[]][] = [
    [
      SECTION.import,
      [
        ...object.imports.map(({ bytes }) => bytes),
        ...guarded.map((index) => guards.switchImport(`${index}`, typeOf(index))),
        guards.DEPTH_IMPORT,
      ],
    ],
    [SECTION.function, [...types, ...guarded.map(typeOf)].map(wasm.unsigned)],
    [
      SECTION.export,
      [...exported].map((index) =>
        wasm.writeExport({ name: `${index}`, kind: EXTERNAL.function, index: renumber(index) }),
      ),
    ],
    [SECTION.element, slotted.length ? [wasm.element(runtime.tableSize, slotted.map(callee))] : []],
    [SECTION.code, [...bodies, ...guardBodies].map(wasm.sized)],
    [SECTION.data, data],
  ];
  return {
    wasm: wasm.writeModule([
      ...sections.filter(({ id }) => id === SECTION.type),
      ...lists.map(([id, items]) => ({ id, body: wasm.list(items) })),
    ]),
    attachment: {
      imports: Object.fromEntries(
        imported
          .filter(({ module }) => module !== HOOKS)
          .map(({ name }) => [name, runtime.symbols.get(name) ?? 0]),
      ),
      extraSlots: slotted.length,
      extraPages: Math.ceil((dataEnd - runtime.memoryBytes) / wasm.PAGE_BYTES),
      constructors: object.constructors.map(String),
      main: main?.toString(),
      guarded: guarded.map(String),
    },
  };
}

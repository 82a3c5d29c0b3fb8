import { globalIn, NAME, type IrGlobal } from '../ir.ts';
import { callOf, operandsOf, splitOutside } from '../operands.ts';
import type { Storage } from '../plan.ts';
import { entry, isGlobalInitializer, type Body, type Unit } from '../unit.ts';

/** As the watcher's blocks are aligned, and room enough to part each global from the next. */
const ALIGNMENT = 16;
const PADDING = '[32 x i8]';
/** After the library's own start-up, and before the program's. */
const PRIORITY = 101;
const REGISTER = '@failbit.register';

const DEFINITION = new RegExp(String.raw`^(@${NAME}) = ((?:\w+ )*?)(global|constant) (.*)$`);

function storageOf({ debugInfo }: IrGlobal, { debug }: Unit): Storage | undefined {
  const reference = debug.node(debugInfo).var;
  const place = debug.placeOf(reference);
  const variable = debug.variable(reference);
  return place && { kind: variable ? 'global' : 'literal', place, variable };
}

/** Pads a global, and gives the call that tells the watcher of it. */
function pad(unit: Unit, global: IrGlobal, storage: Storage): string | undefined {
  const [, name, linkage, kind, rest = ''] = DEFINITION.exec(global.text) ?? [];
  const [content = '', ...properties] = splitOutside(rest, ',');
  const [type = ''] = splitOutside(content, ' ');
  if (!name || content === type || properties.some((text) => text.startsWith('section'))) return;
  const aligned = properties.map((text) =>
    text.replace(/^align (\d+)/, (_, bytes) => `align ${Math.max(ALIGNMENT, Number(bytes))}`),
  );
  const padded = `{ ${type}, ${PADDING} } { ${content}, ${PADDING} zeroinitializer }`;
  global.text = `${name} = ${linkage}${kind} ${[padded, ...aligned].join(', ')}`;
  const end = `ptr getelementptr (${type}, ptr null, i32 1)`;
  const isConstant = `i32 ${Number(kind === 'constant')}`;
  return unit.hook('global', [entry(unit.plan.storage, storage), `ptr ${name}`, end, isConstant]);
}

/** Of the globals that an initializer writes to, the one declared last before its code. */
function initializedBy(unit: Unit, body: Body, globals: Map<string, Storage>): Storage | undefined {
  const places = body.instructions.flatMap((instruction) => unit.placeOf(instruction) ?? []);
  const written = body.instructions.flatMap((instruction) => {
    const target =
      instruction.opcode === 'store' ? operandsOf(instruction)[1] : callOf(instruction)?.args[0];
    return globals.get(globalIn(target?.value ?? '') ?? '') ?? [];
  });
  const lineOf = ({ place }: Storage): number => place?.line ?? 0;
  const [last] = written
    .filter((storage) => storage.kind === 'global')
    .filter(({ place }) => places.some((at) => at.file === place?.file && at.line >= place.line))
    .reverse()
    .sort((a, b) => lineOf(b) - lineOf(a));
  if (!last?.place) return undefined;
  // The true target may be out of sight, so the declaration must run on into this code.
  const { file, line } = last.place;
  const firstLine = Math.min(...places.map((at) => (at.line < line ? Infinity : at.line)));
  const between = (unit.sources.get(file) ?? '').split('\n').slice(line - 1, firstLine - 1);
  return between.some((text) => text.includes(';')) ? undefined : last;
}

function runFirst({ module }: Unit, calls: string[]): void {
  const item = `{ i32, ptr, ptr } { i32 ${PRIORITY}, ptr ${REGISTER}, ptr null }`;
  const name = 'llvm.global_ctors';
  const existing = module.globals.find((global) => global.name === name);
  const items = [item, ...splitOutside(/\] \[(.*)/.exec(existing?.text ?? '')?.[1] ?? '', ',')];
  const text = `@${name} = appending global [${items.length} x { i32, ptr, ptr }] [${items}]`;
  module.globals = [...module.globals.filter((global) => global !== existing), { name, text }];
  const code = ['call void @__failbit_watch()', ...calls, 'ret void'].join('\n');
  const definition = `define internal void ${REGISTER}() {\n${code}\n}`;
  module.globals.push({ name: REGISTER, text: `declare void @__failbit_watch()\n${definition}` });
}

/** Has the program announce its globals and literals. Returns what each initializer initializes. */
export function watchGlobals(unit: Unit, furtherCalls: string[] = []): Map<Body, Storage> {
  const calls: string[] = [];
  const ordered = new Map<string, Storage>();
  for (const global of unit.module.globals) {
    const storage = storageOf(global, unit);
    const call = storage && pad(unit, global, storage);
    if (!call) continue;
    calls.push(call);
    // An `inline` variable is initialized by whichever file comes first.
    if (!/ = (linkonce|weak)_odr /.test(global.text)) ordered.set(global.name, storage);
  }
  runFirst(unit, [...calls, ...furtherCalls]);

  const initializers = new Map<Body, Storage>();
  for (const body of unit.bodies.filter(({ name }) => isGlobalInitializer(name))) {
    const storage = initializedBy(unit, body, ordered);
    if (!storage || storage.initializedIn) continue;
    storage.initializedIn = unit.file;
    initializers.set(body, storage);
  }
  return initializers;
}

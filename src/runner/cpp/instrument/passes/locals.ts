import type { Place } from '../../../observations.ts';
import type { Instruction } from '../ir.ts';
import { callOf, operandsOf, splitOutside } from '../operands.ts';
import type { Storage, Variable } from '../plan.ts';
import { isConstructor, isDestructor, libraryCallee } from '../symbols.ts';
import { entry, type Body, type Unit } from '../unit.ts';

const isLifetimeMarker = ({ text }: Instruction): boolean => text.includes('@llvm.lifetime.');

interface Declaration {
  variable?: Variable;
  location?: number;
}

function declarationAmong(users: Instruction[], { debug }: Unit): Declaration {
  const record = users.find(({ opcode }) => opcode === '#dbg_declare');
  const [, variable, location] = /, (!\d+), .*, !(\d+)\)$/.exec(record?.text ?? '') ?? [];
  return { variable: debug.variable(variable), location: location ? +location : undefined };
}

/** Whether nothing can go wrong: it is only ever used by name, and has a value from the start. */
function isHarmless(name: string, uses: Instruction[], declared: Declaration): boolean {
  const byName = (use: Instruction): boolean =>
    use.opcode === 'load' || (use.opcode === 'store' && operandsOf(use)[0]?.value !== name);
  if (!uses.every(byName)) return false;
  const { variable, location } = declared;
  const [first] = uses;
  if (!variable || !first) return true;
  if (variable.type.isConst && uses.filter(({ opcode }) => opcode === 'store').length > 1)
    return false;
  return variable.isParameter || (first.opcode === 'store' && first.location === location);
}

/** The first `;` outside brackets, or the bracket that closes a list of parameters. */
function declarationEnd({ file, line, column }: Place, { sources }: Unit): Place {
  const lines = (sources.get(file) ?? '').split('\n').slice(line - 1);
  const rest = lines.join('\n').slice(column - 1);
  const tokens = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|[;()[\]{}]/g;
  let depth = 0;
  const end = [...rest.matchAll(tokens)].find(([token]) => {
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    return depth < 0 || (depth === 0 && token === ';');
  });
  const passed = (' '.repeat(column - 1) + rest.slice(0, end?.index)).split('\n');
  // Clang counts columns in bytes.
  const bytes = new TextEncoder().encode(passed.at(-1)).length;
  return { file, line: line + passed.length - 1, column: bytes + 1 };
}

/** A string that is passed by value gets no markers, so its constructor and destructor stand in. */
function markStringArgument(unit: Unit, name: string, uses: Instruction[]): void {
  for (const use of uses) {
    const { callee = '', args: [first] = [] } = callOf(use) ?? {};
    const member = libraryCallee(callee)?.name ?? '';
    if (first?.value !== name) continue;
    if (isDestructor(member))
      use.after.push(unit.hook('end', [unit.placeOperand(use), `ptr ${name}`]));
    else if (isConstructor(member) || first.text.includes('sret('))
      use.before.unshift(unit.hook('begin', [`ptr ${name}`]));
  }
}

function move(unit: Unit, alloca: Instruction, storage: Storage): void {
  const [type, ...rest] = splitOutside(alloca.text.slice('alloca '.length), ',');
  const count = rest.find((part) => !part.startsWith('align')) ?? 'i32 1';
  const alignment = rest.at(-1)?.replace('align', 'i32') ?? 'i32 1';
  const end = unit.freshName();
  alloca.before.push(`${end} = getelementptr ${type}, ptr null, ${count}`);
  const operands = [entry(unit.plan.storage, storage), `ptr ${end}`, alignment];
  alloca.text = unit.hook('local', operands, 'ptr');
}

/**
 * Gives each local that needs watching memory of its own, off the stack, where no later call reuses
 * it. Returns the names of those that stay.
 */
export function moveLocals(unit: Unit, { instructions, values }: Body): Set<string> {
  const harmless = new Set<string>();
  for (const alloca of instructions.filter(({ opcode }) => opcode === 'alloca')) {
    const name = alloca.result ?? '';
    const users = values.usersOf(name);
    const markers = users.filter(isLifetimeMarker);
    const uses = users.filter(
      (use) => !markers.includes(use) && !use.isSanitizers && !use.opcode.startsWith('#'),
    );
    const declared = declarationAmong(users, unit);
    // A step must be able to tell that any variable has no value yet.
    const isShown = unit.plan.steps && declared.variable;
    if (!isShown && isHarmless(name, uses, declared)) {
      harmless.add(name);
      continue;
    }

    for (const marker of markers) {
      marker.text = marker.text.includes('.start')
        ? unit.hook('begin', [`ptr ${name}`])
        : unit.hook('end', [unit.placeOperand(marker), `ptr ${name}`]);
    }
    if (markers.length === 0 && /^%agg\.tmp.*::basic_string"/.test(name + alloca.text))
      markStringArgument(unit, name, uses);
    const { variable, location = uses.find((use) => use.location)?.location } = declared;
    const place = unit.debug.placeOf(location);
    move(unit, alloca, {
      kind: variable ? 'local' : 'temporary',
      place,
      variable,
      hasLifetime: markers.length > 0,
      declarationEnd: place && variable?.type.isConst ? declarationEnd(place, unit) : undefined,
    });
  }
  return harmless;
}

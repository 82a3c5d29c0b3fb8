import type { OwnFunction, Storage } from '../plan.ts';
import { entry, type Body, type Unit } from '../unit.ts';

const DEPTH = '%failbit.depth';

function roleOf(symbol: string, name: string): OwnFunction['role'] {
  if (name.startsWith('~')) return 'destructor';
  return /C[12](E|I|B)/.test(symbol) ? 'constructor' : undefined;
}

/** Tells the watchers when a function starts and ends, is unwound to, and goes round a loop. */
export function watchFrames(unit: Unit, body: Body, initializes: Storage | undefined): void {
  const { debug, plan } = unit;
  const name = debug.nameOf(debug.node(body.subprogram));
  const place = debug.placeOf(body.subprogram);
  const own = entry(plan.functions, { name, place, role: roleOf(body.name, name), initializes });
  body.instructions[0]?.before.push(`${DEPTH} = ${unit.hook('enter', [own], 'i32')}`);

  const passed = new Set<string>();
  for (const instruction of body.instructions) {
    const { opcode, text, block, before, after } = instruction;
    passed.add(`%${block}`);
    if (opcode === 'ret') {
      before.push(unit.hook('leave', [`i32 ${DEPTH}`, unit.placeOperand(instruction)]));
    } else if (opcode === 'catchpad' || opcode === 'cleanuppad') {
      after.push(unit.hook('unwound', [`i32 ${DEPTH}`]));
    } else if (opcode === 'br' && text.match(/(?<=label )[^ ,]+/g)?.some((to) => passed.has(to))) {
      before.push(unit.hook('loop', [unit.placeOperand(instruction)]));
    }
  }
}

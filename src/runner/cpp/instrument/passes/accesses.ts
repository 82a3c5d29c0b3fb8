import type { Instruction } from '../ir.ts';
import { callOf, operandsOf, scalarBytes, type Operand } from '../operands.ts';
import type { Access } from '../plan.ts';
import { entry, type Body, type Unit } from '../unit.ts';

/** A copy or move constructor, or such an assignment. */
const COPIES_AN_OBJECT = /(C[12]|aS)E(RK|O)S\w*_$/;
/** Clang's names for the pieces in which it passes a small struct, and changes a bit-field. */
const PIECE = /^%(coerce|bf\.|retval|agg\.tmp|tmp\.coerce)/;

function kindOf(instruction: Instruction, address: string, { name, values }: Body): Access['kind'] {
  const { result, text } = instruction;
  const [user] = values.usersOf(result);
  const source = values.definitionOf(address);
  if (COPIES_AN_OBJECT.test(name) || PIECE.test(address) || PIECE.test(result ?? '')) return 'copy';
  if (/^(load|store) i\d+ %bf\./.test(text)) return 'copy';
  if (result && /^%(loadedv|tobool)/.test(user?.result ?? '') && user?.text.endsWith(' to i1'))
    return 'bool';
  // Bytes without values may be copied, as a `memcpy` of one's own does.
  const movesAByte = text.startsWith('load i8') && user?.opcode === 'store';
  return movesAByte && source?.opcode !== 'alloca' ? 'copy' : 'value';
}

/** A small number that is stored may equal the filling of unset memory, so the watcher must see it. */
function asHookOperand(unit: Unit, store: Instruction, { type, value }: Operand): string {
  if (type === 'i32') return `i32 ${value}`;
  if (type !== 'i8' && type !== 'i16') return 'i32 0';
  const widened = unit.freshName();
  store.before.push(`${widened} = zext ${type} ${value} to i32`);
  return `i32 ${widened}`;
}

/** Shows the watchers each address that is read or written, and the pointer that it came from. */
export function watchAccesses(unit: Unit, body: Body, harmless: Set<string>): void {
  const pointers = ({ value }: Operand): string[] => [
    `ptr ${value}`,
    `ptr ${body.values.baseOf(value)}`,
  ];
  for (const instruction of body.instructions) {
    const { opcode, text, before, isSanitizers } = instruction;
    if (isSanitizers) continue;
    if (opcode === 'load' || opcode === 'store') {
      const [value, address] = operandsOf(instruction);
      const bytes = scalarBytes(value?.type ?? '');
      if (!value || !address || !bytes || harmless.has(address.value)) continue;
      const kind = kindOf(instruction, address.value, body);
      const place = unit.placeOf(instruction);
      const castsConst = opcode === 'store' && unit.lineAt(place).includes('const_cast');
      const access = entry(unit.plan.accesses, { place, bytes, kind, castsConst });
      const stored = opcode === 'store' ? [asHookOperand(unit, instruction, value)] : [];
      before.push(unit.hook(opcode, [access, ...pointers(address), ...stored]));
    } else if (/@llvm\.mem(cpy|move|set)\.p0/.test(text)) {
      const [target, source, count] = callOf(instruction)?.args ?? [];
      if (!target || !source || count?.type !== 'i32') continue;
      const range = [unit.placeOperand(instruction), `i32 ${count.value}`];
      if (source.type === 'ptr')
        before.push(unit.hook('copyFrom', [...range, ...pointers(source)]));
      before.push(unit.hook('copyTo', [...range, ...pointers(target)]));
    }
  }
}

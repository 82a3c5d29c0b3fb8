import { imported, type Unit } from '../unit.ts';

/** Clang's own checks. Each calls a handler when it fails, and then carries on. */
export const SANITIZERS = [
  'signed-integer-overflow',
  'integer-divide-by-zero',
  'shift-base',
  'shift-exponent',
  'array-bounds',
  'vla-bound',
  'float-cast-overflow',
].join();

/** Makes each handler a hook. One in the learner's code is told its place first. */
export function importSanitizerHandlers(unit: Unit): void {
  unit.module.otherLines = unit.module.otherLines.map((line) =>
    line.replace(
      /^(declare void @__ubsan_handle_(\w+)\(.*\)).*/,
      (_, declaration: string, name: string) => `${declaration} ${imported(name)}`,
    ),
  );
  for (const instruction of unit.bodies.flatMap(({ instructions }) => instructions)) {
    if (instruction.text.includes('@__ubsan_handle_'))
      instruction.before.push(unit.hook('at', [unit.placeOperand(instruction)]));
  }
}

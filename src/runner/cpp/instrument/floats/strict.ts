import type { Instruction, IrModule } from '../ir.ts';
import { callOf } from '../operands.ts';

/** With these, Clang leaves `0.1 + 0.2` to be worked out when the program runs, where hooks see it. */
export const STRICT_FLOAT_FLAGS = [
  '-frounding-math',
  '-fexperimental-strict-floating-point',
  '-ffp-exception-behavior=strict',
];

const PREFIX = 'llvm.experimental.constrained.';
const ARITHMETIC = /^f(add|sub|mul|div|rem)$/;
const CAST = /^(fpext|fptrunc|[su]itofp|fpto[su]i)$/;

function lower(instruction: Instruction): void {
  const { callee = '', args = [], returns } = callOf(instruction) ?? {};
  const name = callee.slice(PREFIX.length);
  const [op = ''] = name.split('.');
  const operands = args.filter(({ type }) => type !== 'metadata');
  const typed = operands.map(({ type, value }) => `${type} ${value}`);
  const pair = `${typed[0]}, ${operands[1]?.value}`;
  if (ARITHMETIC.test(op)) instruction.text = `${op} ${pair}`;
  else if (CAST.test(op)) instruction.text = `${op} ${typed[0]} to ${returns?.type}`;
  else if (op.startsWith('fcmp'))
    instruction.text = `fcmp ${/!"(\w+)"/.exec(instruction.text)?.[1]} ${pair}`;
  else instruction.text = `call ${returns?.type} @llvm.${name}(${typed.join(', ')})`;
  instruction.opcode = instruction.text.slice(0, instruction.text.indexOf(' '));
}

/** A NaN that the ordinary compile folds is positive, while the processor's may be negative. */
function keepFoldedNansPositive(instructions: Instruction[]): void {
  const folded = new Set<string | undefined>();
  for (const instruction of instructions) {
    const { opcode, text, result, before } = instruction;
    if (!ARITHMETIC.test(opcode) && !CAST.test(opcode) && opcode !== 'fneg') continue;
    if (text.match(/%[\w.]+/g)?.some((name) => !folded.has(name))) continue;
    folded.add(result);
    const type = /^f(?:add|sub|mul|div) (float|double) /.exec(text)?.[1];
    if (!type) continue;
    const raw = `%failbit.folded.${folded.size}`;
    before.push(`${raw} = ${text}`, `${raw}.nan = fcmp uno ${type} ${raw}, ${raw}`);
    instruction.replacement = `select i1 ${raw}.nan, ${type} 0x7FF8000000000000, ${type} ${raw}`;
  }
}

/** Turns what those flags make back into the instructions of the ordinary compile. */
export function lowerStrictFloats(module: IrModule): void {
  for (const { instructions } of module.functions) {
    const strict = instructions.filter(({ text }) => text.includes(`@${PREFIX}`));
    strict.forEach(lower);
    if (strict.length > 0) keepFoldedNansPositive(instructions);
  }
  module.otherLines = module.otherLines
    .filter((line) => !line.includes(`@${PREFIX}`))
    // A group of attributes may not be empty.
    .map((line) => (line.startsWith('attributes') ? line.replace('strictfp', '"lowered"') : line));
}

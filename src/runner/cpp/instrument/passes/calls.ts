import type { Instruction } from '../ir.ts';
import { callOf, operandsOf, referredBytes, type Operand, type Values } from '../operands.ts';
import { CALL_HOOK_ARGUMENTS, type Call, type Parameter } from '../plan.ts';
import { libraryCallee } from '../symbols.ts';
import { entry, type Body, type Unit } from '../unit.ts';

const COMPILERS_OWN = /^(llvm\.|__ubsan_|__cxa_|__clang_)/;

function parameterOf(operand: Operand): Parameter {
  const { type, text } = operand;
  const parameter: Parameter = { type, bytes: referredBytes(operand) };
  if (text.includes('sret(')) parameter.holds = 'result';
  else if (/byval\(%"class\.std::__2::basic_string_view/.test(text)) parameter.holds = 'view';
  // Clang says `noundef` of a plain pointer, but not of one that it took out of a struct.
  else if (type === 'ptr' && !text.includes('noundef')) parameter.holds = 'iterator';
  return parameter;
}

/** How a `char` is widened to be compared with `EOF`, at once or from the variable that keeps it. */
function comparisonWithEof(narrowed: Instruction, values: Values): string | undefined {
  const loads = values
    .usersOf(narrowed.result)
    .filter(({ opcode }) => opcode === 'store')
    .flatMap((store) => values.usersOf(operandsOf(store)[1]?.value))
    .filter(({ opcode }) => opcode === 'load');
  return [narrowed, ...loads]
    .flatMap(({ result }) => values.usersOf(result))
    .find(({ result }) => values.usersOf(result).some(({ text }) => /^icmp .*[ ]-1\b/.test(text)))
    ?.opcode;
}

function useOf({ result }: Instruction, values: Values): Call['use'] {
  const [user] = values.usersOf(result);
  if (!user) return 'ignored';
  if (user.opcode === 'store') return 'stored';
  if (!/^trunc .* to i8$/.test(user.text)) return 'used';
  const widening = comparisonWithEof(user, values);
  if (!widening) return 'stored';
  return widening === 'sext' ? 'eof-char' : 'eof-unsigned-char';
}

/** Any argument or result as 32 bits. A floating value counts as 0. */
function asWord(unit: Unit, code: string[], { type, value }: Omit<Operand, 'text'>): string {
  if (type === 'i32') return `i32 ${value}`;
  if (!/^(ptr|i\d+)$/.test(type)) return 'i32 0';
  const cast = type === 'ptr' ? 'ptrtoint' : Number(type.slice(1)) < 32 ? 'zext' : 'trunc';
  const word = unit.freshName();
  code.push(`${word} = ${cast} ${type} ${value} to i32`);
  return `i32 ${word}`;
}

/** Shows the watchers what goes into each call that may leave the learner's code, and what comes out. */
export function watchCalls(unit: Unit, { instructions, values }: Body): void {
  const own = new Set(unit.bodies.map(({ name }) => name));
  for (const instruction of instructions) {
    const { before, after, result = '' } = instruction;
    const { callee: symbol, args = [], returns } = callOf(instruction) ?? {};
    if (!returns || COMPILERS_OWN.test(symbol ?? '')) continue;
    if (symbol && own.has(symbol)) {
      before.push(unit.hook('at', [unit.placeOperand(instruction)]));
      continue;
    }

    // Where the result goes is put last, so that `this` is always first.
    if (args[0]?.text.includes('sret(')) args.push(...args.splice(0, 1));
    const call = entry(unit.plan.calls, {
      place: unit.placeOf(instruction),
      callee: symbol ? libraryCallee(symbol) : undefined,
      parameters: args.map(parameterOf),
      resultBytes: referredBytes(returns),
      use: useOf(instruction, values),
    });
    const words = args.map((operand) => asWord(unit, before, operand));
    const first = Array.from({ length: CALL_HOOK_ARGUMENTS }, (_, at) => words[at] ?? 'i32 0');
    before.push(
      ...words.slice(CALL_HOOK_ARGUMENTS).map((word) => unit.hook('argument', [word])),
      unit.hook('call', [call, ...first]),
    );
    const word = asWord(unit, after, { type: result ? returns.type : 'void', value: result });
    after.push(unit.hook('returned', [call, word]));
  }
}

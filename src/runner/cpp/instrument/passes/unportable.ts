import { isFloat } from '../floats/function.ts';
import { mathFunctionOf } from '../floats/math-calls.ts';
import type { Instruction } from '../ir.ts';
import { callOf, type Operand, type Values } from '../operands.ts';
import { entry, type Body, type Unit } from '../unit.ts';

const ARITHMETIC = /^f(?:add|sub|mul|div|rem) (float|double) (\S+), (\S+)$/;
/** Each gives the one right result on every system, and makes no NaN. */
const EXACT = /^(fabs|floor|ceil|trunc|round|rint|fmax|fmin|ldexp|copysign|modf|lerp|fma|fdim)$/;
const QUIET_NAN = { negative: '0xFFF8000000000000', positive: '0x7FF8000000000000' };

/** Lets the watchers choose the sign of a NaN that is made from two proper numbers. */
function nanChooser(unit: Unit, type: string): string {
  const bits = type === 'float' ? 'i32' : 'i64';
  return `define internal ${type} @failbit.nan.${type}(i32 %site, ${type} %result, double %a, double %b) nounwind {
    %isNan = fcmp uno ${type} %result, %result
    %wereNumbers = fcmp ord double %a, %b
    %isNew = and i1 %isNan, %wereNumbers
    br i1 %isNew, label %ask, label %keep
  ask:
    %bits = bitcast ${type} %result to ${bits}
    %sign = icmp slt ${bits} %bits, 0
    %here = zext i1 %sign to i32
    %answer = ${unit.hook('nanMade', ['i32 %site', 'i32 %here'], 'i32')}
    %isNegative = icmp ne i32 %answer, 0
    %nan = select i1 %isNegative, ${type} ${QUIET_NAN.negative}, ${type} ${QUIET_NAN.positive}
    ret ${type} %nan
  keep:
    ret ${type} %result
  }`;
}

function isConstant(value: string, values: Values): boolean {
  const { opcode = '', text = '' } = values.definitionOf(value) ?? {};
  if (!/^(f(add|sub|mul|div|neg|pext|ptrunc)|[su]itofp)$/.test(opcode)) return value[0] !== '%';
  return (text.match(/%[\w.]+/g) ?? []).every((operand) => isConstant(operand, values));
}

interface Operation {
  /** Absent for an operator. */
  name?: string;
  type: string;
  args: Omit<Operand, 'text'>[];
}

function operationOf(unit: Unit, instruction: Instruction): Operation | undefined {
  const [, type, ...operands] = ARITHMETIC.exec(instruction.text) ?? [];
  if (type) return { type, args: operands.map((value) => ({ type, value })) };
  const { callee = '', args = [], returns } = callOf(instruction) ?? {};
  const name = mathFunctionOf(callee);
  if (!name || EXACT.test(name) || instruction.opcode !== 'call' || args.length > 2)
    return undefined;
  const isPlain = args.every((arg) => /^(float|double|i\d\d?)$/.test(arg.type));
  const isOwn = unit.bodies.some((body) => body.name === callee);
  return isFloat(returns?.type) && isPlain && !isOwn
    ? { name, type: returns.type, args }
    : undefined;
}

function reroute(
  unit: Unit,
  { values }: Body,
  instruction: Instruction,
  operation: Operation,
): void {
  const { name, type, args } = operation;
  const compute = (text: string): string => {
    const result = unit.freshName();
    instruction.before.push(`${result} = ${text}`);
    return result;
  };
  const asDouble = (from: string, value: string): string =>
    `double ${from === 'double' ? value : compute(`${from === 'float' ? 'fpext' : 'sitofp'} ${from} ${value} to double`)}`;

  const place = unit.placeOf(instruction);
  // For an integer, `std::` chooses a template, whose call g++ does not work out while compiling.
  const mayBeTemplate =
    unit.lineAt(place).startsWith('std::', (place?.column ?? 1) - 1) ||
    /\busing\s+namespace\s+std\s*;|<math\.h>/.test(unit.sources.get(unit.file) ?? '');
  const isFolded =
    args.every(({ value }) => isConstant(value, values)) &&
    args.every((arg) => isFloat(arg.type) || !mayBeTemplate);
  const site = entry(unit.plan.unportable, {
    name,
    type: type === 'float' ? type : 'double',
    arity: args.length,
    isFolded,
    place,
  });
  const [a = 'double 0.0', b = a] = args.map((arg) => asDouble(arg.type, arg.value));
  let result = compute(instruction.replacement ?? instruction.text);
  if (name) {
    const given = compute(unit.hook('mathResult', [site, asDouble(type, result), a, b], 'double'));
    const chosen = type === 'float' ? compute(`fptrunc double ${given} to float`) : given;
    // A NaN may lose its sign on the way through JavaScript.
    const isNan = compute(`fcmp uno ${type} ${result}, ${result}`);
    result = compute(`select i1 ${isNan}, ${type} ${result}, ${type} ${chosen}`);
  }
  instruction.replacement = `call ${type} @failbit.nan.${type}(${site}, ${type} ${result}, ${a}, ${b})`;
}

/**
 * Passes each result that may differ on a desktop through the watchers, who can put another in its
 * place. It must come after the floats are watched.
 */
export function watchUnportableResults(unit: Unit): void {
  const types = new Set<string>();
  for (const body of unit.bodies) {
    for (const instruction of body.instructions) {
      const operation = !instruction.isSanitizers && operationOf(unit, instruction);
      if (!operation) continue;
      reroute(unit, body, instruction, operation);
      types.add(operation.type);
    }
  }
  for (const type of types) unit.module.otherLines.push(nanChooser(unit, type));
}

import { FloatFunction, isFloat } from '../floats/function.ts';
import { dividedInConstants, watchConversion, watchDivisions } from '../floats/conversions.ts';
import {
  inputsOf,
  isAdjusted,
  isShortcut,
  onlySelects,
  ordersElements,
  startsTier,
} from '../floats/idioms.ts';
import { mathFunctionOf, takesUnsigned } from '../floats/math-calls.ts';
import { COMPARISONS } from '../floats/plan.ts';
import type { Instruction, IrFunction } from '../ir.ts';
import { callOf, operandsOf, Values, type CallParts } from '../operands.ts';
import type { Body, Unit } from '../unit.ts';

const MENTIONS_FLOATS = /(?<![%@.\w])(float|double|fp128)\b/;
/** The library's arithmetic on the learner's own numbers, such as `accumulate`, `plus` and `count`. */
const FOLLOWED_HEADERS = /\/(__numeric\/\w+|__functional\/operations|__algorithm\/count)\.h$/;

const OPERATORS: Record<string, string> = {
  fadd: '+',
  fsub: '-',
  fmul: '*',
  fdiv: '/',
  frem: 'fmod',
  fneg: 'negate',
};

function watchMath(code: FloatFunction, call: Instruction, op: string, parts: CallParts): void {
  const { unit, body } = code;
  const { before, after, result = '' } = call;
  const { callee = '', args, returns } = parts;
  const operands = args.flatMap(({ type, value }, index) => {
    if (isFloat(type)) return code.slotOf(value, type, call);
    if (!/^i\d\d?$/.test(type) || op === 'isnan') return [];
    // The library converts it. A halved exponent and a quotient rounded down are whole on purpose.
    const isHalved = op === 'pow' && value.startsWith('%') && index === 1;
    if (!isHalved && !/^(floor|trunc|ldexp)$/.test(op)) watchDivisions(code, call, value);
    const name = unit.freshName();
    const site = code.site(call, { op: 'integer', type: 'double', operands: [] }, name);
    const halves = code.asHalves(before, type, value, !takesUnsigned(callee, index));
    before.push(unit.hook('floatFromInteger', [site, ...halves]));
    return code.slotOf(name, 'double');
  });
  const site = { op, type: 'double' as const, operands };
  if (op === 'isnan') before.push(unit.hook('floatTested', [code.site(call, site)]));
  else if (isFloat(returns.type)) {
    const made = code.site(call, { ...site, type: returns.type }, result);
    after.push(unit.hook('floatMade', [made, code.asDouble(after, returns.type, result)]));
  } else if (/^l(round|rint)$/.test(op)) {
    const rounding = { ...site, op: op.slice(1), isGuarded: isAdjusted(call, body) };
    before.push(unit.hook('floatToInteger', [code.site(call, rounding)]));
  }
}

function watchCall(code: FloatFunction, call: Instruction, parts: CallParts): void {
  const { unit } = code;
  const { before, after, result } = call;
  const { callee = '', args, returns } = parts;
  if (/^llvm\.mem(cpy|move|set)/.test(callee) && args[2]?.type === 'i32') {
    const source = args[1]?.type === 'ptr' ? args[1].value : 'null';
    const range = [`ptr ${args[0]?.value}`, `ptr ${source}`, `i32 ${args[2].value}`];
    return void before.push(unit.hook('floatsCopied', range));
  }
  const floats = args.flatMap(({ type, value }) => (isFloat(type) ? { type, value } : []));
  const isOwn = unit.bodies.some(({ name }) => name === callee);
  const op = isOwn || args.some(({ type }) => type === 'fp128') ? '' : mathFunctionOf(callee);
  if (op && (floats.length > 0 || isFloat(returns.type))) return watchMath(code, call, op, parts);
  if (floats.length === 0 && !isFloat(returns.type)) return;

  const operands = floats.map(({ type, value }) => code.slotOf(value, type, call));
  const type = isFloat(returns.type) ? returns.type : 'double';
  // The models of library calls look at the arguments, so these go first.
  before.unshift(unit.hook('floatsPassed', [code.site(call, { op: 'call', type, operands })]));
  if (!result || !isFloat(returns.type)) return;
  const site = code.site(call, { op: 'result', type, operands: [] }, result);
  after.push(unit.hook('floatReceived', [site, code.asDouble(after, type, result)]));
}

function watchMemory(code: FloatFunction, instruction: Instruction): void {
  const { opcode, before, after, result = '' } = instruction;
  const [{ type, value } = { type: '', value: '' }, target] = operandsOf(instruction);
  if (!isFloat(type) || !target) return;
  const { unit } = code;
  const variable = code.variableAt(target.value);
  if (opcode === 'store') {
    const operands = [
      code.slotOf(value, type, instruction),
      ...(variable === undefined ? [] : [variable]),
    ];
    const site = code.site(instruction, {
      op: 'store',
      type,
      operands,
      name: code.nameAt(target.value),
    });
    if (variable === undefined)
      before.push(unit.hook('floatStored', [site, `ptr ${target.value}`]));
    else before.push(unit.hook('floatAssigned', [site]));
  } else if (variable === undefined) {
    const site = code.site(instruction, { op: 'load', type, operands: [] }, result);
    const loaded = code.asDouble(after, type, result);
    after.push(unit.hook('floatLoaded', [site, `ptr ${target.value}`, loaded]));
  } else if (!code.shares(instruction, target.value)) {
    after.push(unit.hook('floatChosen', [`i32 ${code.slotOf(result, type)}`, `i32 ${variable}`]));
  }
}

function watchInstruction(code: FloatFunction, instruction: Instruction): void {
  const { unit, body } = code;
  const { opcode, text, before, after, result = '' } = instruction;
  const parts = callOf(instruction);
  if (parts) return watchCall(code, instruction, parts);
  if (opcode === 'load' || opcode === 'store') return watchMemory(code, instruction);
  if (/^(fpext|fptrunc|[su]itofp|fpto[su]i|bitcast)$/.test(opcode))
    return watchConversion(code, instruction);
  const type = /^(?:select i1 \S+|fcmp \w+|\w+) (\w+) /.exec(text)?.[1];
  if (!isFloat(type)) return;
  const slot = (value: string): number => code.slotOf(value, type, instruction);
  const op = opcode === 'fcmp' ? (COMPARISONS[text.split(' ')[1] ?? ''] ?? '') : OPERATORS[opcode];

  if (opcode === 'ret') {
    before.unshift(unit.hook('floatReturned', [`i32 ${slot(inputsOf(instruction)[0] ?? '')}`]));
  } else if (opcode === 'phi' || opcode === 'select') {
    // The same choice is made among the slots.
    const choice = text
      .replace(/(?<=\[ |(?:float|double) )[^ ,[]+/g, (value) => String(slot(value)))
      .replace(/ (float|double) /g, ' i32 ');
    const chosen = code.compute(before, choice);
    after.push(unit.hook('floatChosen', [`i32 ${slot(result)}`, `i32 ${chosen}`]));
  } else if (op && opcode === 'fcmp') {
    const operands = inputsOf(instruction).map(slot);
    const isOrder = /[<>]/.test(op);
    const mayBeMeant = isOrder && startsTier(instruction, body);
    const isGuarded = isOrder
      ? onlySelects(instruction, body) || ordersElements(instruction, body)
      : op === '==' && isShortcut(instruction, body);
    before.push(
      unit.hook('floatsCompared', [
        code.site(instruction, { op, type, operands, isGuarded, mayBeMeant }),
      ]),
    );
  } else if (op) {
    const operands = inputsOf(instruction).map(slot);
    // `1.0 / 0.0` asks for an infinity.
    const isGuarded =
      op === '/' &&
      instruction.replacement !== undefined &&
      /\/\s*0(\.0*)?f?\b(?!\.)/.test(unit.lineAt(unit.placeOf(instruction)));
    const site = code.site(instruction, { op, type, operands, isGuarded }, result);
    after.push(unit.hook('floatMade', [site, code.asDouble(after, type, result)]));
  }
}

function watchFunction(unit: Unit, body: Body): void {
  const { sites } = unit.plan.floats;
  const [first] = body.instructions;
  const firstSlot = sites.length;
  const code = new FloatFunction(unit, body);
  const entry: string[] = [];
  code.parameters
    .flatMap(({ type, value }) => (isFloat(type) ? { type, value } : []))
    .forEach(({ type, value }, index) => {
      const operands = [`i32 ${code.slotOf(value, type)}`, `i32 ${index}`];
      entry.push(unit.hook('floatParameter', [...operands, code.asDouble(entry, type, value)]));
    });
  if (body.name === 'main' || body.name.startsWith('__main_'))
    entry.push(...dividedInConstants(unit));
  for (const instruction of body.instructions) {
    if (!instruction.isSanitizers) watchInstruction(code, instruction);
  }
  if (unit.bodies.includes(body) && sites.length > firstSlot)
    entry.unshift(unit.hook('floatFrame', [`i32 ${firstSlot}`, `i32 ${sites.length}`]));
  first?.before.splice(first.before.findIndex((line) => line.includes('.enter(')) + 1, 0, ...entry);
}

const usesFloats = ({ instructions }: IrFunction): boolean =>
  instructions.some(({ text, opcode }) => opcode[0] !== '#' && MENTIONS_FLOATS.test(text));

/**
 * Shows the watchers each operation on floats, and how floats travel. A program without any gets no
 * hooks. It must come after the frames and calls are watched, and before the locals are moved.
 */
export function watchFloats(unit: Unit): void {
  if (!unit.bodies.some(usesFloats) && !unit.module.functions.some(isFollowed)) return;
  function isFollowed(candidate: IrFunction): boolean {
    const file = unit.debug.fileOf(unit.debug.node(candidate.subprogram));
    return FOLLOWED_HEADERS.test(file) && usesFloats(candidate);
  }
  const followed = unit.module.functions
    .filter(isFollowed)
    .map((library) => ({ ...library, values: new Values(library.instructions) }));
  unit.plan.floats.written = [...unit.sources.keys()].flatMap((file) => unit.numbersIn(file).all);
  for (const body of [...unit.bodies, ...followed]) watchFunction(unit, body);
}

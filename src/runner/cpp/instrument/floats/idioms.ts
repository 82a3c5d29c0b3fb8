/** Recognizes code that expects rounding, or a cut, and so deserves no warning. */
import type { Instruction } from '../ir.ts';
import { callOf, operandsOf } from '../operands.ts';
import type { Body } from '../unit.ts';

const PASSES_ON = /^(fpext|fptrunc|[su]itofp|[sz]ext|trunc|fneg)$/;
/** The mangled names of `operator[]` and `at`. */
const SUBSCRIPT = /(ix|2at)(B\w+)?E[jm]$/;

/** The values that an instruction works on, without their types. */
export const inputsOf = ({ text }: Instruction): string[] =>
  text
    .replace(/ to \w+$|, align \d+$/, '')
    .split(', ')
    .map((part) => part.slice(part.lastIndexOf(' ') + 1));

/** Clang checks for overflow with a call, and takes the result out of what that returns. */
const checkedOperation = ({ text }: Instruction): string => / (%\S+), 0$/.exec(text)?.[1] ?? '';

/** The same text for two values that the source spells alike. With `anyIndex`, `v[i]` is like `v[j]`. */
function spelling(value: string, body: Body, anyIndex = false): string {
  const spell = (input = ''): string => spelling(input, body, anyIndex);
  const definition = body.values.definitionOf(value);
  if (!definition) return String(Math.abs(Number(value)) || value.replace(/^0\.0+e\+00$/, '0'));
  const { opcode } = definition;
  if (opcode === 'alloca') return value;
  if (opcode === 'extractvalue') return spell(checkedOperation(definition));
  const call = callOf(definition);
  const inputs = call?.args.map((arg) => arg.value) ?? inputsOf(definition);
  if (anyIndex && inputs.at(-1)?.startsWith('%')) {
    if (opcode === 'getelementptr') return `${spell(inputs[1])}[]`;
    if (SUBSCRIPT.test(call?.callee ?? '')) return `${spell(inputs[0])}[]`;
  }
  if (opcode === 'load') return `*${spell(inputs[1])}`;
  if (PASSES_ON.test(opcode)) return spell(inputs[0]);
  if (opcode === 'phi') return value;
  return `${call?.callee ?? opcode}(${inputs.map(spell)})`;
}

function usersOf({ result }: Instruction, { values }: Body): Instruction[] {
  return values.usersOf(result).filter(({ isSanitizers }) => !isSanitizers);
}

/** What one arm of a branch assigns or yields, as pairs of a target and a value. */
function choicesIn(label: string, body: Body): [string, string][] {
  return body.instructions.flatMap((instruction): [string, string][] => {
    const { opcode, block, text, result = '' } = instruction;
    if (opcode === 'phi') {
      const arm = [...text.matchAll(/\[ (\S+), %(\S+) \]/g)].find((each) => each[2] === label);
      return arm && /^phi (float|double|ptr)/.test(text)
        ? [[result, `${text.startsWith('phi ptr') ? '*' : ''}${spelling(arm[1] ?? '', body)}`]]
        : [];
    }
    if (block !== label || !/^store (float|double) /.test(text)) return [];
    const [value, target] = operandsOf(instruction).map((each) => spelling(each.value, body));
    return [[`*${target}`, value ?? '']];
  });
}

/** Whether a comparison only picks one of two nearly equal values: a clamp, a maximum, a bisection. */
export function onlySelects(comparison: Instruction, body: Body): boolean {
  const [left, right] = inputsOf(comparison).map((value) => spelling(value, body));
  const isCompared = (value: string): boolean => value === left || value === right;
  const [branch] = usersOf(comparison, body);
  if (branch?.opcode !== 'br') return false;
  const labels = branch.text.match(/(?<=label %)[^ ,]+/g) ?? [];
  if (!/^(if\.then|cond\.true)/.test(labels[0] ?? '')) return false;
  const [taken = [], other = []] = labels.map((label) => choicesIn(label, body));
  return taken.some(([target, value]) => {
    const isResult = target === '*%retval' || !target.startsWith('*');
    if (isCompared(value) && (isCompared(target) || isResult)) return true;
    if (isResult) return other.some(([same, rest]) => same === target && isCompared(rest));
    return other.some(([end, same]) => end !== target && same === value && value.startsWith('*'));
  });
}

/** Whether a comparison puts two elements of one array in order, as a sort does. One may be a copy. */
export function ordersElements(comparison: Instruction, body: Body): boolean {
  const [left = [], right = []] = inputsOf(comparison).map((value) => {
    const load = body.values.definitionOf(value);
    const uses = load?.opcode === 'load' ? body.values.usersOf(inputsOf(load)[1]) : [];
    const copied = uses.flatMap((use) => (use.opcode === 'store' ? (inputsOf(use)[0] ?? []) : []));
    return [value, ...copied].map((each) => spelling(each, body, true));
  });
  return left.some((element) => element.includes('[]') && right.includes(element));
}

/** Whether a branch applies a rate to the excess over its limit, so that the two formulas may meet there. */
export function startsTier(comparison: Instruction, body: Body): boolean {
  const [left, right] = inputsOf(comparison).map((value) => spelling(value, body));
  const excesses = [`fsub(${left},${right})`, `fsub(${right},${left})`];
  return body.instructions.some(
    (each) =>
      each.opcode === 'fmul' &&
      inputsOf(each).some((factor) => excesses.includes(spelling(factor, body))),
  );
}

/** Whether an integer result is only compared, as in a test of whether a number survives the trip. */
export function isOnlyCompared(conversion: Instruction, body: Body): boolean {
  const uses = usersOf(conversion, body).flatMap((user) =>
    user.opcode === 'store'
      ? body.values
          .usersOf(inputsOf(user)[1])
          .filter(({ opcode }) => opcode === 'load')
          .flatMap((load) => usersOf(load, body))
      : user,
  );
  return uses.length > 0 && uses.every(({ text }) => /^icmp (eq|ne) /.test(text));
}

/** Whether an integer result is a first guess, which the code then steps up or down in a loop. */
export function isAdjusted(conversion: Instruction, body: Body): boolean {
  const store = usersOf(conversion, body).find(({ opcode }) => opcode === 'store');
  const root = spelling(inputsOf(conversion)[0] ?? '', body);
  if (!store || !/sqrt|cbrt|pow|log/.test(root)) return false;
  const variable = inputsOf(store)[1];
  return body.values
    .usersOf(variable)
    .some(
      (use) =>
        use.opcode === 'store' &&
        spelling(inputsOf(use)[0] ?? '', body).endsWith(`(*${variable},1)`),
    );
}

/** Whether it is the `if (a == b) return true;` with which a test of closeness starts. */
export function isShortcut(comparison: Instruction, body: Body): boolean {
  const { instructions } = body;
  const [branch] = usersOf(comparison, body);
  const taken = /label %([^ ,]+)/.exec(branch?.text ?? '')?.[1];
  const later = instructions.slice(instructions.indexOf(comparison) + 1);
  return (
    inputsOf(comparison).every((value) => /^\*%\w+\.addr$/.test(spelling(value, body))) &&
    later.some(
      ({ block, text }) => block === taken && /^store \w+ (true|0), ptr %retval/.test(text),
    ) &&
    later.some(({ opcode, isSanitizers }) => /^(icmp|fsub|call)$/.test(opcode) && !isSanitizers)
  );
}

/** Whether a conversion stores a sum back into the integer that it was added to. */
export function isRunningTotal(conversion: Instruction, body: Body): boolean {
  const sum = body.values.definitionOf(inputsOf(conversion)[0]);
  const store = usersOf(conversion, body).find(({ opcode }) => opcode === 'store');
  if (sum?.opcode !== 'fadd' || !store) return false;
  return spelling(inputsOf(sum)[0] ?? '', body) === `*${spelling(inputsOf(store)[1] ?? '', body)}`;
}

/** The integer divisions whose quotient becomes `value` within one expression, unless they look meant. */
export function divisionsBehind(value: string, body: Body, beside: string[] = []): Instruction[] {
  const definition = body.values.definitionOf(value);
  if (!definition) return [];
  const { opcode, text } = definition;
  if (/^[su]div$/.test(opcode)) return isMeant(definition, body, beside) ? [] : [definition];
  if (opcode === 'extractvalue') return divisionsBehind(checkedOperation(definition), body, beside);
  const isChecked = text.includes('.with.overflow.');
  if (!isChecked && !/^(add|sub|mul|[sz]ext)$/.test(opcode)) return [];
  const inputs = callOf(definition)?.args.map((arg) => arg.value) ?? inputsOf(definition);
  const more = inputs.map((input) => (/^mul|smul/.test(text) ? '×' : '+') + spelling(input, body));
  return inputs.flatMap((input) => divisionsBehind(input, body, [...beside, ...more]));
}

/** Whether a division drops digits before `pow`, or is one of several of a number, as in `y / 4 - y / 100`. */
export function mayCount(
  division: Instruction,
  all: Instruction[],
  isPowered: boolean,
  body: Body,
): boolean {
  const dividendOf = (each: Instruction): string => spelling(inputsOf(each)[0] ?? '', body);
  return (
    (isPowered && /^10+$/.test(inputsOf(division)[1] ?? '')) ||
    all.some((other) => other !== division && dividendOf(other) === dividendOf(division))
  );
}

/** The remainder is used too, or the code rounds up, to the nearest, or to a multiple, or takes a part away. */
function isMeant(division: Instruction, body: Body, beside: string[]): boolean {
  const [dividend = '', divisor = ''] = inputsOf(division).map((value) => spelling(value, body));
  const added = /add[^(]*\(.*,(\d+)\)/.exec(dividend)?.[1];
  return (
    beside.includes(`×${divisor}`) ||
    beside.includes(`+${dividend}`) ||
    (Number(divisor) > 2 && [Number(divisor) - 1, Number(divisor) / 2].includes(Number(added))) ||
    (/sub.*add.*,1\)/.test(dividend) && dividend.includes(divisor)) ||
    /add.*[su]div\(.*,2\)/.test(dividend) ||
    body.instructions.some((other) => {
      if (!/^[su]rem$/.test(other.opcode)) return false;
      const [a, b] = inputsOf(other).map((value) => spelling(value, body));
      return a === dividend && b === divisor;
    })
  );
}

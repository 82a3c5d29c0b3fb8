/** Takes single instructions apart. */
import { NAME, unquoted, type Instruction } from './ir.ts';

export interface Operand {
  type: string;
  /** A name such as `%sum` or `@rate`, or a constant. */
  value: string;
  /** All of it, with attributes such as `dereferenceable(4)`. */
  text: string;
}

export interface CallParts {
  /** Absent for a call through a pointer. */
  callee?: string;
  /** The result's type and attributes. */
  returns: Omit<Operand, 'value'>;
  args: Operand[];
}

/** Splits at each `separator` that is outside brackets and quotes, up to an unmatched bracket. */
export function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start, at] = [0, 0, 0];
  for (; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '"') at = Math.max(at, text.indexOf('"', at + 1));
    else if ('([{<'.includes(character)) depth++;
    else if (')]}>'.includes(character) && --depth < 0) break;
    else if (character === separator && depth === 0) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start, at)].map((part) => part.trim()).filter(Boolean);
}

const CONSTANT_EXPRESSION = /^(getelementptr|inttoptr|ptrtoint|bitcast|add|sub|xor|trunc|splat)$/;

export function readOperand(text: string): Operand {
  const words = splitOutside(text, ' ');
  const start = words.findIndex((word) => CONSTANT_EXPRESSION.test(word));
  return { type: words[0] ?? '', value: words.slice(start).join(' '), text };
}

/** What follows the opcode and its flags, as in `double %x` and `ptr %sum` of a `store`. */
export const operandsOf = ({ text }: Instruction): Operand[] =>
  splitOutside(text.replace(/^\w+(?: (?:volatile|atomic|inbounds|nus?w|nsw))* /, ''), ',').map(
    (part) => readOperand(part.replace(/ (monotonic|acquire|release|seq_cst|unordered)$/, '')),
  );

const CALLEE = new RegExp(String.raw`([@%])(${NAME})\(`);
const SCALAR_TYPE = /^(void|ptr|i\d+|float|double|fp128)$/;

export function callOf({ opcode, text }: Instruction): CallParts | undefined {
  const match = (opcode === 'call' || opcode === 'invoke') && CALLEE.exec(text);
  if (!match || / asm /.test(text.slice(0, match.index))) return undefined;
  const head = text.slice(0, match.index);
  return {
    callee: match[1] === '@' ? unquoted(match[2] ?? '') : undefined,
    returns: { type: splitOutside(head, ' ').find((w) => SCALAR_TYPE.test(w)) ?? '', text: head },
    args: splitOutside(text.slice(match.index + match[0].length), ',').map(readOperand),
  };
}

/** How many bytes a reference refers to. It is 0 for a plain pointer. */
export const referredBytes = ({ text }: { text: string }): number =>
  Number(/dereferenceable\((\d+)\)/.exec(text)?.[1] ?? 0);

const SCALAR_BYTES: Record<string, number> = { ptr: 4, float: 4, double: 8, fp128: 16 };

/** It is 0 for a type that is no number or pointer. */
export const scalarBytes = (type: string): number =>
  SCALAR_BYTES[type] ?? Math.ceil(Number(/^i(\d+)$/.exec(type)?.[1] ?? 0) / 8);

const LOCAL_NAME = new RegExp(`%${NAME}`, 'g');

/** Where each value of a function comes from, and what uses it. */
export class Values {
  private readonly definitions = new Map<string, Instruction>();
  private readonly users = new Map<string, Instruction[]>();

  constructor(instructions: Instruction[]) {
    for (const instruction of instructions) {
      if (instruction.result) this.definitions.set(instruction.result, instruction);
      for (const name of instruction.text.match(LOCAL_NAME) ?? []) {
        const users = this.users.get(name);
        if (users) users.push(instruction);
        else this.users.set(name, [instruction]);
      }
    }
  }

  definitionOf(value: string | undefined): Instruction | undefined {
    return this.definitions.get(value ?? '');
  }

  usersOf(value: string | undefined): Instruction[] {
    return this.users.get(value ?? '') ?? [];
  }

  /** The pointer that an address was computed from, by indexing or by choosing a member. */
  baseOf(address: string): string {
    if (address.startsWith('getelementptr'))
      return new RegExp(`@${NAME}`).exec(address)?.[0] ?? address;
    const definition = this.definitionOf(address);
    if (definition?.opcode !== 'getelementptr') return address;
    return this.baseOf(operandsOf(definition)[1]?.value ?? 'null');
  }
}

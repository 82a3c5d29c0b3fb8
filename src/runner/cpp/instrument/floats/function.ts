import { fromBits } from '../../../../core/floats/bits.ts';
import type { FloatType } from '../../../../core/values.ts';
import type { Instruction } from '../ir.ts';
import { readOperand, splitOutside } from '../operands.ts';
import type { Body, Unit } from '../unit.ts';
import { inputsOf } from './idioms.ts';
import type { FloatSite } from './plan.ts';

export const isFloat = (type: string | undefined): type is FloatType =>
  type === 'float' || type === 'double';

/** LLVM writes a float constant as the double of the same value. */
const constantValue = (text: string): number =>
  text.startsWith('0x') ? fromBits(BigInt(text)) : Number(text);

/** Gives each float of one function its site, and writes the hooks' operands. */
export class FloatFunction {
  readonly unit: Unit;
  readonly body: Body;
  private readonly sites: FloatSite[];
  private readonly slots = new Map<string, number>();
  private readonly positions: Map<Instruction, number>;
  /** The variables that are only used by name. Their shadows need no address. */
  private readonly plain = new Set<string>();

  constructor(unit: Unit, body: Body) {
    this.unit = unit;
    this.body = body;
    this.sites = unit.plan.floats.sites;
    this.positions = new Map(body.instructions.map((each, index) => [each, index]));
    for (const { text, result = '' } of body.instructions) {
      const type = /^alloca (float|double), align/.exec(text)?.[1];
      const byName = ({ text: use, opcode }: Instruction): boolean =>
        use.startsWith(`${opcode} ${type}`) || /^#|@llvm\.lifetime/.test(use);
      if (type && body.values.usersOf(result).every(byName)) this.plain.add(result);
    }
  }

  get parameters(): { type: string; value: string }[] {
    const { header, name } = this.body;
    const start = header.indexOf('(', header.indexOf(name) + name.length);
    return splitOutside(header.slice(start + 1), ',').map(readOperand);
  }

  /** The slot of a plain variable. */
  variableAt(address: string): number | undefined {
    return this.plain.has(address) ? this.slotOf(address, 'double') : undefined;
  }

  slotOf(value: string, type: FloatType, user?: Instruction): number {
    if (!value.startsWith('%')) {
      const place = user && this.unit.placeOf(user);
      const constant = { op: 'constant', type, place, operands: [], value: constantValue(value) };
      return this.sites.push(constant) - 1;
    }
    const slot = this.slots.get(value) ?? this.sites.push({ op: 'copy', type, operands: [] }) - 1;
    this.slots.set(value, slot);
    return slot;
  }

  /** Describes what an instruction does, in the slot of `value` if it makes one. */
  site(instruction: Instruction, site: Omit<FloatSite, 'place'>, value?: string): string {
    const slot = value ? this.slotOf(value, site.type) : this.sites.length;
    this.sites[slot] = { ...site, place: this.unit.placeOf(instruction) };
    return `i32 ${slot}`;
  }

  /** Lets a load share the slot of its variable, if that stays unchanged for as long as it is used. */
  shares(load: Instruction, address: string): boolean {
    const variable = this.variableAt(address);
    const { values } = this.body;
    const at = (instruction: Instruction): number => this.positions.get(instruction) ?? 0;
    const users = values.usersOf(load.result);
    const end = Math.max(...users.map(at));
    const changes = (use: Instruction): boolean =>
      use.opcode === 'store' && inputsOf(use)[1] === address && at(use) > at(load) && at(use) < end;
    if (variable === undefined || this.slots.has(load.result ?? '')) return false;
    if (values.usersOf(address).some(changes)) return false;
    this.slots.set(load.result ?? '', variable);
    return true;
  }

  /** Adds an instruction to `code`, and names its result. */
  compute(code: string[], text: string): string {
    const name = this.unit.freshName();
    code.push(`${name} = ${text}`);
    return name;
  }

  asDouble(code: string[], type: FloatType, value: string): string {
    return `double ${type === 'double' ? value : this.compute(code, `fpext float ${value} to double`)}`;
  }

  /** An integer of up to 64 bits as two doubles, whose sum it is exactly. */
  asHalves(code: string[], type: string, value: string, isSigned: boolean): string[] {
    const convert = (cast: string, part: string): string =>
      `double ${this.compute(code, `${cast} ${type} ${part} to double`)}`;
    const cast = isSigned ? 'sitofp' : 'uitofp';
    if (type !== 'i64') return [convert(cast, value), 'double 0.0'];
    const masked = (mask: number): string => this.compute(code, `and i64 ${value}, ${mask}`);
    return [convert(cast, masked(-(2 ** 32))), convert('uitofp', masked(2 ** 32 - 1))];
  }

  /** The learner's name for the variable at an address. */
  nameAt(address: string): string | undefined {
    const { debug, module } = this.unit;
    const record = this.body.values.usersOf(address).find(({ opcode }) => opcode[0] === '#');
    const global = record ? undefined : module.globals.find(({ name }) => `@${name}` === address);
    // The first element or member has the address of the whole.
    const declaration = global?.text ?? this.body.values.definitionOf(address)?.text ?? '';
    if (!/\b(alloca|global|constant) (<?\{ )?(float|double)\b/.test(declaration)) return undefined;
    const reference =
      /, (!\d+), /.exec(record?.text ?? '')?.[1] ?? debug.node(global?.debugInfo).var;
    return debug.placeOf(reference) && debug.variable(reference)?.name;
  }
}

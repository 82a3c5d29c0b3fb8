import type { Place } from '../../observations.ts';
import { DebugInfo } from './debug-info.ts';
import { WrittenNumbers } from './floats/written.ts';
import { readModule, writeModule, type Instruction, type IrFunction, type IrModule } from './ir.ts';
import { Values } from './operands.ts';
import { HOOKS, type Plan } from './plan.ts';

/** A function that the learner wrote, or that the compiler wrote for one of their declarations. */
export interface Body extends IrFunction {
  values: Values;
}

/** Hooks that have nothing to do once the budget is spent. A trace runs on, and must not pay for them. */
const ONLY_CHECKS = /^(load|store|copy|loop|float|integersDivided)/;
const SPENT = '@__failbit_budget_spent';

function guardOf(hook: string, types: string[]): string {
  const parameters = types.map((type, index) => `${type} %p${index}`).join(', ');
  return `define internal void @failbit.${hook}.guard(${parameters}) nounwind {
    %spent = load i1, ptr ${SPENT}
    br i1 %spent, label %done, label %call
  call:
    call void @failbit.${hook}(${parameters})
    br label %done
  done:
    ret void
  }`;
}

/** One source file's module while the passes work on it. */
export class Unit {
  readonly file: string;
  readonly sources: ReadonlyMap<string, string>;
  /** Shared by all the units of a program. */
  readonly plan: Plan;
  readonly module: IrModule;
  readonly debug: DebugInfo;
  readonly bodies: Body[];
  private readonly declarations = new Map<string, string>();
  private readonly lines: Map<string, string[]>;
  private readonly numbers = new Map<string, WrittenNumbers>();
  private names = 0;

  constructor(file: string, text: string, sources: ReadonlyMap<string, string>, plan: Plan) {
    this.file = file;
    this.sources = sources;
    this.lines = new Map([...sources].map(([name, source]) => [name, source.split('\n')]));
    this.plan = plan;
    this.module = readModule(text);
    this.debug = new DebugInfo(this.module.metadata, (name) => sources.has(name));
    this.bodies = this.module.functions
      .filter((candidate) => this.isOwn(candidate))
      .map((own) => ({ ...own, values: new Values(own.instructions) }));
  }

  placeOf({ location }: Instruction): Place | undefined {
    return this.debug.placeOf(location);
  }

  /** The operand by which a hook learns an instruction's place. */
  placeOperand(instruction: Instruction): string {
    return entry(this.plan.places, this.placeOf(instruction));
  }

  lineAt(place: Place | undefined): string {
    return (place && this.lines.get(place.file)?.[place.line - 1]) ?? '';
  }

  numbersIn(file: string): WrittenNumbers {
    const numbers =
      this.numbers.get(file) ?? new WrittenNumbers(file, this.sources.get(file) ?? '');
    this.numbers.set(file, numbers);
    return numbers;
  }

  freshName(): string {
    return `%failbit.${this.names++}`;
  }

  /** A call of the watchers' hook of that name. Each operand is a type and a value. */
  hook(name: string, operands: string[], returns = 'void'): string {
    const types = operands.map((operand) => operand.slice(0, operand.indexOf(' ')));
    const declaration = `declare ${returns} @failbit.${name}(${types}) ${imported(name)}`;
    const isGuarded = ONLY_CHECKS.test(name) && returns === 'void';
    this.declarations.set(
      name,
      isGuarded ? `${declaration}\n${guardOf(name, types)}` : declaration,
    );
    return `call ${returns} @failbit.${name}${isGuarded ? '.guard' : ''}(${operands.join(', ')})`;
  }

  toString(): string {
    const flag = `${SPENT} = external global i8`;
    return [writeModule(this.module), flag, ...this.declarations.values(), ''].join('\n');
  }

  private isOwn({ name, subprogram, instructions }: IrFunction): boolean {
    // A coroutine's locals move to the heap later on, and it leaves and re-enters its frame.
    if (instructions.some(({ text }) => text.includes('@llvm.coro.id('))) return false;
    return isGlobalInitializer(name)
      ? instructions.some((instruction) => this.placeOf(instruction))
      : this.sources.has(this.debug.fileOf(this.debug.node(subprogram)));
  }
}

export const isGlobalInitializer = (name: string): boolean =>
  name.startsWith('__cxx_global_var_init');

/** The attributes that make a declared function an import from the watchers. */
export const imported = (name: string): string =>
  `nounwind "wasm-import-module"="${HOOKS}" "wasm-import-name"="${name}"`;

/** Adds an entry to one of the plan's tables, and gives the operand that names it. */
export const entry = <Entry>(table: Entry[], item: Entry): string => `i32 ${table.push(item) - 1}`;

import type { Node } from '../debug-info.ts';
import { isGlobalInitializer, type Unit } from '../unit.ts';
import type { StepPlan } from './plan.ts';
import { Shapes } from './shapes.ts';
import { Statements } from './statements.ts';
import { qualifiedName } from './type-names.ts';

export const STARTUP = '(before main)';

/** What the parts of the stepping pass share while they work on one source file. */
export class SteppedUnit {
  readonly unit: Unit;
  readonly plan: StepPlan;
  readonly shapes: Shapes;
  private readonly statements = new Map<string, Statements>();
  private readonly functions = new Map<Node, number>();
  private readonly places = new Map<string, number>();

  constructor(unit: Unit, plan: StepPlan) {
    this.unit = unit;
    this.plan = plan;
    this.shapes = new Shapes(unit.debug, unit.sources);
  }

  statementsIn(file: string): Statements {
    const statements =
      this.statements.get(file) ?? new Statements(this.unit.sources.get(file) ?? '');
    this.statements.set(file, statements);
    return statements;
  }

  placeIndex(file: string, line: number): number {
    const key = `${line} ${file}`;
    const index = this.places.get(key) ?? this.plan.places.push({ file, line }) - 1;
    this.places.set(key, index);
    return index;
  }

  functionIndex(subprogram: Node): number {
    const known = this.functions.get(subprogram);
    if (known !== undefined) return known;
    const { debug, file: unit } = this.unit;
    const name = qualifiedName(debug, subprogram);
    const isLambda = name.startsWith('operator()');
    const stepped = isGlobalInitializer(name)
      ? { name: STARTUP, unit, isStartup: true }
      : { name: isLambda ? 'lambda' : name, unit };
    this.functions.set(subprogram, this.plan.functions.length);
    return this.plan.functions.push(stepped) - 1;
  }
}

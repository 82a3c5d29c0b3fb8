import type { Place } from '../../../observations.ts';
import type { Site, StepPlan } from '../../instrument/steps/plan.ts';
import type { WatchedRun } from '../run.ts';
import type { Values } from './values.ts';
import type { Variable } from './variable.ts';

const lineOf = ({ planned }: Variable): number => planned.end?.line ?? 0;

/** The globals and `static` locals, and how far their initialization has got. */
export class Globals {
  private readonly run: WatchedRun;
  private readonly plan: StepPlan;
  private readonly all: Variable[] = [];
  /** Those that no code initializes. Each still gets a step, where its declaration is passed. */
  private unpassed: Variable[] = [];

  constructor(run: WatchedRun, plan: StepPlan) {
    this.run = run;
    this.plan = plan;
  }

  add(variable: Variable): void {
    // Several files may each announce the same `inline` variable.
    if (this.all.some(({ base }) => base === variable.base)) return;
    this.all.push(variable);
    if (variable.guard || variable.block?.isPending) return;
    this.unpassed.push(variable);
    const inHeader = ({ planned }: Variable): number =>
      Number(!planned.declaration.file.endsWith('.cpp'));
    this.unpassed.sort((a, b) => inHeader(b) - inHeader(a) || lineOf(a) - lineOf(b));
  }

  /** The next one whose declaration has been passed by the time that the program is at `site`. */
  nextPassed(site: Site, depth: number): Variable | undefined {
    if (this.unpassed.length === 0) return undefined;
    const { file, line } = this.plan.places[site.place] as Place;
    const isStartup = this.plan.functions[site.function]?.isStartup;
    return this.unpassed.find((variable) => {
      const { declaration } = variable.planned;
      const isAbove = declaration.file !== file || lineOf(variable) < line;
      if (declaration.kind === 'global') return isAbove || (depth === 1 && !isStartup);
      return (
        declaration.owner === site.function &&
        lineOf(variable) <= line &&
        line <= (declaration.lastLine ?? line)
      );
    });
  }

  pass(variable: Variable, step: number): void {
    this.unpassed = this.unpassed.filter((other) => other !== variable);
    variable.writer = step;
  }

  update(values: Values, startupStep: number, currentStep: number): void {
    for (const variable of this.all) {
      if (!variable.isNew) values.update(variable);
      else if (this.unpassed.includes(variable)) continue;
      else if (this.isPending(variable)) values.withhold(variable);
      else {
        const step = variable.planned.declaration.kind === 'static' ? currentStep : startupStep;
        if (variable.guard || variable.block?.storage?.initializedIn) variable.writer = step;
        values.update(variable);
      }
    }
  }

  private isPending({ guard, block }: Variable): boolean {
    if (guard) return this.run.memory.bytes[guard] === 0;
    const initializing = this.run.frames[1]?.function.initializes;
    return !!block && (block.isPending || (!!initializing && initializing === block.storage));
  }
}

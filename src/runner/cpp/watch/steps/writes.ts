import { HOW, NONE, type How } from '../../../steps.ts';
import type { TraceEvent } from '../../../stream-events.ts';
import { wordAt } from '../library/layout.ts';
import type { Modeller } from '../library/model.ts';
import type { MemoryChecks } from '../memory/checks.ts';
import { holdsFilling } from '../memory/filling.ts';
import type { WatchedRun } from '../run.ts';
import type { Values } from './values.ts';
import type { Call, Variable } from './variable.ts';

const ASSIGNMENT = 'aS';

/**
 * Notes which step writes to which variable. A value that differs shows that by itself, but not who
 * wrote it, nor a write of the value that was there.
 */
export class Writes {
  private readonly run: WatchedRun;
  private readonly checks: MemoryChecks;
  private readonly values: Values;
  private readonly stack: Call[];
  private readonly touched = new Set<Variable>();

  constructor(run: WatchedRun, checks: MemoryChecks, values: Values, stack: Call[]) {
    this.run = run;
    this.checks = checks;
    this.values = values;
    this.stack = stack;
  }

  /** The library may change whatever it is handed. */
  readonly modeller: Modeller = ({ parameters }, { name }) => ({
    after: (args) => {
      if (this.step === NONE) return;
      parameters.forEach(({ type, bytes }, index) => {
        if (type !== 'ptr') return;
        const isAssigned = index === 0 && name === ASSIGNMENT;
        this.touch(args[index] as number, bytes, isAssigned ? HOW.assigned : undefined, this.step);
      });
    },
  });

  wrote(address: number, bytes: number, how: How, step = this.step): void {
    const block = this.checks.blocks.at(address);
    if (!block) return;
    block.zeroed?.forEach((at, _, all) => at >= address && at < address + bytes && all.delete(at));
    // Past their budget, the checks no longer note a value that looks like the filling.
    if (!this.run.checking && bytes <= 4 && holdsFilling(this.run.memory.bytes, address, bytes))
      (block.lookalikes ??= new Set()).add(address);
    if (step !== NONE) this.touch(address, bytes, how, step);
  }

  operated({ targets = [], value, stored }: TraceEvent, step: number): void {
    const filled = targets.slice(0, stored ?? (value === undefined ? 0 : 1));
    for (const target of filled) this.wrote(target, 1, HOW.changed, step);
    this.values.lastWriter = step;
  }

  /** The variables that may have been written since this was last asked. */
  take(): Variable[] {
    if (this.touched.size === 0) return [];
    const touched = [...this.touched];
    this.touched.clear();
    return touched;
  }

  private get step(): number {
    return this.stack.at(-1)?.step ?? NONE;
  }

  /** Without `how`, it counts as a write only if the value differs. */
  private touch(address: number, bytes: number, how: How | undefined, step: number): void {
    const { values, run } = this;
    values.lastWriter = step;
    const mark = (variable: Variable, start: number, size: number): void => {
      if (how === undefined && variable.written !== undefined) return;
      if (!variable.isNew || variable.planned.object) variable.writer = step;
      const isWhole = address === start && bytes >= size;
      if (how !== undefined)
        variable.written = isWhole || how === HOW.initialized ? how : HOW.changed;
    };
    const owner = values.owners.at(address);
    if (owner) {
      const initializesPart = how === HOW.initialized;
      mark(owner, owner.address, owner.planned.shape.bytes);
      if (initializesPart) owner.written = HOW.changed;
      this.touched.add(owner);
    }
    // The current call may know the same memory by another name.
    for (const variable of this.stack.at(-1)?.variables ?? []) {
      const { shape, route } = variable.planned;
      if (variable.text === undefined || (route.length === 0 && shape.kind !== 'reference'))
        continue;
      const isReference = shape.kind === 'reference';
      const start = isReference ? wordAt(run.memory, variable.address) : variable.address;
      const size = (isReference ? shape.target : shape).bytes;
      const bindsIt = isReference && address === variable.address && how === HOW.initialized;
      if (bindsIt || (address >= start && address < start + size)) mark(variable, start, size);
    }
  }
}

import {
  HOW,
  NO_VALUE,
  NONE,
  NOT_INITIALIZED,
  type How,
  type StepLog,
  type ValueDetail,
} from '../../../steps.ts';
import type { Shape } from '../../instrument/steps/plan.ts';
import type { MemoryChecks } from '../memory/checks.ts';
import type { WatchedRun } from '../run.ts';
import { Owners } from './names.ts';
import { Reading, Unreadable } from './reading.ts';
import type { Positions } from './stream-text.ts';
import { ValueText, type Surroundings } from './value-text.ts';
import type { Variable } from './variable.ts';

/** Adds a variable's value to the log whenever it has been written. */
export class Values {
  readonly owners: Owners;
  /** The step that is being recorded, and the one that last wrote anything. */
  step = 0;
  lastWriter = NONE;
  private readonly run: WatchedRun;
  private readonly checks: MemoryChecks;
  private readonly log: StepLog;
  private readonly positions: Positions;

  constructor(run: WatchedRun, checks: MemoryChecks, log: StepLog, positions: Positions) {
    this.run = run;
    this.checks = checks;
    this.log = log;
    this.positions = positions;
    this.owners = new Owners(checks.blocks);
  }

  /** For a variable that is out of scope. */
  hide(variable: Variable): void {
    if (variable.text !== undefined) this.record(variable, HOW.gone, '');
    variable.text = variable.reading = undefined;
  }

  /** For one whose initialization is not over. */
  withhold(variable: Variable): void {
    const text = variable.call ? NO_VALUE : NOT_INITIALIZED;
    if (variable.text !== text) this.record(variable, HOW.declared, text);
    variable.reading = undefined;
  }

  update(variable: Variable): void {
    const { written, isNew, planned } = variable;
    if (!isNew && written === undefined && variable.reading?.isCurrent) {
      variable.writer = NONE;
      return;
    }
    const { text, detail } = this.read(variable);
    if (isNew || written !== undefined || text !== variable.text) {
      // An object of a class gets its first value from a constructor, wherever that is called.
      const isBuilt = variable.text === NO_VALUE && planned.shape.kind === 'library';
      const how = isNew || isBuilt ? HOW.initialized : (written ?? HOW.changed);
      const isFound =
        isNew && /member|capture/.test(planned.declaration.kind) && written === undefined;
      const isEmpty = isNew && text === NO_VALUE && !planned.declaration.isReference;
      this.record(variable, isFound || isEmpty ? HOW.declared : how, text, detail);
    }
    variable.isNew = false;
    variable.written = undefined;
    variable.writer = NONE;
  }

  nameAt(address: number, wanted: Shape, reading = this.newReading()): string | undefined {
    const keyText = (shape: Shape, at: number): string =>
      new ValueText(reading, this.around(reading)).of(shape, at);
    return this.owners.nameAt({ reading, address, wanted, keyText });
  }

  private newReading(): Reading {
    return new Reading(this.run.memory, this.checks);
  }

  private around(reading: Reading, variable?: Variable): Surroundings {
    return {
      nameAt: (address, shape) => this.nameAt(address, shape, reading),
      holds: (block) =>
        variable && !this.owners.at(block.start) && this.owners.claim(variable, block),
      positions: (buffer) => {
        reading.isPartial = true;
        return this.positions(buffer);
      },
    };
  }

  private read(variable: Variable): { text: string; detail?: ValueDetail } {
    const reading = (variable.reading = this.newReading());
    const { route, shape } = variable.planned;
    try {
      variable.address = route.reduce<number>(
        (at, turn) => (turn === 'follow' ? reading.word(at) : at + turn),
        variable.base,
      );
    } catch (error) {
      if (error instanceof Unreadable) return { text: error.text };
      throw error;
    }
    const writer = new ValueText(reading, this.around(reading, variable));
    const text = writer.of(shape, variable.address);
    const { detail, hasSet, hasUnset } = writer;
    const hasDetail = detail.refersTo !== undefined || detail.cursor !== undefined;
    return { text: hasUnset && !hasSet ? NO_VALUE : text, detail: hasDetail ? detail : undefined };
  }

  private record(variable: Variable, how: How, text: string, detail?: ValueDetail): void {
    const { log, step } = this;
    if (variable.row === NONE)
      variable.row = log.variables.push([variable.index, variable.call?.row ?? NONE]) - 1;
    const writer = variable.writer === NONE && !variable.isNew ? this.lastWriter : variable.writer;
    log.changes.push(
      detail
        ? [step, variable.row, how, text, writer, detail]
        : [step, variable.row, how, text, writer],
    );
    variable.text = text;
  }
}

import { NONE, type How } from '../../../steps.ts';
import type { PlannedVariable } from '../../instrument/steps/plan.ts';
import type { Block } from '../memory/blocks.ts';
import type { Frame } from '../run.ts';
import type { Site } from '../../instrument/steps/plan.ts';
import type { Reading } from './reading.ts';

/** One name in one call, or a global. A declaration in a loop gives it a new life in each round. */
export class Variable {
  readonly index: number;
  readonly planned: PlannedVariable;
  /** Absent for a global or a `static`. */
  readonly call: Call | undefined;
  /** What the hook gave, from which `planned.route` leads to `address`. */
  base = 0;
  address = 0;
  block: Block | undefined;
  /** The address of the byte that says that a `static` has been initialized. */
  guard = 0;
  /** The line of its call, counted as it runs, that declared it. */
  declaredIn = NONE;
  /** Whether its initialization has yet to be recorded. */
  isNew = true;
  /** The last write that has yet to be recorded, and the step of the last that may have happened. */
  written: How | undefined;
  writer = NONE;

  /** Its row in the log, and what was last recorded there. The text is absent while it is out of scope. */
  row = NONE;
  text: string | undefined;
  reading: Reading | undefined;

  constructor(index: number, planned: PlannedVariable, call?: Call) {
    this.index = index;
    this.planned = planned;
    this.call = call;
  }
}

/** One call of a function that has steps. */
export interface Call {
  frame: Frame;
  variables: Variable[];
  /** Absent until its first line starts. */
  site?: Site;
  /** The place of its current line, unless a loop has gone round since. */
  place: number;
  /** The role of the statement with which that line began. */
  role?: Site['role'];
  /** Its current line as a count of the lines run, and as a step if that was recorded. */
  line: number;
  step: number;
  row: number;
}

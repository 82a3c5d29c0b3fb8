import {
  HOW,
  NO_VALUE,
  NONE,
  NOT_INITIALIZED,
  STEP,
  type CallRow,
  type ChangeRow,
  type Declaration,
  type How,
  type StepLog,
  type StepRow,
  type SteppedFunction,
  type ValueDetail,
} from '../../runner/steps.ts';

export type SourceLine = StepLog['places'][number];

/** A variable as it is at one step. */
export interface ShownVariable extends Declaration, ValueDetail {
  /** The same at every step. */
  id: number;
  text: string;
  hasValue: boolean;
  /** A const that has been initialized. */
  isLocked: boolean;
  /** Whether an inner variable has the same name. */
  isHidden: boolean;
  /** Its latest change: what kind, the step that first showed it, and the step that made it. */
  how: How;
  since: number;
  writer?: number;
}

export interface ShownCall extends SteppedFunction {
  id: number;
  place?: SourceLine;
  /** The variable that a member function was called on. */
  object?: string;
}

const OUTER_FIRST = { global: 0, member: 1, capture: 2, parameter: 3, local: 4, static: 4 };

function append<Item>(lists: Item[][], index: number, item: Item): void {
  (lists[index] ??= []).push(item);
}

/** Answers questions about any step of a log, without going through the steps before it. */
export class Timeline {
  readonly log: StepLog;
  readonly length: number;
  private readonly histories: ChangeRow[][] = [];
  /** By call, with the globals first. */
  private readonly variables: number[][] = [];
  private readonly depths: number[] = [];
  private readonly operationSteps: number[] = [];
  /** For each step, the line step before it in the same call. */
  private readonly earlierLines: Int32Array;

  constructor(log: StepLog) {
    this.log = log;
    this.length = log.steps.length;
    for (const change of log.changes) append(this.histories, change[1], change);
    log.variables.forEach(([, call], id) => append(this.variables, call + 1, id));
    for (const [, caller] of log.calls) this.depths.push((this.depths[caller] ?? 0) + 1);
    const latest = new Int32Array(log.calls.length).fill(NONE);
    this.earlierLines = Int32Array.from(log.steps, ([, call, what], step) => {
      const earlier = latest[call] ?? NONE;
      if (what === STEP.line) latest[call] = step;
      if (what >= 0) this.operationSteps.push(step);
      return earlier;
    });
  }

  isLine(step: number): boolean {
    return this.row(step)[2] === STEP.line;
  }

  /** For a stream operation, its index among them. */
  operationAt(step: number): number | undefined {
    const what = this.row(step)[2];
    return what >= 0 ? what : undefined;
  }

  /** How many stream operations there have been, up to and including a step. */
  operationsBy(step: number): number {
    return this.operationSteps.findLastIndex((at) => at <= step) + 1;
  }

  stepOfOperation(operation: number): number {
    return this.operationSteps[operation] ?? 0;
  }

  placeAt(step: number): SourceLine | undefined {
    return this.log.places[this.log.steps[step]?.[0] ?? NONE];
  }

  omittedBefore(step: number): number {
    return this.row(step)[3] ?? 0;
  }

  depthAt(step: number): number {
    return this.depths[this.row(step)[1]] ?? 0;
  }

  /** The line that ran before this one in the same call, with all that it called. */
  earlierLine(step: number): number | undefined {
    const earlier = this.earlierLines[step] ?? NONE;
    return earlier === NONE ? undefined : earlier;
  }

  /** The next line in either direction that is not within a call made from here. */
  over(step: number, direction: 1 | -1): number | undefined {
    const [depth, call] = [this.depthAt(step), this.row(step)[1]];
    const isOutside = (at: number): boolean =>
      this.row(at)[1] === call || this.depthAt(at) < depth || this.depthAt(at) <= 1;
    return this.find(step, direction, (at) => this.isLine(at) && isOutside(at));
  }

  /** The next time that a line runs, or failing that the first. */
  nextVisit(step: number, { file, line }: SourceLine): number | undefined {
    const isVisit = (at: number): boolean =>
      this.isLine(at) && this.placeAt(at)?.line === line && this.placeAt(at)?.file === file;
    return this.find(step, 1, isVisit) ?? this.find(-1, 1, isVisit);
  }

  /** Innermost first. */
  callsAt(step: number, most = Infinity): ShownCall[] {
    const { calls, functions, places } = this.log;
    const stack: ShownCall[] = [];
    for (let [place, id] = this.row(step); id !== NONE && stack.length < most;) {
      const [index, caller, callersPlace, object] = calls[id] as CallRow;
      stack.push({ ...(functions[index] as SteppedFunction), id, place: places[place], object });
      [place, id] = [callersPlace, caller];
    }
    return stack;
  }

  /** What is in scope in one of the step's calls, outermost first. */
  variablesAt(step: number, call = this.callsAt(step, 1)[0]): ShownVariable[] {
    const ids = [...(this.variables[0] ?? []), ...((call && this.variables[call.id + 1]) ?? [])];
    const shown = ids
      .flatMap((id) => this.variableAt(step, id) ?? [])
      .filter((variable) => this.isInScope(variable, call))
      .sort(
        (a, b) =>
          OUTER_FIRST[a.kind] - OUTER_FIRST[b.kind] || (a.file === b.file ? a.line - b.line : 0),
      );
    const innermost = new Map(shown.map((variable) => [variable.name, variable]));
    for (const variable of shown) variable.isHidden = innermost.get(variable.name) !== variable;
    return shown;
  }

  private row(step: number): StepRow {
    return this.log.steps[step] as StepRow;
  }

  private find(
    from: number,
    direction: 1 | -1,
    isWanted: (step: number) => boolean,
  ): number | undefined {
    for (let at = from + direction; at >= 0 && at < this.length; at += direction)
      if (isWanted(at)) return at;
    return undefined;
  }

  private isInScope(variable: ShownVariable, call: ShownCall | undefined): boolean {
    const { kind, file, line, unit, owner, lastLine = Infinity, hasValue } = variable;
    if (kind !== 'global' && kind !== 'static') return true;
    if (!call?.place) return kind === 'global';
    const at = call.place.line;
    const isPast = line < at || (line === at && hasValue);
    if (kind === 'static')
      return owner === this.log.calls[call.id]?.[0] && isPast && at <= lastLine;
    return (unit ?? call.unit) === call.unit && (file !== call.place.file || isPast);
  }

  private variableAt(step: number, id: number): ShownVariable | undefined {
    const history = this.histories[id] ?? [];
    let [low, high] = [0, history.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((history[middle] as ChangeRow)[0] <= step) low = middle + 1;
      else high = middle;
    }
    const change = history[low - 1];
    if (!change || change[2] === HOW.gone) return undefined;
    const [since, , how, text, writer, detail] = change;
    const declaration = this.log.declarations[this.log.variables[id]?.[0] ?? NONE] as Declaration;
    const hasValue = text !== NO_VALUE && text !== NOT_INITIALIZED;
    // The write may be among the lines that were left out.
    const isKnown = writer !== NONE && how !== HOW.declared && this.omittedBefore(since) === 0;
    return {
      ...declaration,
      ...detail,
      id,
      text,
      hasValue,
      how,
      since,
      isLocked: declaration.isConst && hasValue,
      isHidden: false,
      writer: isKnown ? writer : undefined,
    };
  }
}

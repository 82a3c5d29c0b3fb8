import type { Place } from '../../../observations.ts';
import { hasStep, HOW, NONE, STEP, type CallRow, type StepLog } from '../../../steps.ts';
import type { PlannedVariable, Site, StepPlan } from '../../instrument/steps/plan.ts';
import { STARTUP } from '../../instrument/steps/stepped-unit.ts';
import { wordAt } from '../library/layout.ts';
import type { Modeller } from '../library/model.ts';
import type { MemoryChecks } from '../memory/checks.ts';
import type { Hooks, Sighting, StepWindow, WatchedRun } from '../run.ts';
import { Globals } from './globals.ts';
import type { Positions } from './stream-text.ts';
import { Values } from './values.ts';
import { Variable, type Call } from './variable.ts';
import { Writes } from './writes.ts';

/** Each step looks at the variables of this many calls, at each end of the stack, and at any other that was written. */
const [INNERMOST, OUTERMOST] = [4, 1];
const LINES_PER_CLOCK_READING = 1024;

const isAfter = (a: Site['start'] | undefined, b: Place): boolean =>
  !a || a.line > b.line || (a.line === b.line && a.column > b.column);

/** Records each line that starts, each stream operation and each incident, with the variables at that moment. */
export class StepRecorder {
  readonly modeller: Modeller;
  private readonly run: WatchedRun;
  private readonly checks: MemoryChecks;
  private readonly window: StepWindow;
  private readonly deadline: number;
  private readonly plan: StepPlan;
  private readonly log: StepLog;
  private readonly values: Values;
  private readonly globals: Globals;
  private readonly writes: Writes;
  private readonly stack: Call[] = [];
  /** From this depth on, calls have gone on since they were last looked at. */
  private staleFrom = 0;
  private omitted = 0;
  private operations = 0;
  private startupStep = NONE;

  constructor(run: WatchedRun, checks: MemoryChecks, window: StepWindow, positions: Positions) {
    this.run = run;
    this.checks = checks;
    this.window = window;
    this.deadline = performance.now() + window.milliseconds;
    this.plan = run.plan.steps as StepPlan;
    const { places, functions, variables } = this.plan;
    const declarations = variables.map(({ declaration }) => declaration);
    const rows = { steps: [], calls: [], variables: [], changes: [] };
    this.log = { places, functions, declarations, ...rows, lines: 0, isUnfinished: false };
    this.values = new Values(run, checks, this.log, positions);
    this.globals = new Globals(run, this.plan);
    this.writes = new Writes(run, checks, this.values, this.stack);
    this.modeller = this.writes.modeller;
    run.onLeave((frame) => {
      if (this.stack.at(-1)?.frame === frame) (this.stack.pop() as Call).site = undefined;
    });
    run.onReport((sighting) => this.onReport(sighting));
  }

  hooks(): Hooks {
    return {
      stepGlobal: (index: number, address: number, guard: number) => {
        const variable = new Variable(index, this.plan.variables[index] as PlannedVariable);
        this.locate(variable, address);
        variable.guard = guard;
        if (!variable.planned.isLibrarys) this.globals.add(variable);
      },
      stepDeclare: (index: number, address: number) => this.addLocal(index, address),
      stepLine: (index: number) => this.reach(this.plan.sites[index] as Site),
      stepRound: () => {
        const call = this.currentCall();
        // A `for` has just had its step for this round.
        if (call.role !== 'increment') call.place = NONE;
        call.role = undefined;
      },
      stepWrote: (address: number, bytes: number, initializes: number) =>
        this.writes.wrote(address, bytes, initializes ? HOW.initialized : HOW.assigned),
    };
  }

  finish(isUnfinished: boolean): void {
    this.run.host.post({ kind: 'steps', log: { ...this.log, isUnfinished } });
  }

  private currentCall(): Call {
    const { stack, run } = this;
    if (stack.at(-1)?.frame !== run.top)
      stack.push({ frame: run.top, variables: [], place: NONE, line: NONE, step: NONE, row: NONE });
    return stack.at(-1) as Call;
  }

  private locate(variable: Variable, address: number): void {
    variable.base = variable.address = address;
    variable.block = this.checks.blocks.at(address);
    const { route, declaration } = variable.planned;
    if (route.length === 0 && !declaration.isReference)
      this.values.owners.claim(variable, variable.block);
  }

  private addLocal(index: number, address: number): void {
    const call = this.currentCall();
    let variable = call.variables.find((known) => known.index === index);
    if (!variable) {
      variable = new Variable(index, this.plan.variables[index] as PlannedVariable, call);
      call.variables.push(variable);
    }
    this.locate(variable, address);
    const [, offset] = variable.planned.route;
    if (variable.planned.object)
      variable.address = wordAt(this.run.memory, address) + Number(offset);
    variable.isNew = true;
    variable.declaredIn = call.line;
    const isParameter = variable.planned.declaration.kind === 'parameter';
    variable.writer = isParameter ? (this.stack.at(-2)?.step ?? NONE) : call.step;
  }

  private reach(site: Site): void {
    const call = this.currentCall();
    // After a `return`, the closing brace has nothing more to show.
    if (site.role === 'end' && call.site?.role === 'return') return;
    call.site = site;
    if (site.place === call.place) return this.settle(call, site);
    call.place = site.place;
    call.role = site.role;
    call.line = this.log.lines;
    for (let passed; (passed = this.globals.nextPassed(site, this.stack.length));)
      this.pass(passed, site);
    call.step = this.startLine(site.place);
    if (this.plan.functions[site.function]?.isStartup) this.startupStep = call.step;
  }

  /** Records what a line has declared so far, or a write further along it would pass for the initialization. */
  private settle({ variables, step }: Call, { start }: Site): void {
    if (step === NONE) return;
    this.values.step = this.log.steps.length;
    for (const variable of variables) {
      const { end } = variable.planned;
      if (variable.isNew && end && !variable.block?.ended && isAfter(start, end))
        this.values.update(variable);
    }
  }

  /** Gives a step to a declaration that has no code, since the compiler has worked out its value. */
  private pass(variable: Variable, site: Site): void {
    const { declaration, end } = variable.planned;
    const { file, line } = end as Place;
    const { places, functions, calls } = this.log;
    const isOwnStep =
      declaration.kind === 'static' ? places[site.place]?.line !== line : this.stack.length === 1;
    let step = NONE;
    if (isOwnStep && declaration.kind === 'static')
      step = this.startLine(places.push({ file, line }) - 1);
    else if (isOwnStep) {
      const unit = declaration.unit ?? functions[site.function]?.unit ?? file;
      const startup = functions.push({ name: STARTUP, unit, isStartup: true }) - 1;
      step = this.startLine(places.push({ file, line }) - 1, calls.push([startup, NONE, NONE]) - 1);
    }
    this.globals.pass(variable, step);
  }

  private startLine(place: number, callRow?: number): number {
    const { log, window } = this;
    const isLate = log.lines % LINES_PER_CLOCK_READING === 0 && performance.now() > this.deadline;
    if (isLate || log.lines >= window.most) {
      this.run.giveUp(isLate ? 'time' : 'steps');
      this.run.host.halt({ kind: 'stopped' });
    }
    const line = log.lines++;
    if (line < window.before || line >= window.from) return this.record(place, STEP.line, callRow);
    this.omitted++;
    this.staleFrom = Math.min(this.staleFrom, this.stack.length - 1);
    return NONE;
  }

  private onReport(sighting: Sighting): void {
    const placeOf = (at: { file?: string; line: number | null } | undefined): number => {
      const current = this.stack.at(-1)?.site?.place ?? NONE;
      if (!at?.line || at.line === this.log.places[current]?.line) return current;
      return this.log.places.push({ file: at.file ?? '', line: at.line }) - 1;
    };
    if (sighting.kind === 'incident' && hasStep(sighting.incident))
      this.record(placeOf(sighting.incident.place), STEP.incident);
    if (sighting.kind !== 'event' || sighting.event.kind === 'check') return;
    this.writes.operated(sighting.event, this.log.steps.length);
    this.record(placeOf(sighting.event), this.operations++);
  }

  /** `callRow` is for a step that belongs to no call on the stack. */
  private record(place: number, what: number, callRow?: number): number {
    const { log, values, stack } = this;
    values.step = log.steps.length;
    this.globals.update(values, this.startupStep, stack.at(-1)?.step ?? NONE);
    if (callRow === undefined) {
      const from = Math.max(0, Math.min(this.staleFrom, stack.length - INNERMOST));
      for (let depth = 0; depth < Math.min(OUTERMOST, from); depth++) this.update(depth);
      for (let depth = from; depth < stack.length; depth++) this.update(depth);
      for (const variable of this.writes.take())
        if (variable.call?.site && variable.reading) values.update(variable);
      this.staleFrom = stack.length;
    }
    const call = callRow ?? stack.findLast(({ site }) => site)?.row ?? NONE;
    log.steps.push(this.omitted > 0 ? [place, call, what, this.omitted] : [place, call, what]);
    this.omitted = 0;
    return values.step;
  }

  private update(depth: number): void {
    const { values } = this;
    const call = this.stack[depth] as Call;
    const { site, variables } = call;
    if (!site) return;
    if (call.row === NONE) call.row = this.log.calls.push(this.rowOf(depth, site)) - 1;
    for (const variable of variables) {
      const { scope, end } = variable.planned;
      if (variable.block?.ended || (scope !== undefined && !site.scopes.includes(scope)))
        values.hide(variable);
      else if (
        end &&
        variable.isNew &&
        variable.declaredIn === call.line &&
        !isAfter(call.frame.place, end)
      )
        values.withhold(variable);
      else if (this.awaitsInitializer(variable, site)) values.withhold(variable);
      else values.update(variable);
    }
  }

  /** The members of a global start as zeros, and not as the filling that says they have no value. */
  private awaitsInitializer(
    { planned, isNew, writer, address, call }: Variable,
    site: Site,
  ): boolean {
    if (!isNew || !planned.object || writer !== NONE || call?.frame.function.role !== 'constructor')
      return false;
    if (site.scopes.length > 1 || site.role === 'end') return false;
    const isGlobal = this.checks.blocks.at(address)?.storage?.kind === 'global';
    return (
      isGlobal && this.run.memory.slice(address, planned.shape.bytes).every((byte) => byte === 0)
    );
  }

  private rowOf(depth: number, site: Site): CallRow {
    const caller = this.stack[depth - 1];
    const row: CallRow = [site.function, caller?.row ?? NONE, caller?.site?.place ?? NONE];
    const member = this.stack[depth]?.variables[0];
    const object = member?.planned.object;
    const name =
      object && this.values.nameAt(this.run.memory.view.getUint32(member.base, true), object);
    if (name) row.push(name);
    return row;
  }
}

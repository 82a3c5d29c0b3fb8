import type { Substitution, UnportableResult } from '../../departures.ts';
import { CHECK_LIMITS } from '../../limits.ts';
import type { Cutoff, Fault, Incident, Place } from '../../observations.ts';
import type { StepLog } from '../../steps.ts';
import type { TraceEvent } from '../../stream-events.ts';
import type { Ending } from '../../types.ts';
import type { Call, OwnFunction, Plan } from '../instrument/plan.ts';
import type { GuestMemory } from '../wasi/index.ts';

/** Each is posted at once, since the program may go on to hang or to wreck its memory. */
export type Sighting =
  | { kind: 'event'; event: TraceEvent }
  | { kind: 'events-cut' }
  | { kind: 'steps'; log: StepLog }
  | { kind: 'incident'; incident: Incident }
  | { kind: 'undefined' }
  | { kind: 'unportable'; result: UnportableResult }
  | { kind: 'cutoff'; cutoff: Cutoff };

/** What toolchain/runtime/watch.cpp exports. */
export interface WatchExports {
  failbit_allocate(alignment: number, bytes: number): number;
  failbit_release(address: number): void;
  failbit_stop_checks(): void;
}

/** Which lines a run records, counting from 0, and when it is given up. */
export interface StepWindow {
  before: number;
  from: number;
  most: number;
  milliseconds: number;
}

export interface WatchHost {
  plan: Plan;
  memory: GuestMemory;
  stdin: Uint8Array;
  /** Whether the program runs on, unchecked, after undefined behaviour and once the budget is spent. */
  toTheEnd: boolean;
  steps?: StepWindow;
  substitution?: Substitution;
  runtime(): WatchExports;
  post(sighting: Sighting): void;
  halt(ending: Ending): never;
}

export type Hooks = Record<string, (...operands: never[]) => unknown>;

/** One call of one of the learner's functions. */
export interface Frame {
  function: OwnFunction;
  /** What it is doing now. */
  place?: Place;
  /** The call into the library that it is waiting for. */
  call?: Call;
  args?: number[];
}

const STEPS_PER_CLOCK_READING = 250;
const MOST_CALLERS = 24;

/** What the watchers share: the learner's call stack, the budget, and the way out for what they see. */
export class WatchedRun {
  readonly host: WatchHost;
  readonly plan: Plan;
  readonly memory: GuestMemory;
  /** The first stands for the library, which calls `main`. */
  readonly frames: Frame[];
  top: Frame = { function: { name: '' } };
  /** False once the budget is spent. */
  checking = true;
  private readonly leaveListeners: ((frame: Frame) => void)[] = [];
  private readonly enterListeners: ((frame: Frame) => void)[] = [];
  private readonly reportListeners: ((sighting: Sighting) => void)[] = [];
  private readonly deadline = performance.now() + CHECK_LIMITS.milliseconds;
  private steps = 0;
  private events = 0;
  private isUndefined = false;

  constructor(host: WatchHost) {
    this.host = host;
    this.plan = host.plan;
    this.memory = host.memory;
    this.frames = [this.top];
  }

  get callers(): Place[] {
    return this.frames
      .slice(-MOST_CALLERS, -1)
      .flatMap(({ place }) => place ?? [])
      .reverse();
  }

  /** The innermost place that stands for a line. */
  get place(): Place | undefined {
    return this.top.place ?? this.callers[0];
  }

  onEnter(listener: (frame: Frame) => void): void {
    this.enterListeners.push(listener);
  }

  /** Listeners are told while the frame is still on top. */
  onLeave(listener: (frame: Frame) => void): void {
    this.leaveListeners.push(listener);
  }

  /** Listeners are told of each stream operation and incident that is reported. */
  onReport(listener: (sighting: Sighting) => void): void {
    this.reportListeners.push(listener);
  }

  /** Reports something that is well defined. */
  note(fault: Fault): void {
    if (this.isUndefined || !this.checking) return;
    const { place, callers, events: eventsBefore } = this;
    this.report({ kind: 'incident', incident: { ...fault, place, callers, eventsBefore } });
  }

  /** Reports undefined behaviour. Whatever follows may be its doing, and goes unreported. */
  fail(fault: Fault): void {
    this.note(fault);
    if (!this.isUndefined) this.host.post({ kind: 'undefined' });
    this.isUndefined = true;
    if (!this.host.toTheEnd) this.host.halt({ kind: 'stopped' });
  }

  record(event: TraceEvent): void {
    this.events++;
    this.report({ kind: 'event', event });
  }

  giveUp(reason: Cutoff['reason']): void {
    if (!this.checking) return;
    this.checking = false;
    this.host.runtime().failbit_stop_checks();
    this.host.post({ kind: 'cutoff', cutoff: { reason, steps: this.steps, place: this.place } });
    if (!this.host.toTheEnd) this.host.halt({ kind: 'stopped' });
  }

  /** Ends the frames that an exception has left, or that have returned. */
  popTo(depth: number): void {
    while (this.frames.length > depth) {
      for (const listener of this.leaveListeners) listener(this.top);
      this.frames.pop();
      this.top = this.frames[this.frames.length - 1] as Frame;
    }
  }

  hooks(): Hooks {
    const { places, functions } = this.plan;
    const at = (place: number): void => {
      this.top.place = places[place];
    };
    return {
      at,
      enter: (index: number) => {
        const own = functions[index] as OwnFunction;
        this.top = { function: own, place: own.place, call: undefined, args: undefined };
        this.frames.push(this.top);
        for (const listener of this.enterListeners) listener(this.top);
        this.step();
        return this.frames.length;
      },
      leave: (depth: number, place: number) => {
        this.popTo(depth);
        at(place);
        this.popTo(depth - 1);
      },
      unwound: (depth: number) => {
        this.popTo(depth);
        this.top.call = undefined;
      },
      loop: (place: number) => {
        this.top.place = places[place] ?? this.top.place;
        this.step();
      },
    };
  }

  private report(sighting: Sighting): void {
    this.host.post(sighting);
    for (const listener of this.reportListeners) listener(sighting);
  }

  private step(): void {
    if (++this.steps % STEPS_PER_CLOCK_READING !== 0 || !this.checking) return;
    if (this.steps >= CHECK_LIMITS.steps) this.giveUp('steps');
    else if (performance.now() > this.deadline) this.giveUp('time');
  }
}

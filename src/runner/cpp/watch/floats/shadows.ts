import { Precise } from '../../../../core/floats/precise.ts';
import type { Place } from '../../../observations.ts';
import type { FloatSite } from '../../instrument/floats/plan.ts';
import type { Frame, Hooks, WatchedRun } from '../run.ts';
import { noteUpdate } from './build-up.ts';
import { ShadowMemory } from './memory.ts';
import { Constants, storedAs } from './numerals.ts';
import { blameRounding } from './operations.ts';
import { Shadow, unknownShadow } from './shadow.ts';

/** A site's first results keep their operands for good. After those, only its latest few do. */
const KEPT_FOR_GOOD = 256;
const KEPT_OF_LATE = 4;

/** The hooks read sites all the time, and engines do that much faster when all have the same fields. */
function inOneShape(site: FloatSite): FloatSite {
  const { op, type, place, operands, value, name, isGuarded, mayBeMeant, isTotal, division } = site;
  return {
    op,
    type,
    place,
    operands: [...operands],
    value,
    name,
    isGuarded,
    mayBeMeant,
    isTotal,
    division,
  };
}

/** Carries shadows along with the floats: through variables, memory, arguments and results. */
export class Shadows {
  readonly sites: FloatSite[];
  readonly memory: ShadowMemory;
  /** The floats among the arguments of the latest call. */
  passed: Shadow[] = [];
  /** A model of the library sets this, to say what the float that a call returns means. */
  interpret: ((site: FloatSite, stored: number) => Shadow) | undefined;
  private returned: Shadow | undefined;
  private readonly run: WatchedRun;
  private readonly constants: Constants;
  private readonly slots: (Shadow | undefined)[];
  private readonly counts: Uint32Array;
  private readonly latest: (Shadow | undefined)[];

  constructor(run: WatchedRun) {
    const { written } = run.plan.floats;
    const sites = run.plan.floats.sites.map(inOneShape);
    this.run = run;
    this.sites = sites;
    this.constants = new Constants(written);
    this.memory = new ShadowMemory(this.constants);
    this.slots = sites.map(() => undefined);
    this.counts = new Uint32Array(sites.length);
    this.latest = new Array<undefined>(KEPT_OF_LATE * sites.length).fill(undefined);
  }

  placeOf(site: FloatSite): Place | undefined {
    return site.place ?? this.run.place;
  }

  /** Has the next incident reported where that site is. */
  goTo(site: FloatSite): void {
    this.run.top.place = site.place ?? this.run.top.place;
  }

  at(slot: number | undefined = 0): Shadow {
    return (this.slots[slot] ??= this.constantAt(this.sites[slot] as FloatSite));
  }

  set(slot: number, shadow: Shadow): void {
    this.slots[slot] = shadow;
    const count = (this.counts[slot] = (this.counts[slot] as number) + 1);
    if (count <= KEPT_FOR_GOOD) return;
    const index = KEPT_OF_LATE * slot + (count % KEPT_OF_LATE);
    const old = this.latest[index];
    if (old) old.a = old.b = undefined;
    this.latest[index] = shadow;
  }

  hooks(): Hooks {
    const { run, sites, slots, memory } = this;
    const assigned = (site: FloatSite, old: Shadow | undefined): Shadow => {
      const shadow = this.at(site.operands[0]);
      shadow.name ??= site.name;
      noteUpdate(shadow, old);
      return shadow;
    };
    return {
      floatFrame: this.frameHook(),
      floatChosen: (slot: number, from: number) => void (slots[slot] = this.at(from)),
      floatAssigned: (index: number) => {
        const site = sites[index] as FloatSite;
        const variable = site.operands[1] as number;
        if (run.checking) slots[variable] = assigned(site, slots[variable]);
      },
      floatStored: (index: number, address: number) => {
        const site = sites[index] as FloatSite;
        if (run.checking) memory.store(address, site.type, assigned(site, memory.peek(address)));
      },
      floatLoaded: (slot: number, address: number, stored: number) => {
        if (run.checking)
          slots[slot] = memory.load(address, (sites[slot] as FloatSite).type, stored);
      },
      floatsCopied: (target: number, source: number, bytes: number) => {
        if (run.checking) memory.copy(target, source, bytes >>> 0);
      },
      floatFromInteger: (slot: number, high: number, low: number) => {
        const site = sites[slot] as FloatSite;
        const last = slots[slot];
        if (
          !run.checking ||
          (low === 0 && last?.paper.high === high && last.paper.low === 0 && !last.name)
        )
          return;
        const paper = low === 0 ? new Precise(high) : new Precise(high).add(new Precise(low));
        // Rounding twice could differ from the one rounding that the program does.
        const isLong = site.type === 'float' && paper.low !== 0;
        const stored = isLong
          ? paper.toRational().toNumber('float')
          : storedAs(site.type, paper.high);
        slots[slot] = blameRounding(new Shadow(site, this.placeOf(site), stored, paper));
      },
      floatsPassed: (index: number) => {
        this.passed = (sites[index] as FloatSite).operands.map((slot) => this.at(slot));
        this.returned = this.interpret = undefined;
      },
      floatParameter: (slot: number, index: number, stored: number) => {
        const given = this.passed[index];
        const { type } = sites[slot] as FloatSite;
        if (run.checking)
          slots[slot] =
            given && Object.is(given.stored, stored) ? given : memory.find(type, stored);
      },
      floatReturned: (slot: number) => void (this.returned = this.at(slot)),
      floatReceived: (slot: number, stored: number) => {
        const { returned, interpret } = this;
        const site = sites[slot] as FloatSite;
        if (!run.checking) return;
        if (interpret) slots[slot] = interpret(site, stored);
        else if (returned && Object.is(returned.stored, stored)) slots[slot] = returned;
        else slots[slot] = memory.find(site.type, stored);
        this.interpret = undefined;
      },
    };
  }

  private constantAt(site: FloatSite): Shadow {
    const { type, value = NaN } = site;
    const place = this.placeOf(site);
    const found = this.constants.find(type, value, place);
    if (found || !Number.isSafeInteger(value * 2) || Math.abs(value) > 2)
      return found ?? unknownShadow(type, value, place);
    // Clang writes these itself, as for `x++`, and so does the library.
    return new Shadow(site, place, value, new Precise(value));
  }

  /** A function has one set of slots, so a recursive call puts its caller's aside. */
  private frameHook(): (start: number, end: number) => void {
    const { run, slots } = this;
    const depths = new Uint32Array(slots.length);
    const open: { frame: Frame; start: number; saved?: (Shadow | undefined)[] }[] = [];
    run.onLeave((frame) => {
      const last = open[open.length - 1];
      if (last?.frame !== frame) return;
      open.pop();
      (depths[last.start] as number)--;
      last.saved?.forEach((shadow, index) => (slots[last.start + index] = shadow));
    });
    return (start, end) => {
      if (!run.checking) return;
      const isRecursive = (depths[start] as number)++ > 0;
      open.push({
        frame: run.top,
        start,
        saved: isRecursive ? slots.slice(start, end) : undefined,
      });
    };
  }
}

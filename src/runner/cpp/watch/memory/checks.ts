import type { LifeEnd, Place } from '../../../observations.ts';
import { checkEnding } from '../../execute/endings.ts';
import type { Access } from '../../instrument/plan.ts';
import { isDestructor } from '../../instrument/symbols.ts';
import { isLongString } from '../library/layout.ts';
import type { Hooks, WatchedRun } from '../run.ts';
import type { Block, BlockMap } from './blocks.ts';
import { fillingAt, holdsFilling, isFillingByte } from './filling.ts';
import type { Lifetimes } from './lifetimes.ts';
import { partsAt, subjectOf } from './subject.ts';

/** The stack lies first in memory and grows down, so a program never owns these addresses. */
const NULL_PAGE_BYTES = 4096;
/** Fewer bytes than this can equal the filling by chance. */
const TELLING_BYTES = 4;

type Through = 'pointer' | 'view' | 'iterator';

const isAfter = (a: Place | undefined, b: Place): boolean =>
  a?.file === b.file && (a.line > b.line || (a.line === b.line && a.column > b.column));

/** Whether a use of memory is sound. Each check reports what it finds. */
export class MemoryChecks {
  readonly blocks: BlockMap;
  /** An element that has just been popped from its container. */
  removed: { start: number; end: number; ended: LifeEnd } | undefined;
  private readonly run: WatchedRun;
  private readonly lifetimes: Lifetimes;
  private readonly usedEarly = new Set<Block>();

  constructor(run: WatchedRun, lifetimes: Lifetimes) {
    this.run = run;
    this.lifetimes = lifetimes;
    this.blocks = lifetimes.blocks;
  }

  /** The library function that is being called, if any. */
  private get via(): string | undefined {
    return this.run.top.call?.callee?.name;
  }

  isAlive(block: Block | undefined, through: Through, end = block?.ended): boolean {
    if (!block || !end) return true;
    this.run.fail({ kind: 'dangling', subject: subjectOf(block), end, through, via: this.via });
    return false;
  }

  /** A short string keeps its text inside itself, and uses that room for a pointer once it grows. */
  checkText(address: number, through: Through): void {
    const block = this.blocks.at(address);
    if (!block || !this.isAlive(block, through)) return;
    const { type, start = 0 } = partsAt(block, address).at(-1) ?? {};
    if (type?.name.startsWith('basic_string<char,') && isLongString(this.run.memory, start))
      this.isAlive(block, through, { by: 'growth', owner: 'basic_string' });
  }

  /** Gives the block that holds all these bytes. `base` is the pointer that led to them. */
  reach(address: number, bytes: number, writes: boolean, base = address): Block | undefined {
    const { run } = this;
    const block = this.blocks.at(base) ?? this.blocks.at(address);
    if (!block) {
      if (base >>> 0 < NULL_PAGE_BYTES) this.nullPointer();
      if ((address >>> 0) + bytes > run.memory.bytes.length)
        run.fail({ kind: 'wild-pointer', via: this.via });
      return undefined;
    }
    if (!this.isAlive(block, 'pointer')) return undefined;
    if (address < block.start || address + bytes > block.end) {
      const offset = address - block.start;
      run.fail({
        kind: 'outside',
        subject: subjectOf(block),
        offset,
        bytes,
        writes,
        via: this.via,
      });
      return undefined;
    }
    const { removed } = this;
    if (removed && address >= removed.start && address < removed.end)
      this.isAlive(block, 'pointer', removed.ended);
    if (this.lifetimes.initializing) this.checkOrder(block);
    if (writes && block.isConst) this.checkConst(block, address);
    return block;
  }

  /** For a number or pointer that is about to be read. */
  checkValue(block: Block | undefined, address: number, bytes: number, isBool = false): void {
    const { run } = this;
    const memory = run.memory.bytes;
    if (!block || block.storage?.kind === 'literal') return;
    // No `bool` holds such a byte, wherever it was copied from.
    const isUnset = isBool
      ? isFillingByte(memory[address])
      : holdsFilling(memory, address, bytes) && !this.mayBeMeant(block, address, bytes);
    if (!isUnset) return;
    const parts = partsAt(block, address);
    // The padding between members.
    if (parts.at(-1)?.type.kind === 'record') return;
    const inConstructor = run.top.function.role === 'constructor';
    const subject = subjectOf(block, parts);
    run.fail({ kind: 'unset', subject, address, inConstructor, via: this.via });
    // An ordinary run most often finds zeros, and a trace should go the same way.
    memory.fill(0, address, address + bytes);
    (block.zeroed ??= new Set()).add(address);
  }

  hooks(): Hooks {
    const { run } = this;
    const { accesses, places } = run.plan;
    const copy =
      (writes: boolean) =>
      (place: number, bytes: number, address: number, base: number): void => {
        if (!run.checking || bytes === 0) return;
        run.top.place = places[place] ?? run.top.place;
        const block = this.reach(address, bytes >>> 0, writes, base);
        if (block && writes) block.isExposed = true;
      };
    return {
      load: (index: number, address: number, base: number) => {
        if (!run.checking) return;
        const { place, bytes, kind } = accesses[index] as Access;
        run.top.place = place ?? run.top.place;
        const block = this.reach(address, bytes, false, base);
        if (kind === 'bool') this.checkValue(block, address, bytes, true);
        else if (kind === 'value' && run.memory.bytes[address] === fillingAt(address))
          this.checkValue(block, address, bytes);
      },
      store: (index: number, address: number, base: number, value: number) => {
        if (!run.checking) return;
        const { place, bytes, kind, castsConst } = accesses[index] as Access;
        run.top.place = place ?? run.top.place;
        const block = this.reach(address, bytes, true, base);
        if (block && castsConst) this.checkConstMember(block, address);
        if (!block || (kind === 'copy' && bytes >= TELLING_BYTES)) return;
        if (bytes > TELLING_BYTES) block.isExposed = true;
        for (let byte = 0; byte < bytes && byte < TELLING_BYTES; byte++) {
          if (((value >>> (8 * byte)) & 0xff) === fillingAt(address + byte))
            (block.lookalikes ??= new Set()).add(address + byte);
        }
      },
      copyFrom: copy(false),
      copyTo: copy(true),
    };
  }

  /** An ordinary run ends here too. */
  private nullPointer(): never {
    const { run } = this;
    run.fail({ kind: 'null', via: this.via });
    return run.host.halt(checkEnding('null', run.place?.file, run.place?.line ?? 0));
  }

  mayBeMeant(block: Block, address: number, bytes: number): boolean {
    if (block.lookalikes?.has(address) || block.storage?.kind === 'global') return true;
    if (bytes >= TELLING_BYTES || !block.isExposed) return false;
    // What unseen code leaves unwritten is a stretch, such as the end of a buffer.
    const memory = this.run.memory.bytes;
    const start = Math.min(address, block.end - TELLING_BYTES);
    return start < block.start || !holdsFilling(memory, start, TELLING_BYTES);
  }

  private checkOrder(block: Block): void {
    const { initializing } = this.lifetimes;
    const home = block.storage?.initializedIn;
    const isOrdered = !block.isPending && home === initializing?.initializedIn;
    if (home === undefined || isOrdered || this.usedEarly.has(block)) return;
    this.usedEarly.add(block);
    const fault = { subject: subjectOf(block), initializing: initializing?.variable?.name };
    if (!block.isPending) this.run.note({ ...fault, kind: 'used-across-files' });
    else if (fault.subject.isClass) this.run.fail({ ...fault, kind: 'used-too-early' });
    else this.run.note({ ...fault, kind: 'used-too-early' });
  }

  private checkConstMember(block: Block, address: number): void {
    const { run } = this;
    const parts = partsAt(block, address);
    const isConstMember = !block.isConst && parts.length > 1 && parts.at(-1)?.type.isConst;
    const isBuilt = !run.top.function.role && !this.lifetimes.initializing;
    if (isConstMember && isBuilt && !holdsFilling(run.memory.bytes, address, 1))
      run.fail({ kind: 'const-modified', subject: subjectOf(block, parts) });
  }

  /** A const object is written to while it is built and while it is destroyed. */
  private checkConst(block: Block, address: number): void {
    const { run } = this;
    const { declarationEnd } = block.storage ?? {};
    if (declarationEnd && !isAfter(block.frame?.place, declarationEnd)) return;
    const isDestroying = run.frames.some(
      (frame) =>
        frame.function.role === 'destructor' || isDestructor(frame.call?.callee?.name ?? ''),
    );
    const parts = partsAt(block, address);
    const inClass = parts.some(({ type }) => type.kind === 'record');
    const { type, start } = parts.at(-1) ?? {};
    // Inside an object of the library anything may be mutable, but its non-const functions change it.
    const isCalledOn =
      start === address && type?.name.startsWith(`${run.top.call?.callee?.owner}<`);
    const isLibrarys = type?.kind === 'opaque' && !isCalledOn;
    if (isDestroying || isLibrarys || (inClass && run.plan.hasMutable)) return;
    run.fail({ kind: 'const-modified', subject: subjectOf(block, parts), via: this.via });
  }
}

import { LIMITS } from '../../../limits.ts';
import type { Storage } from '../../instrument/plan.ts';
import type { Frame, Hooks, WatchedRun } from '../run.ts';
import { Block, BlockMap, GRANULE_BYTES, withMargin } from './blocks.ts';
import { fill } from './filling.ts';
import { subjectOf } from './subject.ts';

/** Dead memory is not reused until this much more has died, so that a stale pointer still shows. */
const QUARANTINE = { bytes: 16 * 1024 * 1024, blocks: 20_000 };

const RELEASERS = /^(delete(\[\])?|free)$/;

function releaserOf(allocator = ''): string | undefined {
  if (allocator.startsWith('new')) return allocator.replace('new', 'delete');
  return /^(malloc|calloc|realloc|aligned_alloc|strn?dup)$/.test(allocator) ? 'free' : undefined;
}

interface Allocation {
  block: Block;
  /** What the real allocator gave: the block and its margins. */
  from: number;
  to: number;
}

/** Gives out the memory of locals and the heap, and follows the life of every block. */
export class Lifetimes {
  readonly blocks = new BlockMap();
  /** The global whose initializer is running. */
  initializing: Storage | undefined;
  private readonly run: WatchedRun;
  private readonly globals = new Map<Storage, Block>();
  private readonly locals: Allocation[] = [];
  private readonly heap = new Map<number, Allocation>();
  private readonly quarantine: Allocation[] = [];
  private quarantinedBytes = 0;

  constructor(run: WatchedRun) {
    this.run = run;
    run.onEnter(({ function: { initializes } }) => {
      const block = initializes && this.globals.get(initializes);
      if (!block) return;
      block.isPending = false;
      this.initializing = initializes;
    });
    run.onLeave((frame) => this.leave(frame));
  }

  hooks(): Hooks {
    const { blocks, run } = this;
    const { storage, places } = run.plan;
    return {
      global: (index: number, start: number, bytes: number, isConstant: number) => {
        const declared = storage[index] as Storage;
        const block = new Block(start, bytes, declared);
        block.isConst = isConstant !== 0;
        block.isPending = declared.initializedIn !== undefined;
        block.isExposed = true;
        this.globals.set(declared, block);
        blocks.assign(start, start + withMargin(bytes), block);
      },
      local: (index: number, bytes: number, alignment: number) =>
        this.local(storage[index] as Storage, bytes >>> 0, alignment),
      begin: (address: number) => this.begin(blocks.at(address) as Block),
      end: (place: number, address: number) => {
        (blocks.at(address) as Block).ended = { by: 'scope', place: places[place] };
      },
      allocate: (alignment: number, bytes: number) => this.allocate(alignment, bytes >>> 0),
      release: (address: number) => this.release(address),
      size: (address: number) => {
        const block = this.heap.get(address)?.block;
        return block ? block.end - block.start : 0;
      },
    };
  }

  private obtain(alignment: number, bytes: number, storage?: Storage): Allocation | undefined {
    if (bytes > LIMITS.memoryBytes) return undefined;
    const margin = Math.max(GRANULE_BYTES, alignment);
    const total = margin + withMargin(bytes);
    const runtime = this.run.host.runtime();
    let from = runtime.failbit_allocate(margin, total);
    if (!from && this.quarantine.length > 0) {
      this.evict(this.quarantine.length);
      from = runtime.failbit_allocate(margin, total);
    }
    if (!from) {
      // The ordinary run, which needs no margins, may have had room.
      if (bytes < LIMITS.memoryBytes / 2) this.run.giveUp('memory');
      return undefined;
    }
    const block = new Block(from + margin, bytes, storage);
    this.blocks.assign(from, from + total, block);
    return { block, from, to: from + total };
  }

  private begin(block: Block): void {
    block.ended = block.lookalikes = block.zeroed = undefined;
    block.isExposed = false;
    if (this.run.checking || this.run.host.steps)
      fill(this.run.memory.view, block.start, block.end);
  }

  private local(storage: Storage, bytes: number, alignment: number): number {
    const { locals, run } = this;
    // An array whose size is worked out in a loop comes here in each round.
    if (storage.variable?.type.bytes === 0 && storage.variable.type.kind === 'array') {
      const earlier = locals.findLastIndex(({ block }) => block.storage === storage);
      if (locals[earlier]?.block.frame === run.top) this.bury(locals.splice(earlier, 1)[0]);
    }
    const allocation = this.obtain(alignment, bytes, storage);
    if (!allocation) {
      run.giveUp('memory');
      return run.host.halt({ kind: 'stopped' });
    }
    const { block } = allocation;
    block.frame = run.top;
    block.isConst = storage.declarationEnd !== undefined;
    if (!storage.hasLifetime) this.begin(block);
    locals.push(allocation);
    return block.start;
  }

  private leave(frame: Frame): void {
    const { locals } = this;
    while (locals[locals.length - 1]?.block.frame === frame) {
      const allocation = locals.pop() as Allocation;
      const { block } = allocation;
      if (!block.ended || block.storage?.kind === 'local')
        block.ended = { by: 'return', place: frame.place, owner: frame.function.name };
      block.frame = undefined;
      this.bury(allocation);
    }
    const { initializes } = frame.function;
    const global = initializes && this.globals.get(initializes);
    if (!global) return;
    global.isConst = initializes.variable?.type.isConst ?? false;
    this.initializing = undefined;
  }

  private allocate(alignment: number, bytes: number): number {
    const allocation = this.obtain(alignment, bytes);
    if (!allocation) return 0;
    const { block } = allocation;
    const { owner, name = '' } = this.run.top.call?.callee ?? {};
    this.begin(block);
    block.madeBy = owner ?? name;
    block.madeAt = this.run.top.place;
    block.isExposed = name !== 'malloc' && !name.startsWith('new');
    this.heap.set(block.start, allocation);
    return block.start;
  }

  private release(address: number): void {
    const { run } = this;
    const block = this.blocks.at(address);
    if (!block) return run.host.runtime().failbit_release(address);
    const { owner, name: via = '' } = run.top.call?.callee ?? {};
    const fault = { subject: subjectOf(block), via };
    const expected = releaserOf(block.madeBy);
    const allocation = this.heap.get(address);
    if (block.ended && !block.storage) {
      run.fail({ ...fault, kind: 'dangling', end: block.ended, through: 'delete' });
    } else if (!allocation || (expected && RELEASERS.test(via) && via !== expected)) {
      run.fail({ ...fault, kind: 'wrong-delete', offset: address - block.start, expected });
    }
    if (!allocation) return;
    block.ended = { by: via, place: run.place, owner };
    this.heap.delete(address);
    this.bury(allocation);
  }

  private bury(allocation: Allocation | undefined): void {
    if (!allocation) return;
    const { quarantine } = this;
    quarantine.push(allocation);
    this.quarantinedBytes += allocation.to - allocation.from;
    if (quarantine.length > 2 * QUARANTINE.blocks) this.evict(QUARANTINE.blocks);
    while (this.quarantinedBytes > 2 * QUARANTINE.bytes && quarantine.length > 1)
      this.evict(quarantine.length >> 1);
  }

  private evict(count: number): void {
    const runtime = this.run.host.runtime();
    for (const { from, to } of this.quarantine.splice(0, count)) {
      this.blocks.assign(from, to, undefined);
      this.quarantinedBytes -= to - from;
      runtime.failbit_release(from);
    }
  }
}

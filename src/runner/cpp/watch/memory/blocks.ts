import type { LifeEnd, Place } from '../../../observations.ts';
import type { Storage } from '../../instrument/plan.ts';
import type { Frame } from '../run.ts';

/** One variable, temporary, literal or allocation. */
export class Block {
  readonly start: number;
  readonly end: number;
  /** Absent for the heap. */
  readonly storage: Storage | undefined;
  /** For the heap: who allocated it. */
  madeBy: string | undefined;
  madeAt: Place | undefined;
  /** For a local. */
  frame: Frame | undefined;
  ended: LifeEnd | undefined;
  isConst = false;
  /** For a global whose initializer has yet to run. */
  isPending = false;
  /** Whether code that we cannot see may have written to it. */
  isExposed = false;
  /** Addresses at which the program itself stored bytes that look like the filling. */
  lookalikes: Set<number> | undefined;
  /** Addresses that were read without a value, and have held zeros since. */
  zeroed: Set<number> | undefined;
  /** The address of the `vector` that was last seen to keep its elements here. */
  vector = 0;
  /** Where `fgets` last filled it. */
  lineRead: Place | undefined;

  constructor(start: number, bytes: number, storage?: Storage) {
    this.start = start;
    this.end = start + bytes;
    this.storage = storage;
  }
}

/** Blocks start on a multiple of this, and each owns a margin of this size or more after its end. */
export const GRANULE_BYTES = 16;
const GRANULE_SHIFT = 4;
const PAGE_SHIFT = 16;
const GRANULES_PER_PAGE = 2 ** (PAGE_SHIFT - GRANULE_SHIFT);

export const withMargin = (bytes: number): number =>
  (Math.ceil(bytes / GRANULE_BYTES) + 1) * GRANULE_BYTES;

/** Finds the block that an address is in or beside. */
export class BlockMap {
  /** A page that one block covers holds just that block. */
  private readonly pages: (Block | (Block | undefined)[] | undefined)[] = Array.from({
    length: 2 ** PAGE_SHIFT / 16,
  });

  at(address: number): Block | undefined {
    const page = this.pages[address >>> PAGE_SHIFT];
    return Array.isArray(page) ? page[(address >>> GRANULE_SHIFT) % GRANULES_PER_PAGE] : page;
  }

  assign(from: number, to: number, block: Block | undefined): void {
    const last = to >>> GRANULE_SHIFT;
    for (let granule = from >>> GRANULE_SHIFT; granule < last;) {
      const index = Math.floor(granule / GRANULES_PER_PAGE);
      let first = granule % GRANULES_PER_PAGE;
      const end = Math.min(GRANULES_PER_PAGE, first + last - granule);
      granule += end - first;
      if (end - first === GRANULES_PER_PAGE) {
        this.pages[index] = block;
        continue;
      }
      let page = this.pages[index];
      if (!Array.isArray(page)) {
        page = this.pages[index] = new Array<Block | undefined>(GRANULES_PER_PAGE).fill(page);
      }
      while (first < end) page[first++] = block;
    }
  }
}

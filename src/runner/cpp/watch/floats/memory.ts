import type { FloatType } from '../../../../core/values.ts';
import { meanTheSame, type Constants } from './numerals.ts';
import { unknownShadow, type Shadow } from './shadow.ts';

const PAGE_BITS = 12;
const PAGE_BYTES = 1 << PAGE_BITS;
/** Shadows are kept for the first 2 MiB of floats. */
const MOST_PAGES = 512;
const MOST_VALUES = 50_000;

const indexIn = (address: number): number => (address & (PAGE_BYTES - 1)) >>> 2;

/** The shadows of the floats in memory. The library moves floats unseen, so each is checked against its bits. */
export class ShadowMemory {
  private readonly pages = new Map<number, (Shadow | undefined)[]>();
  /** By stored value. Null if shadows that differ have had it. */
  private readonly values = {
    float: new Map<number, Shadow | null>(),
    double: new Map<number, Shadow | null>(),
  };
  /** Where a value is 0 or 1 by accident, so that the library could write the same bits over it. */
  private readonly roundOnes = new Set<number>();
  private readonly constants: Constants;

  constructor(constants: Constants) {
    this.constants = constants;
  }

  peek(address: number): Shadow | undefined {
    return this.pages.get(address >>> PAGE_BITS)?.[indexIn(address)];
  }

  load(address: number, type: FloatType, stored: number): Shadow {
    const known = this.peek(address);
    if (known && Object.is(known.stored, stored)) return known;
    const found = this.find(type, stored);
    this.put(address, found);
    return found;
  }

  /** For bytes that may not be a float at all. */
  recognize(address: number, type: FloatType, stored: number): Shadow | undefined {
    const known = this.peek(address);
    if (known && Object.is(known.stored, stored)) return known;
    const found = this.find(type, stored);
    return found.site.op === 'unknown' || stored === 0 ? undefined : found;
  }

  store(address: number, type: FloatType, shadow: Shadow): void {
    this.put(address, shadow);
    this.remember(type, shadow);
    if (shadow.off > 0 && (shadow.stored === 0 || shadow.stored === 1) && this.peek(address))
      this.roundOnes.add(address);
  }

  /** The library is about to fill some container. */
  refilling(): void {
    for (const address of this.roundOnes) if (this.peek(address)?.off) this.put(address, undefined);
    this.roundOnes.clear();
  }

  /** For a value that the library may hand back somewhere else. */
  remember(type: FloatType, shadow: Shadow): void {
    const values = this.values[type];
    if (values.size > MOST_VALUES) return;
    const known = values.get(shadow.stored);
    if (known === undefined) values.set(shadow.stored, shadow);
    else if (
      known &&
      known !== shadow &&
      !Number.isNaN(shadow.stored) &&
      !meanTheSame(known, shadow)
    )
      values.set(shadow.stored, null);
  }

  /** By its bits alone. */
  find(type: FloatType, stored: number): Shadow {
    const values = this.values[type];
    const known = values.size > MOST_VALUES ? null : values.get(stored);
    // The library makes whole numbers of its own, which mean just what they are.
    const isTelling =
      known && (known.off === 0 || !Number.isInteger(stored) || Math.abs(stored) > 1);
    if (isTelling && Object.is(known.stored, stored)) return known;
    const constant = known === undefined ? this.constants.find(type, stored) : undefined;
    if (constant) this.remember(type, constant);
    return constant ?? unknownShadow(type, stored);
  }

  /** A source of 0 stands for bytes that are no floats. */
  copy(target: number, source: number, bytes: number): void {
    if (this.pages.size === 0 || (target | source) & 3) return;
    const count = Math.min(bytes, MOST_PAGES * PAGE_BYTES) >>> 2;
    for (let step = 0; step < count; step++) {
      const offset = 4 * (target < source ? step : count - 1 - step);
      this.put(target + offset, source ? this.peek(source + offset) : undefined);
    }
  }

  private put(address: number, shadow: Shadow | undefined): void {
    let page = this.pages.get(address >>> PAGE_BITS);
    if (!page && shadow && this.pages.size < MOST_PAGES)
      this.pages.set(
        address >>> PAGE_BITS,
        (page = new Array<undefined>(PAGE_BYTES / 4).fill(undefined)),
      );
    if (page) page[indexIn(address)] = shadow;
  }
}

import type { GuestMemory } from '../../wasi/index.ts';
import type { Block } from '../memory/blocks.ts';
import type { MemoryChecks } from '../memory/checks.ts';
import { holdsFilling } from '../memory/filling.ts';

const NULL_PAGE_BYTES = 4096;

/** Thrown where an object cannot be read. Its text stands in for the value. */
export class Unreadable {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export const DAMAGED = new Unreadable('(damaged)');

/** Reads the memory behind one value, never outside a live object, and can tell later if it has changed. */
export class Reading {
  readonly memory: GuestMemory;
  /** Whether the value also depends on something that is not in memory. */
  isPartial = false;
  private readonly checks: MemoryChecks;
  /** Pairs of a word's address and what it held. */
  private readonly words: number[] = [];
  private readonly living: Block[] = [];

  constructor(memory: GuestMemory, checks: MemoryChecks) {
    this.memory = memory;
    this.checks = checks;
  }

  get isCurrent(): boolean {
    const { words, living } = this;
    const { view } = this.memory;
    for (let at = 0; at < words.length; at += 2)
      if (view.getInt32(words[at] as number, true) !== words[at + 1]) return false;
    for (const block of living) if (block.ended) return false;
    return !this.isPartial;
  }

  /** The object at an address, which must still exist. Not all memory has one. */
  blockAt(address: number): Block | undefined {
    const block = this.checks.blocks.at(address);
    if (block?.ended) {
      const name =
        block.storage?.variable?.name ?? (block.storage ? 'the temporary' : 'the object');
      throw new Unreadable(`(dangling: ${name} no longer exists)`);
    }
    if (block && block !== this.living.at(-1)) this.living.push(block);
    return block;
  }

  /** How many bytes, up to `most`, can be read from here. */
  roomAt(address: number, most: number): number {
    return Math.min(most, (this.blockAt(address)?.end ?? this.memory.bytes.length) - address);
  }

  /** Gives the view in which to read these bytes. */
  view(address: number, bytes: number): DataView {
    const { view } = this.memory;
    const block = this.blockAt(address);
    const [start, end] = block ? [block.start, block.end] : [NULL_PAGE_BYTES, view.byteLength];
    if (!(address >= start && address + bytes <= end)) throw DAMAGED;
    for (let word = address - (address % 4); word < address + bytes; word += 4)
      this.words.push(word, view.getInt32(word, true));
    return view;
  }

  word(address: number): number {
    return this.view(address, 4).getUint32(address, true);
  }

  bytes(address: number, count: number): Uint8Array {
    if (count > 0) this.view(address, count);
    return this.memory.slice(address, count);
  }

  /** Up to its terminator, or to as much as may be read. */
  cString(address: number, most: number): Uint8Array {
    const room = this.memory.slice(address, Math.max(0, this.roomAt(address, most)));
    const end = room.indexOf(0);
    return this.bytes(address, end < 0 ? room.length : end + 1);
  }

  isUnset(address: number, bytes: number): boolean {
    this.view(address, bytes);
    const block = this.checks.blocks.at(address);
    if (block?.zeroed?.has(address))
      return this.memory.slice(address, bytes).every((byte) => byte === 0);
    if (!holdsFilling(this.memory.bytes, address, bytes)) return false;
    return block ? !this.checks.mayBeMeant(block, address, bytes) : bytes >= 4;
  }
}

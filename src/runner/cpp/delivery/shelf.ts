import type { Bytes, ExpandedToolchain } from './expand.ts';
import { GROUPS, type Group } from './manifest.ts';

/** Keeps the expanded files from one start to the next. Either call may fail, at a cost only in time. */
export interface Shelf {
  read(name: string): Promise<Bytes | undefined>;
  write(name: string, bytes: Bytes): Promise<void>;
}

export interface ShelfAddress {
  /** A folder's URL in a browser, and its path in Node. */
  folder: string;
  /** The `shelfName` of each group of this release. */
  names: Record<Group, string>;
}

export type OpenShelf = (address: ShelfAddress) => Shelf;

const WORDS_AT_A_TIME = 4096;

/** A function of its own, so that the engine optimizes it after a few calls. */
function addWords(sum: number, words: Int32Array, start: number, end: number): number {
  for (let at = start; at < end; at++) {
    const word = words[at] as number;
    // Both steps can be undone, so a change to one word always shows.
    sum = (sum + Math.imul(word ^ (word >>> 15), (at << 1) | 1)) | 0;
  }
  return sum;
}

/** Notices damage, though not forgery. Every start pays for it, and SHA-256 takes far longer. */
function checksum(bytes: Uint8Array): number {
  if (bytes.byteOffset % 4 !== 0) return checksum(new Uint8Array(bytes));
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >>> 2);
  let sum = 0;
  for (let at = 0; at < words.length; at += WORDS_AT_A_TIME) {
    sum = addWords(sum, words, at, Math.min(at + WORDS_AT_A_TIME, words.length));
  }
  const rest = bytes.subarray(words.byteLength);
  return rest.reduce((all, byte) => (all * 257 + byte) >>> 0, sum >>> 0);
}

/** A name that tells the content, so that a file can be checked against it. */
export const shelfName = (group: Group, bytes: Uint8Array): string =>
  `${group}-${bytes.length}-${checksum(bytes).toString(16)}`;

/** The groups that are there and undamaged. */
export async function readShelf(
  shelf: Shelf,
  names: ShelfAddress['names'],
): Promise<Partial<ExpandedToolchain>> {
  const files: Partial<ExpandedToolchain> = {};
  await Promise.all(
    GROUPS.map(async (group) => {
      const bytes = await shelf.read(names[group]).catch(() => undefined);
      if (bytes && shelfName(group, bytes) === names[group]) files[group] = bytes;
    }),
  );
  return files;
}

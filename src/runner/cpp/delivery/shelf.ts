import type { Bytes } from './expand.ts';
import type { Group } from './manifest.ts';

/** Keeps the expanded files from one start to the next. Any call may fail, at a cost only in time. */
export interface Shelf {
  read(name: string): Promise<Bytes | undefined>;
  write(name: string, bytes: Bytes): Promise<void>;
  /** Compiles a file in a way that lets the engine keep the code for the next start. */
  compile?(name: string): Promise<WebAssembly.Module | undefined>;
}

export interface ShelfAddress {
  /** A folder's URL in a browser, and its path in Node. */
  folder: string;
  /** The `shelfName` of each group of this release. */
  names: Record<Group, string>;
  /** A service worker answers requests for the folder's files. */
  isServed?: boolean;
}

export type OpenShelf = (address: ShelfAddress) => Shelf;

const WORDS_AT_A_TIME = 4096;

/** A function of its own, so that the engine optimizes it after a few calls. */
function addWords(sums: Int32Array, words: Int32Array): void {
  let sum = sums[0] as number;
  let sumOfSums = sums[1] as number;
  for (let at = 0; at < words.length; at++) {
    sum = (sum + (words[at] as number)) | 0;
    sumOfSums = (sumOfSums + sum) | 0;
  }
  sums[0] = sum;
  sums[1] = sumOfSums;
}

/** Two running sums, as Fletcher's: quick enough for every start. They notice damage, not forgery. */
function checksum(bytes: Uint8Array): string {
  if (bytes.byteOffset % 4 !== 0) return checksum(new Uint8Array(bytes));
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >>> 2);
  const sums = new Int32Array(2);
  for (let at = 0; at < words.length; at += WORDS_AT_A_TIME) {
    addWords(sums, words.subarray(at, at + WORDS_AT_A_TIME));
  }
  addWords(sums, Int32Array.from(bytes.subarray(words.byteLength)));
  return Array.from(sums, (sum) => (sum >>> 0).toString(16).padStart(8, '0')).join('');
}

/** A name that tells the content, so that a file can be checked against it. */
export const shelfName = (group: Group, bytes: Uint8Array): string =>
  `${group}-${bytes.length}-${checksum(bytes)}`;

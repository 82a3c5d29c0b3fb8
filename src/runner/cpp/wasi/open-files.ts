import { Device, Directory, STANDARD_DEVICES } from './file-system.ts';
import type { Entry, RegularFile } from './file-system.ts';
import type { GuestMemory } from './memory.ts';

export interface FileHost {
  root: Directory;
  /** Returns at most `length` bytes of standard input, and none at its end. */
  readInput(length: number): Uint8Array;
  /** Told of all that is read or written, on any descriptor. */
  onTransfer?(descriptor: number, bytes: Uint8Array): void;
  /** The bytes are only valid during the call. */
  writeOutput(descriptor: 1 | 2, bytes: Uint8Array): void;
  /** Told before files grow or shrink; may throw to end the program. */
  onFileGrowth?(bytes: number): void;
  /** Milliseconds since the epoch, for a file that changes now. Without it every time is 0. */
  fileTime?(): number;
}

export interface OpenFile {
  entry: Entry;
  rights: bigint;
  position: number;
  append: boolean;
  /** A directory's names when its listing began, so that removing one does not shift the rest. */
  listing?: string[];
}

export const ROOT_DESCRIPTOR = 3;
export const RIGHT = { read: 1n << 1n, write: 1n << 6n, all: 2n ** 30n - 1n };
export const APPEND = 1;
const TYPE = { characterDevice: 2, directory: 3, regularFile: 4 };
const SET_MODIFIED = { given: 4, now: 8 };

export function typeOf(entry: Entry): number {
  if (entry instanceof Device) return TYPE.characterDevice;
  return entry instanceof Directory ? TYPE.directory : TYPE.regularFile;
}

/** One process's descriptors, and what the calls on descriptors and on paths share. */
export class OpenFiles extends Map<number, OpenFile> {
  readonly memory: GuestMemory;
  readonly host: FileHost;
  private firstTime: number | undefined;

  constructor(memory: GuestMemory, host: FileHost) {
    super();
    this.memory = memory;
    this.host = host;
    [...STANDARD_DEVICES.map((name) => new Device(name)), host.root].forEach((entry, fd) =>
      this.set(fd, { entry, rights: RIGHT.all, position: 0, append: false }),
    );
  }

  touch(entry: Entry): undefined {
    entry.modified = this.host.fileTime?.();
  }

  resize(file: RegularFile, size: number): undefined {
    if (file instanceof Device) return;
    this.host.onFileGrowth?.(size - file.size);
    file.resize(size);
    this.touch(file);
  }

  setTimes(entry: Entry, nanoseconds: bigint, flags: number): undefined {
    if (flags & SET_MODIFIED.given) entry.modified = Number(nanoseconds / 1000n) / 1000;
    if (flags & SET_MODIFIED.now) this.touch(entry);
  }

  writeStatus(address: number, entry: Entry): undefined {
    const { memory } = this;
    const milliseconds = entry.modified ?? (this.firstTime ??= this.host.fileTime?.() ?? 0);
    const time = BigInt(Math.round(milliseconds * 1000)) * 1000n;
    const size = entry instanceof Directory ? 0 : entry.size;
    const links = 1;
    [0, entry.inode, typeOf(entry), links, size, time, time, time].forEach((field, index) =>
      memory.setU64(address + 8 * index, field),
    );
  }
}

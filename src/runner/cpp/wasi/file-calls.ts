import { Directory, RegularFile, type Entry } from './file-system.ts';
import { ERRNO, type GuestMemory, type SystemCalls } from './memory.ts';

export interface FileHost {
  root: Directory;
  /** Returns at most `length` bytes of standard input, and none at its end. */
  readInput(length: number): Uint8Array;
  /** Takes back the end of what `readInput` gave. */
  unreadInput?(length: number): void;
  /** Told of all that is read or written, on any descriptor. */
  onTransfer?(descriptor: number, bytes: Uint8Array): void;
  /** The bytes are only valid during the call. */
  writeOutput(descriptor: 1 | 2, bytes: Uint8Array): void;
  /** Told before files grow or shrink; may throw to end the program. */
  onFileGrowth?(bytes: number): void;
}

interface OpenFile {
  entry: Entry;
  position: number;
  append: boolean;
}

interface Place {
  parent: Directory;
  name: string;
  entry: Entry | undefined;
}

const ROOT_DESCRIPTOR = 3;
const MAX_OPEN_FILES = 1024;
/** What an empty file or directory counts for, so that endless creation also meets the limit. */
const ENTRY_BYTES = 1024;
const OPEN = { create: 1, directory: 2, exclusive: 4, truncate: 8 };
const APPEND = 1;
const FROM_CURRENT = 1;
const ALL_RIGHTS = 2n ** 30n - 1n;
const TYPE = { characterDevice: 2, directory: 3, regularFile: 4 };

function typeOf(entry: Entry | undefined): number {
  if (!entry) return TYPE.characterDevice;
  return entry instanceof Directory ? TYPE.directory : TYPE.regularFile;
}

/** The WASI preview 1 calls on files, served from memory. */
export function fileCalls(memory: GuestMemory, host: FileHost): SystemCalls {
  const open = new Map<number, OpenFile>();
  open.set(ROOT_DESCRIPTOR, { entry: host.root, position: 0, append: false });
  const isStandard = (fd: number): boolean => fd >= 0 && fd < ROOT_DESCRIPTOR && !open.has(fd);

  function locate(fd: number, address: number, length: number): Place | undefined {
    const base = open.get(fd)?.entry;
    if (!(base instanceof Directory)) return undefined;
    const path = memory.text(address, length).replace(/\/+$/, '');
    const name = path.slice(path.lastIndexOf('/') + 1);
    const parent = base.find(path.slice(0, path.length - name.length));
    return parent instanceof Directory ? { parent, name, entry: parent.find(name) } : undefined;
  }

  function writeStatus(address: number, entry: Entry | undefined): undefined {
    memory.slice(address, 64).fill(0);
    memory.setU64(address + 8, entry?.inode ?? 0);
    memory.setU32(address + 16, typeOf(entry));
    memory.setU64(address + 24, 1);
    memory.setU64(address + 32, entry instanceof RegularFile ? entry.size : 0);
  }

  function readAt(file: RegularFile, position: number, buffers: Uint8Array[]): number {
    let total = 0;
    for (const buffer of buffers) {
      const part = file.bytes.subarray(position + total, position + total + buffer.length);
      buffer.set(part);
      total += part.length;
    }
    return total;
  }

  function resize(file: RegularFile, size: number): undefined {
    host.onFileGrowth?.(size - file.size);
    file.resize(size);
  }

  return {
    fd_prestat_get(fd: number, result: number) {
      if (fd !== ROOT_DESCRIPTOR) return ERRNO.badDescriptor;
      memory.setU32(result, 0);
      return memory.setU32(result + 4, 1);
    },
    fd_prestat_dir_name(_fd: number, address: number) {
      memory.bytes[address] = '/'.charCodeAt(0);
      return 0;
    },
    fd_fdstat_get(fd: number, result: number) {
      const file = open.get(fd);
      if (!file && !isStandard(fd)) return ERRNO.badDescriptor;
      memory.setU64(result, typeOf(file?.entry) | (file?.append ? APPEND << 16 : 0));
      memory.setU64(result + 8, ALL_RIGHTS);
      return memory.setU64(result + 16, ALL_RIGHTS);
    },
    fd_fdstat_set_flags(fd: number, flags: number) {
      const file = open.get(fd);
      if (file) file.append = (flags & APPEND) !== 0;
      return 0;
    },
    fd_filestat_get(fd: number, result: number) {
      if (!open.has(fd) && !isStandard(fd)) return ERRNO.badDescriptor;
      return writeStatus(result, open.get(fd)?.entry);
    },
    fd_filestat_set_size(fd: number, size: bigint) {
      const entry = open.get(fd)?.entry;
      return entry instanceof RegularFile ? resize(entry, Number(size)) : ERRNO.badDescriptor;
    },
    fd_filestat_set_times: () => 0,
    path_filestat_set_times: () => 0,
    fd_sync: () => 0,
    fd_close: (fd: number) => (open.delete(fd) || isStandard(fd) ? 0 : ERRNO.badDescriptor),
    fd_renumber(from: number, to: number) {
      const file = open.get(from);
      if (!file) return ERRNO.badDescriptor;
      open.delete(from);
      open.set(to, file);
      return 0;
    },
    fd_read(fd: number, vector: number, count: number, result: number) {
      const buffers = memory.buffers(vector, count);
      const file = open.get(fd);
      if (!file) {
        if (fd !== 0) return ERRNO.badDescriptor;
        const buffer = buffers.find(({ length }) => length > 0);
        const bytes = buffer ? host.readInput(buffer.length) : new Uint8Array();
        buffer?.set(bytes);
        host.onTransfer?.(fd, bytes);
        return memory.setU32(result, bytes.length);
      }
      if (file.entry instanceof Directory) return ERRNO.isDirectory;
      const total = readAt(file.entry, file.position, buffers);
      host.onTransfer?.(fd, file.entry.bytes.subarray(file.position, file.position + total));
      file.position += total;
      return memory.setU32(result, total);
    },
    fd_pread(fd: number, vector: number, count: number, position: bigint, result: number) {
      const entry = open.get(fd)?.entry;
      if (!(entry instanceof RegularFile)) return ERRNO.badDescriptor;
      return memory.setU32(result, readAt(entry, Number(position), memory.buffers(vector, count)));
    },
    fd_write(fd: number, vector: number, count: number, result: number) {
      const file = open.get(fd);
      let total = 0;
      for (const buffer of memory.buffers(vector, count)) {
        if (buffer.length === 0) continue;
        if (file?.entry instanceof RegularFile) {
          if (file.append) file.position = file.entry.size;
          resize(file.entry, Math.max(file.entry.size, file.position + buffer.length));
          file.entry.write(file.position, buffer);
          file.position += buffer.length;
        } else if (fd === 1 || fd === 2) host.writeOutput(fd, buffer);
        else return ERRNO.badDescriptor;
        host.onTransfer?.(fd, buffer);
        total += buffer.length;
      }
      return memory.setU32(result, total);
    },
    fd_seek(fd: number, offset: bigint, whence: number, result: number) {
      const file = open.get(fd);
      // `fflush(stdin)` drops what it has read ahead, whether or not it can seek back over it.
      if (!file && fd === 0 && whence === FROM_CURRENT && offset < 0n)
        host.unreadInput?.(-Number(offset));
      if (!file) return ERRNO.notSeekable;
      const size = file.entry instanceof RegularFile ? file.entry.size : 0;
      const position = ([0, file.position, size][whence] ?? NaN) + Number(offset);
      if (!(position >= 0)) return ERRNO.invalid;
      file.position = position;
      return memory.setU64(result, position);
    },
    fd_tell(fd: number, result: number) {
      const file = open.get(fd);
      return file ? memory.setU64(result, file.position) : ERRNO.notSeekable;
    },
    fd_readdir(fd: number, address: number, length: number, cookie: bigint, result: number) {
      const directory = open.get(fd)?.entry;
      if (!(directory instanceof Directory)) return ERRNO.notDirectory;
      let used = 0;
      let next = cookie;
      for (const [name, entry] of [...directory.entries].slice(Number(cookie))) {
        if (used === length) break;
        const nameBytes = new TextEncoder().encode(name);
        const record = new Uint8Array(24 + nameBytes.length);
        const view = new DataView(record.buffer);
        view.setBigUint64(0, ++next, true);
        view.setBigUint64(8, BigInt(entry.inode), true);
        view.setUint32(16, nameBytes.length, true);
        view.setUint8(20, typeOf(entry));
        record.set(nameBytes, 24);
        const part = record.subarray(0, length - used);
        memory.slice(address + used, part.length).set(part);
        used += part.length;
      }
      return memory.setU32(result, used);
    },
    path_open(
      fd: number,
      _lookup: number,
      address: number,
      length: number,
      how: number,
      rights: bigint,
      _inherited: bigint,
      flags: number,
      result: number,
    ) {
      const place = locate(fd, address, length);
      if (!place || (!place.entry && !(how & OPEN.create))) return ERRNO.noEntry;
      if (place.entry && how & OPEN.exclusive) return ERRNO.exists;
      if (open.size >= MAX_OPEN_FILES) return ERRNO.tooManyOpenFiles;
      if (!place.entry) host.onFileGrowth?.(ENTRY_BYTES);
      const entry = place.entry ?? place.parent.add(place.name, new RegularFile());
      if (entry instanceof Directory) {
        const writeRight = 1n << 6n;
        if (rights & writeRight && !(how & OPEN.directory)) return ERRNO.isDirectory;
      } else if (how & OPEN.directory) return ERRNO.notDirectory;
      else if (how & OPEN.truncate || !place.entry) resize(entry, 0);
      let opened = ROOT_DESCRIPTOR + 1;
      while (open.has(opened)) opened++;
      open.set(opened, { entry, position: 0, append: (flags & APPEND) !== 0 });
      return memory.setU32(result, opened);
    },
    path_filestat_get(fd: number, _flags: number, address: number, length: number, result: number) {
      const entry = locate(fd, address, length)?.entry;
      return entry ? writeStatus(result, entry) : ERRNO.noEntry;
    },
    path_readlink: (fd: number, address: number, length: number) =>
      locate(fd, address, length)?.entry ? ERRNO.invalid : ERRNO.noEntry,
    path_create_directory(fd: number, address: number, length: number) {
      const place = locate(fd, address, length);
      if (!place) return ERRNO.noEntry;
      if (place.entry) return ERRNO.exists;
      host.onFileGrowth?.(ENTRY_BYTES);
      place.parent.add(place.name, new Directory());
      return 0;
    },
    path_remove_directory(fd: number, address: number, length: number) {
      const place = locate(fd, address, length);
      if (!place?.entry) return ERRNO.noEntry;
      if (!(place.entry instanceof Directory)) return ERRNO.notDirectory;
      if (place.entry.entries.size > 0) return ERRNO.notEmpty;
      if (!place.parent.entries.delete(place.name)) return ERRNO.invalid;
      host.onFileGrowth?.(-ENTRY_BYTES);
      return 0;
    },
    path_unlink_file(fd: number, address: number, length: number) {
      const place = locate(fd, address, length);
      if (!place?.entry) return ERRNO.noEntry;
      if (place.entry instanceof Directory) return ERRNO.isDirectory;
      place.parent.entries.delete(place.name);
      host.onFileGrowth?.(-ENTRY_BYTES - place.entry.size);
      return 0;
    },
    path_rename(fd: number, from: number, length: number, toFd: number, to: number, size: number) {
      const source = locate(fd, from, length);
      const target = locate(toFd, to, size);
      if (!source?.entry || !target) return ERRNO.noEntry;
      if (target.entry instanceof Directory && target.entry.entries.size > 0) return ERRNO.notEmpty;
      for (let above = target.parent; above !== above.parent; above = above.parent) {
        if (above === source.entry) return ERRNO.invalid;
      }
      if (!source.parent.entries.delete(source.name)) return ERRNO.invalid;
      if (source.entry instanceof RegularFile) source.entry.resize(source.entry.size);
      target.parent.add(target.name, source.entry);
      return 0;
    },
  };
}

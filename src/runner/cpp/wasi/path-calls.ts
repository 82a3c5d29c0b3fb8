import { Directory, RegularFile, type Entry } from './file-system.ts';
import { ERRNO, type SystemCalls } from './memory.ts';
import { APPEND, RIGHT, ROOT_DESCRIPTOR, type OpenFiles } from './open-files.ts';

interface Place {
  parent: Directory;
  name: string;
  entry: Entry | undefined;
  /** Whether the path ends in a slash, which only a directory's may. */
  hasSlash: boolean;
}

const MAX_OPEN_FILES = 1024;
const MAX_NAME_LENGTH = 255;
/** What an empty file or directory counts for, so that endless creation also meets the limit. */
const ENTRY_BYTES = 1024;
const OPEN = { create: 1, directory: 2, exclusive: 4, truncate: 8 };
const OWNER_MAY = { read: 0o400, write: 0o200 };

const isDots = ({ name }: Place): boolean => name === '.' || name === '..';
const isLocked = ({ permissions }: Entry): boolean => !(permissions & OWNER_MAY.write);

function contains(outer: Entry | undefined, inner: Directory): boolean {
  return outer === inner || (inner.parent !== inner && contains(outer, inner.parent));
}

function existing({ entry, hasSlash }: Place): Entry | number {
  if (!entry) return ERRNO.noEntry;
  return hasSlash && !(entry instanceof Directory) ? ERRNO.notDirectory : entry;
}

function whyNotOpened(place: Place, how: number, rights: bigint): number | undefined {
  const creates = (how & OPEN.create) !== 0;
  if (creates && place.hasSlash && !isDots(place)) return ERRNO.isDirectory;
  if (creates && !place.entry) return isLocked(place.parent) ? ERRNO.access : undefined;
  if (creates && how & OPEN.exclusive) return ERRNO.exists;
  const entry = existing(place);
  if (typeof entry === 'number') return entry;
  const writes = (rights & RIGHT.write) !== 0n || (how & OPEN.truncate) !== 0;
  if (how & OPEN.directory) return entry instanceof Directory ? undefined : ERRNO.notDirectory;
  if (entry instanceof Directory && (creates || writes)) return ERRNO.isDirectory;
  const needed = (writes ? OWNER_MAY.write : 0) | (rights & RIGHT.read ? OWNER_MAY.read : 0);
  return (entry.permissions & needed) === needed ? undefined : ERRNO.access;
}

function whyNotRenamed(source: Place, target: Place): number | undefined {
  if (isDots(source) || isDots(target)) return ERRNO.busy;
  if (!source.entry) return ERRNO.noEntry;
  const movesDirectory = source.entry instanceof Directory;
  if (!movesDirectory && (source.hasSlash || target.hasSlash)) return ERRNO.notDirectory;
  if (contains(source.entry, target.parent)) return ERRNO.invalid;
  if (contains(target.entry, source.parent)) return ERRNO.notEmpty;
  if (isLocked(source.parent) || isLocked(target.parent)) return ERRNO.access;
  if (!target.entry || target.entry === source.entry) return undefined;
  if (!(target.entry instanceof Directory)) return movesDirectory ? ERRNO.notDirectory : undefined;
  if (!movesDirectory) return ERRNO.isDirectory;
  return target.entry.entries.size > 0 ? ERRNO.notEmpty : undefined;
}

/** The WASI preview 1 calls on paths. Each fails with the error number that Linux gives. */
export function pathCalls(files: OpenFiles): SystemCalls {
  const { memory, host } = files;

  function at(
    [fd, address, length]: [number, number, number],
    call: (place: Place) => number | undefined,
  ): number | undefined {
    let entry = files.get(fd)?.entry;
    if (!entry) return ERRNO.badDescriptor;
    const path = memory.text(address, length);
    if (path === '') return ERRNO.noEntry;
    let [parent, name] = [host.root, '.'];
    for (name of path.match(/[^/]+/g) ?? ['.']) {
      if (!(entry instanceof Directory)) return entry ? ERRNO.notDirectory : ERRNO.noEntry;
      if (name.length > MAX_NAME_LENGTH) return ERRNO.nameTooLong;
      parent = entry;
      entry = parent.find(name);
    }
    return call({ parent, name, entry, hasSlash: path.endsWith('/') });
  }

  const atEntry = (
    path: [number, number, number],
    call: (entry: Entry, place: Place) => number | undefined,
  ): number | undefined =>
    at(path, (place) => {
      const entry = existing(place);
      return typeof entry === 'number' ? entry : call(entry, place);
    });

  function create<Made extends Entry>({ parent, name }: Place, entry: Made): Made {
    host.onFileGrowth?.(ENTRY_BYTES);
    files.touch(parent);
    files.touch(entry);
    return parent.add(name, entry);
  }

  function remove({ parent, name, entry }: Place): number {
    if (isLocked(parent)) return ERRNO.access;
    parent.entries.delete(name);
    files.touch(parent);
    host.onFileGrowth?.(-ENTRY_BYTES - (entry instanceof RegularFile ? entry.size : 0));
    return 0;
  }

  return {
    path_open: (
      fd: number,
      _lookup: number,
      path: number,
      length: number,
      how: number,
      rights: bigint,
      _inherited: bigint,
      flags: number,
      result: number,
    ) =>
      at([fd, path, length], (place) => {
        const refusal = whyNotOpened(place, how, rights);
        if (refusal) return refusal;
        if (files.size >= MAX_OPEN_FILES) return ERRNO.tooManyOpenFiles;
        const entry = place.entry ?? create(place, new RegularFile());
        if (entry instanceof RegularFile && (how & OPEN.truncate || !place.entry))
          files.resize(entry, 0);
        let opened = ROOT_DESCRIPTOR + 1;
        while (files.has(opened)) opened++;
        files.set(opened, { entry, rights, position: 0, append: (flags & APPEND) !== 0 });
        return memory.setU32(result, opened);
      }),
    path_filestat_get: (fd: number, _lookup: number, path: number, length: number, to: number) =>
      atEntry([fd, path, length], (entry) => files.writeStatus(to, entry)),
    path_filestat_set_times: (
      fd: number,
      _lookup: number,
      path: number,
      length: number,
      _accessed: bigint,
      modified: bigint,
      flags: number,
    ) => atEntry([fd, path, length], (entry) => files.setTimes(entry, modified, flags)),
    /** Ours, for toolchain/runtime/files.cpp. An empty path means the descriptor itself. */
    path_permissions_get: (fd: number, path: number, length: number, result: number) =>
      length === 0
        ? memory.setU32(result, files.get(fd)?.entry.permissions ?? 0)
        : atEntry([fd, path, length], ({ permissions }) => memory.setU32(result, permissions)),
    path_readlink: (fd: number, path: number, length: number) =>
      atEntry([fd, path, length], () => ERRNO.invalid),
    path_create_directory: (fd: number, path: number, length: number) =>
      at([fd, path, length], (place) => {
        if (place.entry) return ERRNO.exists;
        if (isLocked(place.parent)) return ERRNO.access;
        create(place, new Directory());
        return 0;
      }),
    path_remove_directory: (fd: number, path: number, length: number) =>
      atEntry([fd, path, length], (entry, place) => {
        if (!(entry instanceof Directory)) return ERRNO.notDirectory;
        if (place.name === '.') return ERRNO.invalid;
        return entry.entries.size > 0 || isDots(place) ? ERRNO.notEmpty : remove(place);
      }),
    path_unlink_file: (fd: number, path: number, length: number) =>
      atEntry([fd, path, length], (entry, place) =>
        entry instanceof Directory ? ERRNO.isDirectory : remove(place),
      ),
    path_rename: (fd: number, from: number, length: number, toFd: number, to: number, n: number) =>
      at([fd, from, length], (source) =>
        at([toFd, to, n], (target) => {
          const { entry } = source;
          const refusal = whyNotRenamed(source, target);
          if (refusal || !entry || entry === target.entry) return refusal;
          if (target.entry) remove(target);
          source.parent.entries.delete(source.name);
          // Under its new name it counts as written.
          if (entry instanceof RegularFile) entry.resize(entry.size);
          target.parent.add(target.name, entry);
          for (const { parent } of [source, target]) files.touch(parent);
          return 0;
        }),
      ),
  };
}

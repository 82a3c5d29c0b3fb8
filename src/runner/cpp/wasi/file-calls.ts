import { Device, Directory, type RegularFile } from './file-system.ts';
import { ERRNO, type SystemCalls } from './memory.ts';
import { APPEND, RIGHT, ROOT_DESCRIPTOR, typeOf } from './open-files.ts';
import type { OpenFile, OpenFiles } from './open-files.ts';

const FROM_CURRENT = 1;
const DIRENT_BYTES = 24;

function readAt(file: RegularFile, position: number, buffers: Uint8Array[]): number {
  let total = 0;
  for (const buffer of buffers) {
    const part = file.bytes.subarray(position + total, position + total + buffer.length);
    buffer.set(part);
    total += part.length;
  }
  return total;
}

/** The WASI preview 1 calls on descriptors, served from memory. */
export function fileCalls(files: OpenFiles): SystemCalls {
  const { memory, host } = files;

  /** Makes a call that needs an open descriptor with these rights. */
  const onFile =
    <Rest extends unknown[]>(
      rights: bigint,
      call: (file: OpenFile, fd: number, ...rest: Rest) => number | undefined,
    ) =>
    (fd: number, ...rest: Rest): number | undefined => {
      const file = files.get(fd);
      return file && (file.rights & rights) === rights
        ? call(file, fd, ...rest)
        : ERRNO.badDescriptor;
    };

  function seek(
    file: OpenFile,
    offset: bigint,
    whence: number,
    result: number,
  ): number | undefined {
    const { entry } = file;
    if (entry instanceof Device)
      return entry.name.startsWith('std') ? ERRNO.notSeekable : memory.setU64(result, 0);
    const size = entry instanceof Directory ? 0 : entry.size;
    const position = ([0, file.position, size][whence] ?? NaN) + Number(offset);
    if (!(position >= 0)) return ERRNO.invalid;
    return memory.setU64(result, (file.position = position));
  }

  function writeAt(file: RegularFile, position: number, bytes: Uint8Array): number {
    files.resize(file, Math.max(file.size, position + bytes.length));
    file.write(position, bytes);
    return position + bytes.length;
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
    fd_fdstat_get: onFile(0n, ({ entry, append, rights }, _fd, result: number) => {
      memory.setU64(result, typeOf(entry) | (append ? APPEND << 16 : 0));
      memory.setU64(result + 8, rights);
      return memory.setU64(result + 16, RIGHT.all);
    }),
    fd_fdstat_set_flags: onFile(0n, (file, _fd, flags: number) => {
      file.append = (flags & APPEND) !== 0;
      return 0;
    }),
    fd_filestat_get: onFile(0n, ({ entry }, _fd, result: number) =>
      files.writeStatus(result, entry),
    ),
    fd_filestat_set_size: onFile(0n, ({ entry, rights }, _fd, size: bigint) =>
      entry instanceof Directory || !(rights & RIGHT.write)
        ? ERRNO.invalid
        : files.resize(entry, Number(size)),
    ),
    fd_filestat_set_times: onFile(
      0n,
      ({ entry }, _fd, _accessed: bigint, modified: bigint, flags: number) =>
        files.setTimes(entry, modified, flags),
    ),
    /** Ours, for toolchain/runtime/files.cpp. */
    fd_permissions_set: onFile(0n, ({ entry }, _fd, bits: number) => {
      entry.permissions = bits & 0o7777;
      return 0;
    }),
    fd_sync: onFile(0n, () => 0),
    fd_datasync: onFile(0n, () => 0),
    fd_close: (fd: number) => (files.delete(fd) ? 0 : ERRNO.badDescriptor),
    fd_renumber: onFile(0n, (file, from, to: number) => {
      files.delete(from);
      files.set(to, file);
      return 0;
    }),
    fd_read: onFile(RIGHT.read, (file, fd, vector: number, count: number, result: number) => {
      const { entry, position } = file;
      if (entry instanceof Directory) return ERRNO.isDirectory;
      const buffers = memory.buffers(vector, count);
      let bytes: Uint8Array;
      if (entry instanceof Device && entry.name === 'stdin') {
        const buffer = buffers.find(({ length }) => length > 0);
        bytes = buffer ? host.readInput(buffer.length) : new Uint8Array();
        buffer?.set(bytes);
      } else {
        file.position += readAt(entry, position, buffers);
        bytes = entry.bytes.subarray(position, file.position);
      }
      host.onTransfer?.(fd, bytes);
      return memory.setU32(result, bytes.length);
    }),
    fd_pread: onFile(
      RIGHT.read,
      ({ entry }, _fd, vector: number, count: number, position: bigint, result: number) =>
        entry instanceof Directory
          ? ERRNO.isDirectory
          : memory.setU32(result, readAt(entry, Number(position), memory.buffers(vector, count))),
    ),
    fd_write: onFile(RIGHT.write, (file, fd, vector: number, count: number, result: number) => {
      const { entry } = file;
      if (entry instanceof Directory) return ERRNO.badDescriptor;
      let total = 0;
      for (const buffer of memory.buffers(vector, count)) {
        if (buffer.length === 0) continue;
        if (!(entry instanceof Device))
          file.position = writeAt(entry, file.append ? entry.size : file.position, buffer);
        else if (entry.name === 'full') return ERRNO.noSpace;
        else if (entry.name === 'stdin') return ERRNO.badDescriptor;
        else if (entry.name !== 'null') host.writeOutput(entry.name === 'stdout' ? 1 : 2, buffer);
        host.onTransfer?.(fd, buffer);
        total += buffer.length;
      }
      return memory.setU32(result, total);
    }),
    fd_seek: onFile(0n, (file, _fd, offset: bigint, whence: number, result: number) =>
      seek(file, offset, whence, result),
    ),
    fd_tell: onFile(0n, (file, _fd, result: number) => seek(file, 0n, FROM_CURRENT, result)),
    fd_readdir: onFile(
      0n,
      (file, _fd, address: number, length: number, cookie: bigint, result: number) => {
        const directory = file.entry;
        if (!(directory instanceof Directory)) return ERRNO.notDirectory;
        if (cookie === 0n || !file.listing) file.listing = ['.', '..', ...directory.entries.keys()];
        let used = 0;
        for (let index = Number(cookie); index < file.listing.length && used < length; index++) {
          const name = file.listing[index] as string;
          const entry = directory.find(name);
          if (!entry) continue;
          const nameBytes = new TextEncoder().encode(name);
          const record = new Uint8Array(DIRENT_BYTES + nameBytes.length);
          const view = new DataView(record.buffer);
          view.setBigUint64(0, BigInt(index + 1), true);
          view.setBigUint64(8, BigInt(entry.inode), true);
          view.setUint32(16, nameBytes.length, true);
          view.setUint8(20, typeOf(entry));
          record.set(nameBytes, DIRENT_BYTES);
          const part = record.subarray(0, length - used);
          memory.slice(address + used, part.length).set(part);
          used += part.length;
        }
        return memory.setU32(result, used);
      },
    ),
  };
}

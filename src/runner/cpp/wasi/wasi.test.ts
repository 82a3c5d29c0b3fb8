/** Calls the imports as a module would. Numbers and layouts are those of WASI preview 1. */
import { describe, expect, test, vi } from 'vitest';
import { Directory, GuestMemory, wasiImports, type WasiHost } from './index.ts';

const [BADF, EXIST, INVAL, ISDIR, MFILE, NOENT, NOSYS, NOTDIR, NOTEMPTY, SPIPE] = [
  8, 20, 28, 31, 33, 44, 52, 54, 55, 70,
];
const ACCES = 2;
const [CREATE, DIRECTORY, EXCLUSIVE, TRUNCATE] = [1, 2, 4, 8];
const [SET, CURRENT, END] = [0, 1, 2];
const [READ, READ_WRITE] = [2n, 2n | 64n];
const ROOT = 3;
/** Where each call leaves its result. */
const OUT = 64;

function start(files: Record<string, string | Uint8Array> = {}, overrides: Partial<WasiHost> = {}) {
  const root = new Directory();
  for (const [path, content] of Object.entries(files)) root.put(path, content);
  const pages = new WebAssembly.Memory({ initial: 1 });
  const memory = new GuestMemory();
  memory.attach(pages);
  const host = {
    root,
    args: [],
    now: () => 0,
    readInput: vi.fn(),
    writeOutput: vi.fn(),
    sleep: vi.fn(),
    fillRandom: vi.fn(),
    exit: vi.fn(),
    ...overrides,
  };
  const imports = wasiImports(memory, host as WasiHost) as Record<
    string,
    (...args: unknown[]) => number | undefined
  >;

  let free = 1024;
  const allocate = (size: number) => (free += size) - size;
  const place = (text: string) => {
    const bytes = Buffer.from(text);
    memory.bytes.set(bytes, free);
    return [allocate(bytes.length), bytes.length] as const;
  };
  /** A string becomes an address and a length. Returns the error number. */
  const call = (name: string, ...args: unknown[]) =>
    imports[name]!(...args.flatMap((arg) => (typeof arg === 'string' ? place(arg) : [arg]))) ?? 0;
  const u32 = (address = OUT) => memory.view.getUint32(address, true);
  const u64 = (address = OUT) => memory.view.getBigUint64(address, true);
  const ok = (name: string, ...args: unknown[]) => (
    expect(call(name, ...args, OUT)).toBe(0),
    u32()
  );
  const vector = (buffers: (readonly [number, number])[]) => {
    const address = allocate(8 * buffers.length);
    buffers.flat().forEach((value, index) => memory.setU32(address + 4 * index, value));
    return [address, buffers.length];
  };
  const opening = (path: string, how = 0, rights = READ_WRITE, flags = 0) => [
    ROOT,
    0,
    path,
    how,
    rights,
    0n,
    flags,
  ];
  return {
    ...{ host, pages, memory, allocate, call, ok, u32, u64 },
    text: (path: string) => root.read(path) && Buffer.from(root.read(path)!).toString(),
    open: (...args: Parameters<typeof opening>) => ok('path_open', ...opening(...args)),
    openError: (...args: Parameters<typeof opening>) => call('path_open', ...opening(...args), OUT),
    write: (fd: number, ...texts: string[]) => ok('fd_write', fd, ...vector(texts.map(place))),
    read(fd: number, sizes: number[], position?: bigint) {
      const first = free;
      const buffers = vector(sizes.map((size) => [allocate(size), size]));
      const count =
        position === undefined
          ? ok('fd_read', fd, ...buffers)
          : ok('fd_pread', fd, ...buffers, position);
      return memory.text(first, count);
    },
  };
}

describe('files', () => {
  test('the root is the one directory that is open from the start', () => {
    const { call, u32, memory } = start();
    expect([call('fd_prestat_get', ROOT, OUT), u32(), u32(OUT + 4)]).toEqual([0, 0, 1]);
    expect([call('fd_prestat_dir_name', ROOT, OUT, 1), memory.text(OUT, 1)]).toEqual([0, '/']);
    expect(call('fd_prestat_get', ROOT + 1, OUT)).toBe(BADF);
  });

  test('reads fill each buffer in turn, and each descriptor keeps its place', () => {
    const { open, read } = start({ 'data/größe': 'abcdefg' });
    const [one, other] = [open('data/größe'), open('./data/../data/größe')];
    expect(read(one, [2, 0, 3])).toBe('abcde');
    expect(read(one, [2], 1n)).toBe('bc');
    expect([read(other, [1]), read(one, [9]), read(one, [9])]).toEqual(['a', 'fg', '']);
  });

  test('writes overwrite, append or follow a truncation', () => {
    const { open, write, text, ok } = start({ a: 'abcdef' });
    expect(write(open('a'), 'X', '', 'YZ')).toBe(3);
    expect(text('a')).toBe('XYZdef');
    const appending = open('a', 0, READ_WRITE, 1);
    ok('fd_seek', appending, 0n, SET);
    write(appending, '!');
    expect(text('a')).toBe('XYZdef!');
    write(open('a', TRUNCATE), 'new');
    expect(text('a')).toBe('new');
  });

  test('a gap reads as zeros, even where the file was once longer', () => {
    const { open, write, text, ok } = start();
    const fd = open('a', CREATE);
    write(fd, 'abcdef');
    ok('fd_filestat_set_size', fd, 1n);
    ok('fd_seek', fd, 3n, SET);
    write(fd, 'z');
    expect(text('a')).toBe('a\0\0z');
  });

  test('the bytes that a file was given are never changed', () => {
    const given = Buffer.from('abc');
    const { open, write, text } = start({ a: given });
    write(open('a'), 'X');
    expect([text('a'), given.toString()]).toEqual(['Xbc', 'abc']);
  });

  test('seeks count from the start, the position or the end, and not to before the start', () => {
    const { open, ok, call } = start({ a: '0123456789' });
    const fd = open('a');
    const seek = (offset: bigint, whence: number) => ok('fd_seek', fd, offset, whence);
    expect([seek(4n, SET), seek(-1n, CURRENT), seek(-2n, END)]).toEqual([4, 3, 8]);
    expect([call('fd_seek', fd, -9n, CURRENT, OUT), ok('fd_tell', fd)]).toEqual([INVAL, 8]);
    expect(call('fd_seek', 1, 0n, SET, OUT)).toBe(SPIPE);
  });

  test('a status has the inode, type and size', () => {
    const { open, ok, u64, memory } = start({ 'd/a': 'abc' });
    const status = (...args: [string, ...unknown[]]) => (
      ok(...args),
      [u64(OUT + 8), memory.bytes[OUT + 16], u64(OUT + 32)]
    );
    const [inode, ...rest] = status('path_filestat_get', ROOT, 0, 'd/a');
    expect(rest).toEqual([4, 3n]);
    expect(status('fd_filestat_get', open('d/a'))).toEqual([inode, 4, 3n]);
    const [otherInode, type] = status('path_filestat_get', ROOT, 0, 'd');
    expect([otherInode === inode, type]).toEqual([false, 3]);
  });

  test.each([
    ['missing', 0, NOENT],
    ['missing/a', CREATE, NOENT],
    ['d/a', CREATE | EXCLUSIVE, EXIST],
    ['d/a', DIRECTORY, NOTDIR],
    ['d', 0, ISDIR],
    ['', 0, NOENT],
    ['d/a/', 0, NOTDIR],
    ['d/a/x', CREATE, NOTDIR],
  ])('opening %s with flags %d gives error %d', (path, how, errno) => {
    expect(start({ 'd/a': '' }).openError(path, how)).toBe(errno);
  });

  test('permissions are kept, and bind as they do for an ordinary user', () => {
    const { open, openError, call, ok } = start({ 'd/a': '' });
    expect(ok('path_permissions_get', ROOT, 'd/a')).toBe(0o644);
    call('fd_permissions_set', open('d/a'), 0o400);
    expect([openError('d/a'), openError('d/a', 0, READ)]).toEqual([ACCES, 0]);
    call('fd_permissions_set', open('d', DIRECTORY, READ), 0o500);
    expect([openError('d/b', CREATE), call('path_unlink_file', ROOT, 'd/a')]).toEqual([
      ACCES,
      ACCES,
    ]);
  });

  test('descriptors run out, and a closed one is used again', () => {
    const { open, openError, call } = start({ a: '' });
    const first = open('a');
    const errors = new Set(Array.from({ length: 1100 }, () => openError('a')));
    expect([...errors]).toEqual([0, MFILE]);
    expect([call('fd_close', first), call('fd_close', first)]).toEqual([0, BADF]);
    expect(call('fd_read', first, 0, 0, OUT)).toBe(BADF);
    expect(open('a')).toBe(first);
  });

  test('the host hears of growth in time to stop it, and of space that is freed', () => {
    let used = 0;
    const onFileGrowth = (bytes: number) => {
      if (used + bytes > 5000) throw new Error('full');
      used += bytes;
    };
    const { open, write, text, call } = start({}, { onFileGrowth });
    const fd = open('a', CREATE);
    write(fd, 'abc');
    expect(() => call('fd_filestat_set_size', fd, 2n ** 40n)).toThrow('full');
    expect(text('a')).toBe('abc');
    call('fd_close', fd);
    call('path_unlink_file', ROOT, 'a');
    expect(used).toBe(0);
  });
});

describe('directories', () => {
  test.each([
    ['path_create_directory', 'd', EXIST],
    ['path_create_directory', 'missing/d', NOENT],
    ['path_remove_directory', 'd', NOTEMPTY],
    ['path_remove_directory', 'd/a', NOTDIR],
    ['path_unlink_file', 'd', ISDIR],
    ['path_unlink_file', 'missing', NOENT],
  ])('%s of %s gives error %d', (name, path, errno) => {
    expect(start({ 'd/a': '' }).call(name, ROOT, path)).toBe(errno);
  });

  test('one is made, moved with its files, but not into itself, and removed', () => {
    const { call, text, host } = start({ 'd/a': 'kept' });
    expect(call('path_create_directory', ROOT, 'e')).toBe(0);
    expect(call('path_rename', ROOT, 'd', ROOT, 'e/f')).toBe(0);
    expect([text('d/a'), text('e/f/../f/a')]).toEqual([undefined, 'kept']);
    expect(call('path_rename', ROOT, 'e', ROOT, 'e/f/g')).toBe(INVAL);
    expect(call('path_unlink_file', ROOT, 'e/f/a')).toBe(0);
    for (const path of ['e/f', 'e']) expect(call('path_remove_directory', ROOT, path)).toBe(0);
    expect(host.root.entries.size).toBe(0);
  });

  test('a listing goes on from a cookie when the buffer is too small', () => {
    const { open, ok, allocate, memory, u32, u64 } = start({
      'd/one': '',
      'd/two/x': '',
      'd/é': '',
    });
    const [fd, size, buffer] = [open('d', DIRECTORY, READ), 30, allocate(30)];
    const types: Record<string, number | undefined> = {};
    for (let cookie = 0n; ok('fd_readdir', fd, buffer, size, cookie) > 0; cookie = u64(buffer)) {
      expect(u32()).toBeLessThanOrEqual(size);
      types[memory.text(buffer + 24, u32(buffer + 16))] = memory.bytes[buffer + 20];
    }
    expect(types).toMatchObject({ one: 4, two: 3, é: 4 });
  });
});

describe('the process', () => {
  test('reads and writes its standard streams through the host, also after its memory grows', () => {
    const written: string[] = [];
    const { read, write, pages } = start(
      {},
      {
        readInput: (length) => Buffer.from('typed').subarray(0, length),
        writeOutput: (fd, bytes) => written.push(`${fd}:${Buffer.from(bytes)}`),
      },
    );
    expect(read(0, [0, 3])).toBe('typ');
    pages.grow(1);
    write(1, 'out');
    write(2, 'error');
    expect(written).toEqual(['1:out', '2:error']);
  });

  test('can send its output to a file, as freopen does', () => {
    const { open, call, write, text, host } = start();
    expect(call('fd_renumber', open('log', CREATE), 1)).toBe(0);
    write(1, 'moved');
    expect(text('log')).toBe('moved');
    expect(host.writeOutput).not.toHaveBeenCalled();
  });

  test('gets its arguments as UTF-8', () => {
    const { call, u32, memory, allocate } = start({}, { args: ['main', 'é', ''] });
    expect([call('args_sizes_get', OUT, OUT + 4), u32(), u32(OUT + 4)]).toEqual([0, 3, 9]);
    call('args_get', OUT, allocate(9));
    expect([0, 4, 8].map((at) => memory.cString(u32(OUT + at)))).toEqual(['main', 'é', '']);
  });

  test('has clocks in nanoseconds, and sleeps for a time or until one', () => {
    let now = 1_700_000_000_000;
    const { ok, u64, memory, allocate, host } = start({}, { now: () => now });
    const clock = (id: number) => (ok('clock_time_get', id, 0n), u64());
    const before = clock(1);
    now += 1.5;
    expect([clock(0), clock(1) - before]).toEqual([1_700_000_000_001_500_000n, 1_500_000n]);

    const [subscription, event] = [allocate(48), allocate(32)];
    memory.setU64(subscription, 77);
    memory.setU32(subscription + 16, 1);
    for (const [absolute, timeout] of [
      [0, 20_000_000n],
      [1, clock(1) + 5_000_000n],
    ] as const) {
      memory.setU64(subscription + 24, timeout);
      memory.setU32(subscription + 40, absolute);
      expect([ok('poll_oneoff', subscription, event, 1), u64(event)]).toEqual([1, 77n]);
    }
    expect(vi.mocked(host.sleep).mock.calls).toEqual([[20], [5]]);
  });

  test('takes random bytes and its end from the host, and has no network', () => {
    const { call, u32, host } = start({}, { fillRandom: (bytes) => bytes.fill(7) });
    expect([call('random_get', OUT, 3), u32()]).toEqual([0, 0x070707]);
    call('proc_exit', 3);
    expect(host.exit).toHaveBeenCalledWith(3);
    expect(call('sock_accept', 3, 0, OUT)).toBe(NOSYS);
  });
});

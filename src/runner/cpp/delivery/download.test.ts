import { createHash } from 'node:crypto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ToolchainDownload } from './download.ts';

const FOLDER = new URL('http://site.test/compiler/');
const CONTENT = { 'a.bin': 'first', 'b.bin': 'second', 'c.bin': 'third!!' };
const part = (file) => ({
  file,
  bytes: CONTENT[file].length,
  rawBytes: 0,
  sha256: createHash('sha256').update(CONTENT[file]).digest('hex'),
});
const manifest = {
  version: 1,
  recipe: '',
  llvm: [part('a.bin')],
  library: [part('b.bin')],
  sysroot: [part('c.bin')],
};

let stored: Map<string, string>;
let fetched: string[];
let faults: Record<string, () => Response>;

beforeEach(() => {
  stored = new Map();
  fetched = [];
  faults = {};
  vi.stubGlobal('fetch', async (url: string) => {
    const file = url.slice(FOLDER.href.length);
    fetched.push(file);
    return faults[file]?.() ?? new Response(CONTENT[file]);
  });
  vi.stubGlobal('caches', {
    open: async () => ({
      keys: async () => [...stored.keys()].map((url) => ({ url })),
      match: async (url) => (stored.has(url) ? new Response(stored.get(url)) : undefined),
      put: async (url, response) => void stored.set(url, await response.text()),
      delete: async ({ url }) => stored.delete(url),
    }),
  });
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const newDownload = () => new ToolchainDownload(FOLDER, manifest);

test('a later visit fetches nothing, and parts of older compilers are dropped', async () => {
  stored.set(`${FOLDER}old.bin`, 'old');
  const onProgress = vi.fn();
  expect(await newDownload().pendingBytes()).toBe(18);
  await newDownload().fetch({ onProgress });
  expect(onProgress).toHaveBeenLastCalledWith({ loadedBytes: 18, totalBytes: 18 });
  expect(await newDownload().pendingBytes()).toBe(0);
  await newDownload().fetch({});
  expect(fetched).toEqual(['a.bin', 'b.bin', 'c.bin']);
  expect([...stored.values()]).toEqual(Object.values(CONTENT));
});

test.each([
  ['cut off', () => new Response('sec'), 'damaged'],
  ['altered', () => new Response('SECOND'), 'damaged'],
  ['a login page', () => new Response('<html>Sign in to use this network</html>'), 'damaged'],
  ['missing', () => new Response('', { status: 404 }), 'reloading'],
  ['refused', () => new Response('', { status: 503 }), '503'],
  [
    'unreachable',
    () => {
      throw new TypeError('Failed to fetch');
    },
    'connection failed',
  ],
  [
    'dropped midway',
    () => new Response(new ReadableStream({ pull: (body) => body.error(new TypeError('reset')) })),
    'connection failed',
  ],
])('a part that is %s is not kept, and a retry goes on from it', async (_, fault, message) => {
  const download = newDownload();
  faults['b.bin'] = fault;
  await expect(download.fetch({})).rejects.toThrow(message);
  expect([...stored.values()]).toEqual(['first']);
  faults = {};
  await download.fetch({});
  expect(fetched).toEqual(['a.bin', 'b.bin', 'b.bin', 'c.bin']);
});

test('a part damaged in the cache is fetched again', async () => {
  await newDownload().fetch({});
  stored.set(`${FOLDER}c.bin`, 'rotten!');
  const { sysroot } = await newDownload().fetch({});
  expect(new TextDecoder().decode(sysroot[0].bytes)).toBe('third!!');
});

test('blocked storage does not stop the download', async () => {
  vi.stubGlobal('caches', { open: () => Promise.reject(new Error('denied')) });
  expect((await newDownload().fetch({})).llvm).toHaveLength(1);
});

test('the download needs no AbortSignal.any, which Safari lacks before 17.4', async () => {
  const any = vi.spyOn(AbortSignal, 'any');
  await newDownload().fetch({ signal: new AbortController().signal });
  expect(any).not.toHaveBeenCalled();
});

test('an error of our own is named, and the connection is not blamed', async () => {
  const onProgress = () => {
    throw new TypeError('x is not a function');
  };
  const { message } = await newDownload()
    .fetch({ onProgress })
    .catch((error) => error);
  expect(message).toContain('x is not a function');
  expect(message).not.toMatch(/connection|download/);
});

test('a silent host ends in a stall, and Stop in its own reason', async () => {
  vi.useFakeTimers();
  vi.stubGlobal(
    'fetch',
    (_, { signal }) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason))),
  );
  const stalled = expect(newDownload().fetch({})).rejects.toThrow('connection stalled');
  const stop = new AbortController();
  const stopped = expect(newDownload().fetch({ signal: stop.signal })).rejects.toBe('stop');
  await vi.advanceTimersByTimeAsync(1000);
  stop.abort('stop');
  await stopped;
  await vi.advanceTimersByTimeAsync(30_000);
  await stalled;
});

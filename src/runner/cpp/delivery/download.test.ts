import { createHash } from 'node:crypto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ToolchainDownload } from './download.ts';
import { OutdatedPage } from './outdated-page.ts';

const FOLDER = new URL('http://site.test/compiler/');
const CONTENT = { 'a.bin': 'first', 'b.bin': 'second', 'c.bin': 'third!!' };
const NEXT_CONTENT = { ...CONTENT, 'd.bin': 'fourth' };
const part = (file) => ({
  file,
  bytes: NEXT_CONTENT[file].length,
  rawBytes: 0,
  sha256: createHash('sha256').update(NEXT_CONTENT[file]).digest('hex'),
});
const manifest = {
  version: 1,
  recipe: '',
  llvm: [part('a.bin')],
  library: [part('b.bin')],
  sysroot: [part('c.bin')],
};

let storage: Map<string, Map<string, string>>;
let fetched: string[];
let faults: Record<string, () => Response>;

beforeEach(() => {
  storage = new Map();
  fetched = [];
  faults = {};
  vi.stubGlobal('fetch', async (url: string) => {
    const file = url.slice(FOLDER.href.length);
    if (file.endsWith('.bin')) fetched.push(file);
    return faults[file]?.() ?? new Response(NEXT_CONTENT[file]);
  });
  vi.stubGlobal('caches', {
    keys: async () => [...storage.keys()],
    delete: async (name) => storage.delete(name),
    async match(url, { cacheName } = {}) {
      const found = [...storage].find(
        ([name, files]) => (cacheName ?? name) === name && files.has(url),
      );
      return found && new Response(found[1].get(url));
    },
    async open(name) {
      const files = storage.get(name) ?? new Map();
      storage.set(name, files);
      return {
        keys: async () => [...files.keys()].map((url) => ({ url })),
        match: async (url) => (files.has(url) ? new Response(files.get(url)) : undefined),
        put: async (url, response) => void files.set(url, await response.text()),
        delete: async (url) => files.delete(url),
      };
    },
  });
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const nextManifest = { ...manifest, sysroot: [part('d.bin')] };
const newDownload = (of = manifest) => new ToolchainDownload(FOLDER, of);
const storedTexts = () => [...storage.values()].flatMap((files) => [...files.values()]);

test('a later visit fetches nothing', async () => {
  const onProgress = vi.fn();
  expect(await newDownload().pendingBytes()).toBe(18);
  await newDownload().fetch({ onProgress });
  expect(onProgress).toHaveBeenLastCalledWith({ loadedBytes: 18, totalBytes: 18 });
  expect(await newDownload().pendingBytes()).toBe(0);
  await newDownload().fetch({});
  expect(fetched).toEqual(['a.bin', 'b.bin', 'c.bin']);
  expect(storedTexts()).toEqual(Object.values(CONTENT));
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
  expect(storedTexts()).toEqual(['first']);
  faults = {};
  await download.fetch({});
  expect(fetched).toEqual(['a.bin', 'b.bin', 'b.bin', 'c.bin']);
});

test('a part damaged in the cache is fetched again', async () => {
  await newDownload().fetch({});
  [...storage.values()][0].set(`${FOLDER}c.bin`, 'rotten!');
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

test('the next release fetches only its new parts, and both then start offline', async () => {
  await newDownload().fetch({});
  const next = newDownload(nextManifest);
  expect(await next.pendingBytes()).toBe(6);
  expect(await next.stored.hasOtherRelease()).toBe(true);
  await next.prefetch();
  for (const download of [next, newDownload(), next]) {
    await download.stored.retireOtherReleases();
    await download.fetch({});
  }
  expect(fetched).toEqual(['a.bin', 'b.bin', 'c.bin', 'd.bin']);
});

test('a release that has gone unused for 30 days is deleted', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  await newDownload().fetch({});
  const next = newDownload(nextManifest);
  await next.prefetch();
  for (const [days, oldPendingBytes] of [
    [0, 0],
    [29, 0],
    [2, 7],
  ]) {
    vi.setSystemTime(Date.now() + days * 24 * 60 * 60 * 1000);
    await next.stored.retireOtherReleases();
    expect(await newDownload().pendingBytes()).toBe(oldPendingBytes);
  }
  expect(await next.pendingBytes()).toBe(0);
});

test('someone who never got a part has no other release', async () => {
  faults['a.bin'] = () => new Response('', { status: 503 });
  await expect(newDownload().fetch({})).rejects.toThrow('503');
  await newDownload(nextManifest).stored.retireOtherReleases();
  expect(await newDownload(nextManifest).stored.hasOtherRelease()).toBe(false);
});

test('a missing part is put down to an update only if the host lists other parts', async () => {
  faults['c.bin'] = () => new Response('', { status: 404 });
  faults['manifest.json'] = () => Response.json(manifest);
  await expect(newDownload().fetch({})).rejects.toThrow('a file is missing');
  faults['manifest.json'] = () => Response.json(nextManifest);
  await expect(newDownload().fetch({})).rejects.toBeInstanceOf(OutdatedPage);
});

import * as fc from 'fast-check';
import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createCppRunner } from '../node.ts';
import { openFolderShelf, tidyFolder, userCacheFolder } from './folder-shelf.ts';
import { shelfName } from './shelf.ts';
import { warmUp } from './warm-up.ts';

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'failbit-shelf-'))));
afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.unstubAllEnvs();
});

async function withRunner(cache: string, use) {
  vi.stubEnv('FAILBIT_CACHE', cache);
  const runner = createCppRunner();
  await use(runner).finally(() => runner.dispose());
}

test('a change to any byte changes the name', () => {
  const cases = [
    fc.uint8Array({ minLength: 1, maxLength: 40_000, size: 'max' }),
    fc.nat(),
    fc.integer({ min: 1, max: 255 }),
  ];
  const isNoticed = (bytes, at, flips) =>
    shelfName('llvm', bytes) !==
    shelfName('llvm', bytes.with(at % bytes.length, bytes[at % bytes.length] ^ flips));
  fc.assert(fc.property(...cases, isNoticed), { seed: 1, numRuns: 40 });
});

test('a start fills the folder, and the next mends a damaged file and warms up', async () => {
  await withRunner(folder, (runner) => runner.load());
  const names = readdirSync(folder).sort();
  expect(names.map((name) => name.split('-')[0])).toEqual(['library', 'llvm', 'sysroot']);
  const path = join(folder, names[2]);
  writeFileSync(path, readFileSync(path).fill(0, 1000, 2000));
  await withRunner(folder, (runner) => warmUp(runner, () => false));
  expect(shelfName('sysroot', readFileSync(path))).toBe(names[2]);
});

test('a folder that cannot be made costs only time', async () => {
  writeFileSync(join(folder, 'file'), '');
  await withRunner(join(folder, 'file/cache'), async (runner) => {
    expect((await runner.compile({ source: 'int main() {}' })).ok).toBe(true);
  });
});

test('a folder that loses what it is given costs only time', async () => {
  const watcher = watch(folder, (_, name) => {
    if (/^sysroot[^.]*$/.test(name)) rmSync(join(folder, name), { force: true });
  });
  await withRunner(folder, async (runner) => {
    expect((await runner.compile({ source: 'int main() {}' })).ok).toBe(true);
  }).finally(() => watcher.close());
  expect(readdirSync(folder)).toHaveLength(2);
});

test('readers beside writers find the whole file or none', async () => {
  const shelf = openFolderShelf({ folder });
  const bytes = new Uint8Array(4_000_000).fill(7);
  let isWriting = true;
  const writes = Promise.all([1, 2, 3].map(() => shelf.write('llvm-1-a', bytes))).finally(
    () => (isWriting = false),
  );
  while (isWriting) {
    await new Promise(setImmediate);
    expect((await shelf.read('llvm-1-a').catch(() => bytes)).length).toBe(bytes.length);
  }
  await writes;
  expect(readdirSync(folder)).toEqual(['llvm-1-a']);
});

test('tidying deletes only our own files that have long gone unused', async () => {
  const abandoned = `llvm-2-b.${crypto.randomUUID()}.tmp`;
  for (const name of ['llvm-1-a', 'llvm-2-b', abandoned, 'notes.txt']) {
    writeFileSync(join(folder, name), '');
    utimesSync(join(folder, name), 0, 0);
  }
  writeFileSync(join(folder, 'llvm-3-c'), '');
  await tidyFolder(folder, ['llvm-1-a']);
  expect(readdirSync(folder).sort()).toEqual(['llvm-1-a', 'llvm-3-c', 'notes.txt']);
});

test.each([
  ['linux', {}, join(homedir(), '.cache')],
  ['linux', { XDG_CACHE_HOME: resolve('/x') }, resolve('/x')],
  ['linux', { XDG_CACHE_HOME: 'relative' }, join(homedir(), '.cache')],
  ['darwin', {}, join(homedir(), 'Library/Caches')],
  ['win32', { LOCALAPPDATA: resolve('/local') }, resolve('/local')],
])('on %s with %o the cache is in %s', (platform, env, parent) => {
  expect(userCacheFolder({ platform, env })).toBe(join(parent, 'failbit'));
});

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as cache from './index.ts';

const { cached, cachedCall, codeOf, fingerprint, IGNORED_BY, readFolder, runIfStale } = cache;

let folder: string;
const at = (path: string) => join(folder, path);
const write = (path: string, text: string) => cache.writeAtomically(at(path), text);
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'failbit-cache-'))));
afterEach(() => rmSync(folder, { recursive: true }));

describe('a fingerprint', () => {
  test('tells apart values that look alike', () => {
    // prettier-ignore
    const values = [
      1, '1', null, undefined, 'undefined', '', [], {}, [[]], ['ab'], ['a', 'b'], ['b', 'a'],
      { a: 'b' }, [['a', 'b']], Uint8Array.of(49), [49], new Set([1]),
      new Map([['a', Uint8Array.of(1)]]), new Map([['a', Uint8Array.of(2)]]),
      new Map([['b', Uint8Array.of(1)]]),
    ];
    expect(new Set(values.map(fingerprint)).size).toBe(values.length);
    expect(structuredClone(values).map(fingerprint)).toEqual(values.map(fingerprint));
  });

  test.each([() => 1, /a/, Promise.resolve(1)])('refuses %s, whose state is hidden', (value) => {
    expect(() => fingerprint({ value })).toThrow('Only plain data');
  });
});

describe('the store', () => {
  test('makes a result once for each input, and gives back maps and bytes', async () => {
    const make = vi.fn(() => new Map([['file', Uint8Array.of(1, 2)]]));
    const first = await cached(at('result'), ['Chromium 1'], make);
    expect(await cached(at('result'), ['Chromium 1'], make)).toEqual(first);
    expect(make).toHaveBeenCalledTimes(1);
    await cached(at('result'), ['Chromium 2'], make);
    expect(make).toHaveBeenCalledTimes(2);
  });

  test('keeps neither a failure nor a result that is not worth keeping', async () => {
    await expect(cached(at('result'), 1, () => Promise.reject(new Error('no')))).rejects.toThrow();
    expect(
      await cached(
        at('result'),
        1,
        () => 'late',
        () => false,
      ),
    ).toBe('late');
    expect(await cached(at('result'), 1, () => 'good')).toBe('good');
  });

  test('repeats a call when its arguments or the code behind it change', async () => {
    write('stage.ts', "import { n } from './n.ts'; export const stage = (m: number) => n * m;");
    write('n.ts', 'export const n = 2;');
    let calls = 0;
    const stage = (m: number) => (calls++, m);
    const call = (m: number) =>
      cachedCall(at('result'), at('stage.ts'), stage, m).then(() => calls);
    expect([await call(1), await call(1), await call(2)]).toEqual([1, 1, 2]);
    write('n.ts', 'export const n = 3;');
    expect(await call(2)).toBe(3);
  });

  test('repeats a step that failed, or whose output was changed or removed', async () => {
    const step = { name: 'step under test', inputs: folder, output: at('out') };
    await expect(runIfStale(step, () => Promise.reject(new Error('no')))).rejects.toThrow();
    const run = vi.fn(() => write('out/deep/page', 'built'));
    const runs = () => runIfStale(step, run).then(() => run.mock.calls.length);
    expect([await runs(), await runs()]).toEqual([1, 1]);
    writeFileSync(at('out/deep/page'), 'edited');
    expect(await runs()).toBe(2);
    rmSync(at('out'), { recursive: true });
    expect(await runs()).toBe(3);
  });
});

describe('the code of a function', () => {
  const FILES = {
    'main.ts': `import { used } from './helper.ts';
      export const main = () => [used(), import('./lazy.ts'), new URL('./worker.ts', import.meta.url)];`,
    'helper.ts': 'export const used = (): number => 1; export const unused = () => 2; // 3',
    'lazy.ts': 'export default 4;',
    'worker.ts': "import './inner.ts';",
    'inner.ts': 'console.log(5);',
  };
  const code = () => codeOf(at('main.ts'), { name: 'main' }).then(fingerprint);

  test.each([
    ['a function that it calls', true, 'helper.ts', '1'],
    ['a module that it loads later', true, 'lazy.ts', '4'],
    ['what its worker imports', true, 'inner.ts', '5'],
    ['a function that it does not call', false, 'helper.ts', '2'],
    ['a comment', false, 'helper.ts', '3'],
  ] as const)('follows an edit to %s: %s', async (_, follows, file, digit) => {
    for (const [path, text] of Object.entries(FILES)) write(path, text);
    const before = await code();
    write(file, FILES[file].replace(digit, '9'));
    expect((await code()) !== before).toBe(follows);
  });

  test("holds the lock file if it uses a package, but not for Node's own modules", async () => {
    write('main.ts', "export { join as main } from 'node:path';");
    expect((await codeOf(at('main.ts'))).join()).not.toContain('lockfileVersion');
    write('main.ts', "export { parse as main } from 'yaml';");
    expect((await codeOf(at('main.ts'))).join()).toContain('lockfileVersion');
  });

  test('is refused for a file that does not export it', async () => {
    write('main.ts', 'export const other = 1;');
    await expect(code()).rejects.toThrow('No matching export');
  });

  test('reaches the workers and sandboxes of the real runners', async () => {
    const runners = (await codeOf('src/runner/node.ts')).join();
    for (const word of ['fd_readdir', '"sucrase"', 'setprecision']) expect(runners).toContain(word);
  });

  test.each([
    ['toolchain/llvm/index.ts', 'adaptLlvm'],
    ['toolchain/library-module.ts', 'buildLibraryModule'],
    ['toolchain/split-bitstream.ts', 'splitBitstream'],
  ])('of the slow stage %s reads no file and knows no link command', async (file, name) => {
    const stage = (await codeOf(file, { name })).join();
    expect(stage).not.toMatch(/node:fs|lockfileVersion|wasm-ld/);
  });
});

describe('an edit', () => {
  const EVERYTHING = Object.keys(IGNORED_BY);
  const states = () =>
    Object.values(IGNORED_BY).map((ignored) => fingerprint(readFolder(folder, ignored)));

  test.each([
    ['docs/using/core.md', ['engineTests', 'siteTests']],
    ['THIRD-PARTY-NOTICES.md', EVERYTHING],
    ['a-new-folder/.a-new-file', EVERYTHING],
    ['src/runner/lib/dist/file.ts', EVERYTHING],
    ['content/lessons/streams/lesson.mdx', ['site', 'siteTests', 'browserTests']],
    [
      'content/exercises/one/tests.yaml',
      ['site', 'command', 'commandTests', 'siteTests', 'browserTests'],
    ],
    ['src/core/index.test.ts', ['engineTests', 'commandTests', 'siteTests']],
    ['tests/site.spec.ts', ['siteTests', 'browserTests']],
    ['node_modules/.vite/results.json', []],
    ['.cache/anything', []],
  ])('to %s makes stale %j', (path, expected) => {
    write(path, 'before');
    const before = states();
    write(path, 'after');
    const after = states();
    expect(EVERYTHING.filter((_, index) => before[index] !== after[index])).toEqual(expected);
  });
});

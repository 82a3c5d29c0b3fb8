import { afterAll, describe, expect, test, vi } from 'vitest';
import { LIMITS } from '../limits.ts';
import { createTsRunner } from './node.ts';

const runner = createTsRunner();
afterAll(() => runner.dispose());

async function run(source, { epilogue, on = runner, ...options } = {}) {
  const { executable, log } = await on.compile({ source, epilogue });
  expect(log).toBe('');
  return on.execute(executable, options);
}
const IO = "import { exit, readAll, readFile, readLine, write, writeFile } from 'failbit/io';\n";

describe('running', () => {
  test('reads, writes, awaits and exits', async () => {
    const { stdout, stderr, ending, files } = await run(
      `${IO}import * as core from 'failbit/core';
      export enum Mode { A = 4 }
      export default function first(): string | null { return readLine(); }
      console.log([first(), readAll(), readLine()], Object.keys(core).length > 0);
      await new Promise((resolve) => setTimeout(resolve, 1));
      writeFile('out', readFile('in') + '!');
      console.error('warned');
      try { exit(Mode.A); } catch { write('too late'); }`,
      { stdin: 'a\r\nb\nc', files: { in: 'é' } },
    );
    expect(stdout).toBe("[ 'a\\r', 'b\\nc', null ] true\n");
    expect(stderr).toBe('warned\n');
    expect(ending).toEqual({ kind: 'exit', status: 4 });
    expect(Buffer.from(files.out).toString()).toBe('é!');
  });

  test('prints values', async () => {
    const { stdout } = await run(`class P { x = 1 }
      const loop: any = { 'a b': [] }; loop.self = loop;
      console.log(1n, -0, 0.1 + 0.2, 'text', [-0, 'a'], new P(), loop);
      console.log(new Map([[1, new Set([2])]]), new TextEncoder().encode('é'));
      console.log('%s: 5%', new TextDecoder().decode(Uint8Array.of(0xe2, 0x82, 0xac, 0xe2)), 1);`);
    expect(stdout.split('\n')).toEqual([
      "1n -0 0.30000000000000004 text [ -0, 'a' ] P { x: 1 } { 'a b': [], self: [Circular] }",
      'Map(1) { 1 => Set(1) { 2 } } Uint8Array(2) [ 195, 169 ]',
      '€\ufffd: 5% 1',
      '',
    ]);
  });

  test('starts each execution afresh', async () => {
    const source = 'console.log(Math.seen); Math.seen = 1;';
    expect((await run(source)).stdout + (await run(source)).stdout).toBe('undefined\nundefined\n');
  });

  test("gives an epilogue the learner's names and imports of its own", async () => {
    const { stdout } = await run(
      `${IO}const x = 1; function twice(n: number) { return 2 * n } //`,
      {
        epilogue: `${IO}const x = await twice(21); write(String(x));`,
      },
    );
    expect(stdout).toBe('42');
  });

  test('asks for lines, and shows each piece of output once', async () => {
    const lines = ['a\n', 'b\n', null];
    const chunks = [];
    const { stdout } = await run(
      `${IO}const n = Math.random(); write(n + '?');
      for (let line; (line = readLine()) !== null; ) write(line + '?');
      write(String(n));`,
      { requestInput: async () => lines.shift(), onOutput: ({ text }) => chunks.push(text) },
    );
    expect(stdout).toMatch(/^(0\.\d+)\?a\?b\?\1$/);
    expect(chunks.slice(1, -1)).toEqual(['a\n', 'a?', 'b\n', 'b?']);
  });
});

describe('errors', () => {
  test.each([
    ['let a = 1;\nlet b = ;', 2, 9, /Unexpected token/],
    ['let a = “b”;', 1, 9, /Unexpected character/],
    ['let a;\n\nlet a;', 3, 5, /already been declared/],
    ["\nimport fs from 'node:fs';", 2, 16, /Cannot import 'node:fs'/],
    ["import { nope } from 'failbit/io';\nnope();", 1, 10, /no export named 'nope'/],
    ["await import('node:fs');", 1, 7, /not available/],
    ["let a = 1, b = 2; a<!--b, import('node:fs');\nimport('x')", 1, 27, /not available/],
  ])('refuses %j', async (source, line, column, message) => {
    const { ok, diagnostics } = await runner.compile({ source });
    expect(ok).toBe(false);
    expect(diagnostics).toMatchObject([{ file: 'main.ts', line, column }]);
    expect(diagnostics[0].message).toMatch(message);
  });

  test('lets a type be imported like a value', async () => {
    const source = "import { Shape } from 'failbit/core'; let s: Shape;";
    expect((await runner.compile({ source })).ok).toBe(true);
  });

  test.each([
    ['interface A {\n a: 1\n}\nconst a = 1;\na = 2;', 5, /TypeError: Assignment to constant/],
    [`${IO}\nreadFile('x');`, 3, /no file named 'x'/],
    ['\nconst f = (): number => f() + 1;\nf();', 2, /Stack overflow/],
    ["\nvoid Promise.reject(new Error('lost'));", 2, /lost/],
    ['await new Promise(() => {});', undefined, /nothing will settle/],
  ])('reports the crash of %j', async (source, line, message) => {
    const { ending } = await run(source);
    expect(ending.message).toMatch(message);
    expect(ending.line).toBe(line);
  });
});

describe('limits', () => {
  test('refuses oversized code and input', async () => {
    const { limitHit } = await runner.compile({ source: ' '.repeat(LIMITS.sourceBytes + 1) });
    expect(limitHit.limit).toBe('sourceBytes');
    const { ending } = await run('', { stdin: ' '.repeat(LIMITS.inputBytes + 1) });
    expect(ending.limit).toBe('inputBytes');
  });

  test('limits the scratch files', async () => {
    const { ending } = await run(
      `${IO}for (let n = 0; ; n++) writeFile('f' + n, 'x'.repeat(1e6));`,
    );
    expect(ending.limit).toBe('fileBytes');
  });

  test('cuts a flood at the output limit', async () => {
    const { ending, stdoutBytes } = await run("for (;;) console.log('éééé');");
    expect(ending.limit).toBe('outputBytes');
    expect([0, 1]).toContain(LIMITS.outputBytes - stdoutBytes.length);
  });

  test.each([
    'const a = []; for (;;) a.push(new Uint8Array(1e8));',
    'let list; for (;;) list = { list, row: new Array(1e6).fill(0.5) };',
    'new Float64Array(1e9);',
    "let s = 'x'; for (;;) s += s;",
  ])('ends %j at the memory limit, then runs again', async (source) => {
    const patient = createTsRunner({ limits: { runMilliseconds: 120_000 } });
    expect((await run(source, { on: patient })).ending.limit).toBe('memoryBytes');
    expect((await run('console.log(1)', { on: patient })).stdout).toBe('1\n');
    patient.dispose();
  });

  test('does not count a shared row more than once', async () => {
    const source =
      'const a = [], row = Array(1e6); while (a.push(row) < 1e4); console.log(a.length)';
    expect((await run(source)).stdout).toBe('10000\n');
  });

  test('ends an endless loop at the time limit', async () => {
    const hasty = createTsRunner({ limits: { runMilliseconds: 200 } });
    expect((await run('for (;;);', { on: hasty })).ending.limit).toBe('runMilliseconds');
    hasty.dispose();
  });

  test('stops on request and keeps the output so far', async () => {
    const stop = new AbortController();
    const onOutput = vi.fn(() => stop.abort());
    const execution = await run('console.log(1); for (;;);', { signal: stop.signal, onOutput });
    expect(execution).toMatchObject({ ending: { kind: 'stopped' }, stdout: '1\n' });
  });
});

test('a program finds nothing of Node', async () => {
  const { stdout } = await run(`${IO}
    console.log(typeof process, typeof require, typeof fetch, typeof Buffer);
    console.log([globalThis, write, console.log, setTimeout].every((value) => value instanceof Object));
    try { globalThis.constructor.constructor('return 1')(); } catch (e) { console.log(e.name); }`);
  expect(stdout).toBe('undefined undefined undefined undefined\ntrue\nEvalError\n');
});

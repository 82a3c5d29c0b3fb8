import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { GCC } from '../../../scripts/gcc.ts';
import { createRunner } from '../../runner/node.ts';
import { INPUT, PROGRAMS } from './fixtures/programs.ts';
import { stepThrough } from './fixtures/stepping.ts';

const runner = createRunner('cpp');
const folder = mkdtempSync(join(tmpdir(), 'failbit-gdb-'));
afterAll(() => {
  runner.dispose();
  rmSync(folder, { recursive: true });
});

function gdbOn(source, commands) {
  writeFileSync(join(folder, 'main.cpp'), source);
  writeFileSync(join(folder, 'input'), INPUT);
  writeFileSync(join(folder, 'commands'), ['set width 0', ...commands, 'run < input'].join('\n'));
  // gdb loads the printers along with the shared library, which a program may not need.
  execFileSync(
    GCC.command,
    ['-std=c++20', '-g', '-w', '-Wl,--no-as-needed', 'main.cpp', '-o', 'main'],
    { cwd: folder },
  );
  const args = ['-batch', '-nx', '-iex', 'set debuginfod enabled off', '-x', 'commands', './main'];
  return spawnSync('gdb', args, { cwd: folder, encoding: 'utf8' }).stdout ?? '';
}

/** It must be allowed to run a program, and have libstdc++'s printers. */
const PROBE = '#include <optional>\nint main() {\nstd::optional<int> o;\nreturn 0; }';
const hasGdb =
  GCC && gdbOn(PROBE, ['break 4', 'commands', 'print o', 'end']).includes('no contained value');
if (!hasGdb)
  console.warn(
    "Without g++ and a gdb that has libstdc++'s printers, steps are compared with the fixtures alone.",
  );

/** The numbers, characters, strings and words of a value, in either notation. */
function leaves(text, isFloat) {
  const bare = text
    .replace(/^std::\w+ (with|of length) 0\b.*/, '')
    .replace(/std::optional(<\w+>)? \[no contained value\]/, 'nullopt')
    .replace(/^\(.*?\) @0x\w+: |^@0x\w+: |^0x\w+ |std::[\w:]+[^={]*= |\[contained value\] = /g, '')
    .replace(/-?\d+ ('\\\d+')/g, (all) => all.split(' ')[0])
    .replace(/\d+ (?=')|\b\w+ = /g, '');
  const unindexed = /^std::map/.test(text) ? bare : bare.replace(/\[\d+\] = /g, '');
  return (unindexed.match(/"(\\.|[^"\\])*"|'\\?.'|[\w.:+-]+/g) ?? []).map((leaf) =>
    /^-?\d+[.e]/.test(leaf) ? String(isFloat ? Math.fround(+leaf) : +leaf) : leaf,
  );
}

test.for(Object.entries(PROGRAMS))('%s', { timeout: 120_000 }, async ([, source]) => {
  const { visits, named, trace } = await stepThrough(runner, { source }, INPUT);
  expect(trace.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  const chosen = source.split('\n').flatMap((text, index) => {
    const pairs = text
      .split('//= ')[1]
      ?.split(' | ')
      .map((pair) => pair.split(/: (.*)/, 2));
    return pairs?.map(([name, value]) => ({ line: index + 1, name, value })) ?? [];
  });
  expect(chosen.length).toBeGreaterThan(0);
  for (const { line, name, value } of chosen)
    expect(named(visits(line).at(-1))[name]?.text, `${name} on line ${line}`).toBe(value);
  if (!hasGdb) return;

  const commands = [...Map.groupBy(chosen, ({ line }) => line)].flatMap(([line, looks]) => [
    `break main.cpp:${line}`,
    'commands',
    ...looks.flatMap(({ name }) => [`echo \\n=${line} ${name}=`, `output ${name}`, 'echo \\n']),
    'continue',
    'end',
  ]);
  const said = gdbOn(source, commands);
  for (const { line, name } of chosen) {
    const ours = visits(line).map((step) => named(step)[name]);
    const isFloat = ours[0].type === 'float';
    const theirs = [...said.matchAll(new RegExp(`^=${line} ${name}=(.*)`, 'gm'))];
    expect(
      ours.map(({ text }) => leaves(text, isFloat)),
      `${name} on line ${line}: ${theirs.at(-1)?.[1]}`,
    ).toEqual(theirs.map(([, text]) => leaves(text, isFloat)));
  }
});

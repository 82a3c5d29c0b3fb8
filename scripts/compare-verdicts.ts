/** Compares what checked runs find in the fixtures with g++'s sanitizers and with Valgrind. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { programOf } from '../src/diagnosis/fixtures/program.ts';
import { SAMPLES } from '../src/diagnosis/fixtures/samples.ts';
import { CORRECT, UNDEFINED } from '../src/diagnosis/fixtures/undefined.ts';
import { check } from '../src/diagnosis/index.ts';
import { createRunner } from '../src/runner/node.ts';
import { ensureToolchain } from '../toolchain/index.ts';
import { requireGcc } from './gcc.ts';

interface Fixture {
  source: string;
  stdin: string;
  isUndefined: boolean;
}

const REPORTED = 97;
const TOOLS = {
  sanitizers: {
    flags: ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'],
    launcher: [],
  },
  Valgrind: { flags: [], launcher: ['valgrind', '-q', `--error-exitcode=${REPORTED}`] },
};
const SETTINGS = {
  ASAN_OPTIONS: `detect_leaks=0:detect_stack_use_after_return=1:exitcode=${REPORTED}`,
  UBSAN_OPTIONS: `exitcode=${REPORTED}`,
};

const fixtures: Fixture[] = [
  ...UNDEFINED.map(([, declarations, body]) => ({
    source: programOf(declarations, body),
    stdin: '',
    isUndefined: true,
  })),
  ...CORRECT.map(([declarations, body]) => ({
    source: programOf(declarations, body),
    stdin: '',
    isUndefined: false,
  })),
  ...SAMPLES.filter(({ mistake }) => !mistake || mistake.isUndefined).map((sample) => ({
    ...sample,
    isUndefined: sample.mistake !== undefined,
  })),
];

const { command: gcc } = requireGcc();
execFileSync('valgrind', ['--version']);
await ensureToolchain();
const folder = mkdtempSync(join(tmpdir(), 'failbit-verdicts-'));
const compile = (...args: string[]): unknown =>
  execFileSync(gcc, ['-std=c++20', '-w', '-pipe', ...args], { cwd: folder });

function reports(name: keyof typeof TOOLS, { stdin }: Fixture): boolean {
  const { flags, launcher } = TOOLS[name];
  compile(...flags, `-I${name}`, 'main.cpp', '-o', 'main');
  const [program = '', ...args] = [...launcher, './main'];
  const options = { cwd: folder, input: stdin, env: { ...process.env, ...SETTINGS } };
  const { status, stderr } = spawnSync(program, args, { ...options, timeout: 20_000 });
  return status === REPORTED || /^==\d+==/m.test(String(stderr));
}

writeFileSync(join(folder, 'all.h'), '#include <bits/stdc++.h>\n');
for (const [name, { flags }] of Object.entries(TOOLS)) {
  mkdirSync(join(folder, name, 'bits'), { recursive: true });
  compile(...flags, '-xc++-header', 'all.h', '-o', `${name}/bits/stdc++.h.gch`);
}

const runner = createRunner('cpp');
const verdicts = [];
for (const fixture of fixtures) {
  const { source, stdin, isUndefined } = fixture;
  const { executable, log } = await runner.compile({ source });
  if (!executable) throw new Error(log);
  const checked = await check({ source }, await runner.execute(executable, { stdin }));
  writeFileSync(join(folder, 'main.cpp'), source);
  const found = {
    failbit: checked?.findings.some(({ severity }) => severity === 'error') ?? false,
    sanitizers: reports('sanitizers', fixture),
    Valgrind: reports('Valgrind', fixture),
  };
  const either = found.sanitizers || found.Valgrind;
  verdicts.push({ isUndefined, found: { ...found, 'either of those two': either } });
  if (isUndefined ? found.failbit : !found.failbit && !either) continue;
  console.log(`The verdicts ${JSON.stringify(found)} do not fit this fixture:\n${source}`);
  process.exitCode = 1;
}
runner.dispose();
rmSync(folder, { recursive: true });

for (const isUndefined of [true, false]) {
  const group = verdicts.filter((verdict) => verdict.isUndefined === isUndefined);
  const names = group.flatMap(({ found }) =>
    Object.entries(found)
      .filter(([, reported]) => reported)
      .map(([name]) => name),
  );
  const counts = Object.entries(Object.groupBy(names, String)).map(
    ([name, all]) => `${name} ${all?.length}`,
  );
  console.log(
    `Of ${group.length} ${isUndefined ? 'undefined' : 'correct'} programs, reported: ${counts.join(', ') || 'none'}`,
  );
}

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromBytes, type Library } from '../../src/core/index.ts';
import { createCppRunner } from '../../src/runner/cpp/node.ts';
import type { Program } from '../../src/runner/types.ts';
import { ensureToolchain } from '../../toolchain/index.ts';
import { sha256 } from '../cache/hash.ts';
import { requireGcc } from '../gcc.ts';
import { PROJECT_ROOT } from '../root.ts';

/** Runs a compiled program on some input and gives its output. */
export type Run = (input: string) => Promise<string>;

export interface Compiler {
  name: string;
  library: Library;
  build(program: Program): Promise<Run>;
  dispose(): void;
}

const decode = (bytes: Uint8Array): string => fromBytes(Buffer.from(bytes).toString('latin1'));

function inScratchFolder<Result>(parent: string, work: (folder: string) => Result): Result {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'failbit-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function gcc(): Compiler {
  const cache = join(PROJECT_ROOT, '.cache/differential');
  const { command, build: version } = requireGcc();
  return {
    name: 'g++',
    library: 'libstdc++',
    async build({ source, sources, standard = 'c++20' }) {
      const executable = join(cache, sha256(version, JSON.stringify([source, sources, standard])));
      if (!existsSync(executable)) {
        inScratchFolder(cache, (cwd) => {
          for (const [name, text] of Object.entries({ ...sources, 'main.cpp': source }))
            writeFileSync(join(cwd, name), text);
          execFileSync(command, [`-std=${standard}`, '-s', 'main.cpp', '-o', 'main'], { cwd });
          renameSync(join(cwd, 'main'), executable);
        });
      }
      return async (input) =>
        inScratchFolder(tmpdir(), (cwd) =>
          decode(execFileSync(executable, { cwd, input, maxBuffer: Infinity })),
        );
    },
    dispose() {},
  };
}

export function siteCompiler(): Compiler {
  // A busy machine must not turn into a mismatch.
  const runner = createCppRunner({
    limits: { compileMilliseconds: 600_000, runMilliseconds: 600_000 },
  });
  return {
    name: "the site's compiler",
    library: 'libc++',
    async build(program) {
      await ensureToolchain();
      const { executable, log, limitHit } = await runner.compile(program);
      if (!executable) throw new Error(`The site's compiler failed:\n${limitHit?.message ?? log}`);
      return async (stdin) => {
        const { ending, stdoutBytes, stderr } = await runner.execute(executable, { stdin });
        if (ending.kind === 'exit' && ending.status === 0) return decode(stdoutBytes);
        throw new Error(`The program ended with ${JSON.stringify(ending)}\n${stderr}`);
      };
    },
    dispose: () => runner.dispose(),
  };
}

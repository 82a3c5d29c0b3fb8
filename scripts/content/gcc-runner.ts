import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { LIMITS } from '../../src/runner/limits.ts';
import {
  DEFAULT_STANDARD,
  type Diagnostic,
  type Executable,
  type Runner,
} from '../../src/runner/types.ts';
import { requireGcc } from '../gcc.ts';
import { runCommand } from './gcc-command.ts';
import { fallbackMain, LINKER_FLAGS, precompiledHeaderFlags } from './gcc-speed.ts';

function parseErrors(log: string): Diagnostic[] {
  const errors: Diagnostic[] = [];
  let causes: Diagnostic['notes'] = [];
  for (const line of log.split('\n')) {
    const cause = /^([^:\s]+):\d+:\d+: +(required from here)/.exec(line);
    if (cause) causes = [{ file: cause[1], message: cause[2] ?? '' }];
    const error =
      /^([^:\s]+):\d+:(?:\d+:)? (?:fatal )?error: (.*)/.exec(line) ??
      /()((?:undefined reference to|multiple definition of) [^;]*)/.exec(line);
    if (!error) continue;
    errors.push({ severity: 'error', file: error[1], message: error[2] ?? '', notes: causes });
    causes = [];
  }
  return errors;
}

interface NativeExecutable extends Executable {
  file: string;
}

/** The local g++ behind the Runner interface. It has no sandbox: give it only the course's own code. */
export function createGccRunner(): Runner {
  const { command } = requireGcc();
  const root = mkdtempSync(path.join(tmpdir(), 'failbit-gcc-'));
  const folderWith = (files: Record<string, string | Uint8Array>): string => {
    const folder = mkdtempSync(path.join(root, 'job-'));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      writeFileSync(path.join(folder, name), content);
    }
    return folder;
  };
  return {
    language: 'cpp',
    pendingBytes: async () => 0,
    load: async () => {},
    async compile({ source, standard = DEFAULT_STANDARD, sources, epilogue }, { checkOnly } = {}) {
      const files: Record<string, string> = { 'main.cpp': source, ...sources };
      if (epilogue !== undefined) files['main.cpp'] = `${source}\n#line 1 "tests"\n${epilogue}`;
      const cwd = folderWith(files);
      const units = Object.keys(files).filter((name) => name.endsWith('.cpp'));
      const headers = units.length === 1 ? await precompiledHeaderFlags(source, standard) : [];
      if (epilogue !== undefined && !checkOnly) units.push(await fallbackMain());
      const goal = checkOnly ? ['-fsyntax-only'] : [...LINKER_FLAGS, '-o', 'program'];
      const args = [`-std=${standard}`, '-pipe', ...headers, ...goal, ...units];
      const { ending, stderr: log } = await runCommand({ file: command, args, options: { cwd } });
      const ok = ending.kind === 'exit' && ending.status === 0;
      const executable: NativeExecutable = { language: 'cpp', file: path.join(cwd, 'program') };
      return { ok, log, diagnostics: parseErrors(log), ...(ok && !checkOnly && { executable }) };
    },
    async execute(executable, { stdin, files = {} } = {}) {
      const cwd = folderWith(files);
      const options = { cwd, timeout: LIMITS.runMilliseconds, maxBuffer: LIMITS.outputBytes };
      const { file } = executable as NativeExecutable;
      const { ending, stdout, stderr } = await runCommand({ file, args: [], options, stdin });
      const written = readdirSync(cwd, { withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ name }) => [name, readFileSync(path.join(cwd, name))] as const)
        .filter(
          ([name, bytes]) => !(name in files) || !bytes.equals(Buffer.from(files[name] ?? '')),
        );
      const text = stdout.toString();
      return {
        ending,
        stdout: text,
        stdoutBytes: stdout,
        stderr,
        files: Object.fromEntries(written),
      };
    },
    dispose: () => rmSync(root, { recursive: true, force: true }),
  };
}

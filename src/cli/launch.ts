import { basename } from 'node:path';
import { LIMITS, limitMessage } from '../runner/limits.ts';
import type { Compilation, Ending, Executable, Execution, Runner } from '../runner/types.ts';
import { CommandError, EXIT } from './errors.ts';
import { naming, readBytes } from './files.ts';
import type { ProgramFiles } from './program-files.ts';
import { ProgramOutput } from './program-output.ts';
import { StandardInput } from './standard-input.ts';
import { safeLine } from './terminal.ts';

export interface LaunchOptions {
  /** Paths of files to copy into the scratch directory. */
  file?: string[];
  rawInput?: boolean;
  /** Leaves the program's output unprinted. */
  quiet?: boolean;
}

function readScratchFiles(paths: string[]): Record<string, Uint8Array> {
  const checkSize = (bytes: number): void => {
    if (bytes > LIMITS.inputBytes) throw new CommandError(limitMessage('inputBytes'));
  };
  const read = (path: string): Uint8Array => new Uint8Array(readBytes(path, checkSize));
  return Object.fromEntries(paths.map((path) => [basename(path), naming(path, read)]));
}

export function statusOf(ending: Ending): number {
  if (ending.kind === 'exit') return ending.status & 0xff;
  return ending.kind === 'limit' ? EXIT.limit : EXIT.crash;
}

export function failureOf({ limitHit, log }: Compilation, files: ProgramFiles): CommandError {
  const { path, unnamed } = files;
  if (limitHit) return new CommandError(`${path}: ${limitHit.message}`, EXIT.limit);
  const isIncomplete = unnamed.length > 0 && log.includes('undefined symbol');
  const advice = isIncomplete ? ` If it needs ${unnamed.join(' and ')}, name that after it.` : '';
  return new CommandError(`${path} did not compile.${advice}`, EXIT.failed);
}

/** Runs a compiled program on this process's standard streams, and says why if it ends badly. */
export async function launch(
  runner: Runner,
  executable: Executable,
  path: string,
  { file = [], rawInput, quiet }: LaunchOptions,
): Promise<Execution> {
  const input = new StandardInput();
  const output = new ProgramOutput();
  try {
    const execution = await runner.execute(executable, {
      ...(rawInput ? { stdin: await input.allBytes() } : { requestInput: () => input.next() }),
      files: readScratchFiles(file),
      onOutput: quiet ? undefined : output.write,
    });
    if (!quiet) output.finish(execution);
    const { ending } = execution;
    if ('message' in ending) {
      const line = 'line' in ending && ending.line ? `:${ending.line}` : '';
      output.report(safeLine(`${path}${line}: ${ending.message}`));
    }
    return execution;
  } finally {
    input.close();
  }
}

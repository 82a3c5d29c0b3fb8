import { Command, Option } from 'commander';
import { compileFindings } from '../diagnosis/compilation.ts';
import { constAdvice } from '../diagnosis/const/advice/index.ts';
import type { Finding } from '../diagnosis/finding.ts';
import { check, type Checked } from '../diagnosis/index.ts';
import { portabilityNotes } from '../diagnosis/portability/source.ts';
import { createRunner } from '../runner/node.ts';
import {
  CPP_STANDARDS,
  DEFAULT_STANDARD,
  type Compilation,
  type CppStandard,
  type Execution,
  type ObserveOptions,
} from '../runner/types.ts';
import { describeFindings } from './findings.ts';
import { failureOf, launch, statusOf, type LaunchOptions } from './launch.ts';
import { readProgram, type ProgramFiles } from './program-files.ts';
import { safeText } from './terminal.ts';

export interface RunFlags extends LaunchOptions {
  std: CppStandard;
  compilerOutput?: boolean;
}

export interface FileRun extends ProgramFiles {
  compilation: Compilation;
  /** The compiler's, explained. */
  messages: Finding[];
  /** On portability, from the source alone. */
  notes: Finding[];
  /** Absent if the program did not compile. */
  execution?: Execution;
  checked?: Checked;
  /** On const, if it was asked for. */
  advice?: Finding[];
}

interface RunOptions extends RunFlags, ObserveOptions {
  /** Called before the program runs. */
  onCompiled?(run: FileRun): void;
  advise?: boolean;
}

/** Compiles a program, runs it, and then checks that run. */
export async function runFile(paths: string[], options: RunOptions): Promise<FileRun> {
  const files = readProgram(paths, options.std);
  const { path, language, program } = files;
  const runner = createRunner(language);
  try {
    const compilation = await runner.compile(program);
    const messages = compileFindings(compilation, program);
    const notes = language === 'cpp' ? portabilityNotes(program) : [];
    const run = { ...files, compilation, messages, notes };
    options.onCompiled?.(run);
    if (!compilation.executable) return run;
    const execution = await launch(runner, compilation.executable, path, options);
    const checked = await check(program, execution, {
      toTheEnd: options.toTheEnd,
      steps: options.steps,
    });
    const isAdvised = options.advise && language === 'cpp';
    // The findings stand, whatever becomes of the advice.
    const advice = isAdvised ? await constAdvice(runner, program).catch(() => []) : undefined;
    return { ...run, execution, checked, advice };
  } finally {
    runner.dispose();
  }
}

/** The same, with the compiler's messages and the notes on standard error. A failed compile throws. */
export async function runAloud(
  paths: string[],
  flags: RunOptions,
): Promise<FileRun & { execution: Execution }> {
  function onCompiled(run: FileRun): void {
    const { compilation, messages, notes } = run;
    const lines =
      flags.compilerOutput || messages.length === 0
        ? [safeText(compilation.log.trimEnd())].filter(Boolean)
        : describeFindings(messages, run);
    for (const line of [...lines, ...describeFindings(notes, run)]) console.error(line);
  }
  const { execution, ...run } = await runFile(paths, { ...flags, onCompiled });
  if (!execution) throw failureOf(run.compilation, run);
  return { ...run, execution };
}

export const withRunOptions = (command: Command): Command =>
  command
    .addOption(
      new Option('--std <standard>', 'the C++ standard')
        .choices(CPP_STANDARDS)
        .default(DEFAULT_STANDARD),
    )
    .option(
      '--file <path>',
      "copy a file into the program's scratch directory (repeatable)",
      (path: string, paths: string[] = []) => [...paths, path],
    )
    .option('--raw-input', 'read all of standard input first, and pass it on byte for byte')
    .option('--compiler-output', "show the compiler's own text in place of the explained one");

export const runCommand = withRunOptions(
  new Command('run')
    .description("run a program as the site would; exits with the program's status")
    .argument('<files...>', 'a .ts file, or the .cpp files of one program'),
).action(async (paths: string[], flags: RunFlags) => {
  const { execution, checked, ...files } = await runAloud(paths, flags);
  const lines = describeFindings(checked?.findings ?? [], files);
  const { ending, stdout, stderr } = execution;
  const isMidLine =
    !('message' in ending) && /[^\n]$/.test(stderr || (process.stdout.isTTY ? stdout : ''));
  if (lines.length > 0) console.error((isMidLine ? '\n' : '') + lines.join('\n'));
  process.exitCode = statusOf(execution.ending);
});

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
  type Program,
} from '../runner/types.ts';
import { describeFindings } from './findings.ts';
import { CommandError } from './errors.ts';
import { languageOf, naming, readSource } from './files.ts';
import { failureOf, launch, statusOf, type LaunchOptions } from './launch.ts';
import { safeText } from './terminal.ts';

export interface RunFlags extends LaunchOptions {
  std: CppStandard;
  compilerOutput?: boolean;
}

export interface FileRun {
  program: Program;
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

/** Compiles a file, runs it, and then checks that run. */
export async function runFile(path: string, options: RunOptions): Promise<FileRun> {
  const source = naming(path, readSource);
  const language = languageOf(path);
  if (!language) throw new CommandError(`${path}: The name must end in .cpp or .ts.`);
  const program = { source, standard: options.std };
  const runner = createRunner(language);
  try {
    const compilation = await runner.compile(program);
    const messages = compileFindings(compilation, program);
    const notes = language === 'cpp' ? portabilityNotes(program) : [];
    const run = { program, compilation, messages, notes };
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
  path: string,
  flags: RunOptions,
): Promise<FileRun & { execution: Execution }> {
  function onCompiled({
    program: { source },
    compilation: { log },
    messages,
    notes,
  }: FileRun): void {
    const lines =
      flags.compilerOutput || messages.length === 0
        ? [safeText(log.trimEnd())].filter(Boolean)
        : describeFindings(messages, path, source);
    for (const line of [...lines, ...describeFindings(notes, path, source)]) console.error(line);
  }
  const { execution, ...run } = await runFile(path, { ...flags, onCompiled });
  if (!execution) throw failureOf(run.compilation, path);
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
    .argument('<file>', 'a .cpp or .ts file'),
).action(async (path: string, flags: RunFlags) => {
  const { program, execution, checked } = await runAloud(path, flags);
  const lines = describeFindings(checked?.findings ?? [], path, program.source);
  const { ending, stdout, stderr } = execution;
  const isMidLine =
    !('message' in ending) && /[^\n]$/.test(stderr || (process.stdout.isTTY ? stdout : ''));
  if (lines.length > 0) console.error((isMidLine ? '\n' : '') + lines.join('\n'));
  process.exitCode = statusOf(execution.ending);
});

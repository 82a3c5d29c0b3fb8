import { Command, Option } from 'commander';
import { explainCompilation } from '../diagnosis/errors/explain.ts';
import { portabilityNotes } from '../diagnosis/portability/source.ts';
import { createRunner } from '../runner/node.ts';
import { differenceNotes } from '../diagnosis/portability/differences.ts';
import type { Observation } from '../runner/stream-events.ts';
import {
  CPP_STANDARDS,
  DEFAULT_STANDARD,
  type CppStandard,
  type Execution,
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

/** Compiles and runs a file, with all diagnostics and notes on standard error. */
export async function runFile(
  path: string,
  flags: RunFlags,
  observe: Observation,
): Promise<{ program: Program; execution: Execution }> {
  const source = naming(path, readSource);
  const language = languageOf(path);
  if (!language) throw new CommandError(`${path}: The name must end in .cpp or .ts.`);
  const program = { source, standard: flags.std };
  const runner = createRunner(language);
  try {
    const compilation = await runner.compile(program, { observe });
    const messages = [
      ...(flags.compilerOutput || compilation.diagnostics.length === 0
        ? [safeText(compilation.log.trimEnd())].filter(Boolean)
        : describeFindings(explainCompilation(compilation, program), path, source)),
      ...(language === 'cpp' ? describeFindings(portabilityNotes(program), path, source) : []),
    ];
    for (const message of messages) console.error(message);
    if (!compilation.executable) throw failureOf(compilation, path);
    const execution = await launch(runner, compilation.executable, path, flags);
    const notes = describeFindings(differenceNotes(execution.streamLog), path, source);
    const isMidLine = !flags.quiet && /[^\n]$/.test(execution.stderr);
    if (notes.length > 0) console.error((isMidLine ? '\n' : '') + notes.join('\n'));
    return { program, execution };
  } finally {
    runner.dispose();
  }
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
  const { execution } = await runFile(path, flags, 'differences');
  process.exitCode = statusOf(execution.ending);
});

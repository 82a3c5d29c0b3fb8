import { Command } from 'commander';
import { isProblem, type Finding } from '../diagnosis/finding.ts';
import { withoutRepeats } from '../diagnosis/index.ts';
import { EXIT } from './errors.ts';
import { describeFindings } from './findings.ts';
import { failureOf } from './launch.ts';
import { runFile, withRunOptions, type RunFlags } from './run.ts';
import { safeJson } from './terminal.ts';

/** The compiler's warnings that are about undefined behaviour on any path that reaches them. */
const CERTAIN = /^(dangling|uninitialized|out-of-bounds)$/;

/** Of the compiler's warnings, only those that have an explanation count, and in its words. */
function explainedWarnings(messages: Finding[]): Finding[] {
  return messages.flatMap(({ help, ...warning }): Finding | [] => {
    const severity = CERTAIN.test(warning.id) ? 'warning' : 'remark';
    return help ? { ...warning, origin: 'run', severity, message: help } : [];
  });
}

function toJson({ id, severity, line, lines = [], message, help, lesson }: Finding): object {
  const text = help ? `${message}. ${help}` : message;
  return { id, severity, line: line ?? null, lines, message: text, lesson: lesson ?? null };
}

async function diagnose(path: string, flags: RunFlags & { json?: boolean }): Promise<void> {
  const run = await runFile(path, { ...flags, quiet: true, advise: true });
  const { program, compilation, messages, notes, checked: { findings: found = [] } = {} } = run;
  if (compilation.limitHit) throw failureOf(compilation, path);
  const findings = compilation.ok
    ? [
        ...found,
        ...explainedWarnings(withoutRepeats(messages, found)),
        ...notes,
        ...(run.advice ?? []),
      ]
    : messages;
  if (flags.json) process.stdout.write(safeJson(findings.map(toJson)));
  else for (const line of describeFindings(findings, path, program.source)) console.log(line);
  process.exitCode = !compilation.ok || findings.some(isProblem) ? EXIT.failed : 0;
}

export const diagnoseCommand = withRunOptions(
  new Command('diagnose')
    .description('run a program and print only what went wrong; exits 1 on an error or a warning')
    .argument('<file>', 'a .cpp or .ts file')
    .option('--json', 'print an array with one object a finding'),
).action(diagnose);

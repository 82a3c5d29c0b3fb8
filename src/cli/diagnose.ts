import { Command } from 'commander';
import { isInMainFile, isProblem, type Finding } from '../diagnosis/finding.ts';
import { withoutRepeats } from '../diagnosis/index.ts';
import { EXIT } from './errors.ts';
import { describeFindings } from './findings.ts';
import { failureOf } from './launch.ts';
import { pathOf, type ProgramFiles } from './program-files.ts';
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

function toJson(finding: Finding, files: ProgramFiles): object {
  const { id, severity, line, lines = [], message, help, lesson } = finding;
  const file = isInMainFile(finding) ? undefined : pathOf(finding, files);
  const text = help ? `${message}. ${help}` : message;
  return { id, severity, file, line: line ?? null, lines, message: text, lesson: lesson ?? null };
}

async function diagnose(paths: string[], flags: RunFlags & { json?: boolean }): Promise<void> {
  const run = await runFile(paths, { ...flags, quiet: true, advise: true });
  const { compilation, messages, notes, checked: { findings: found = [] } = {} } = run;
  if (compilation.limitHit) throw failureOf(compilation, run);
  const findings = compilation.ok
    ? [
        ...found,
        ...explainedWarnings(withoutRepeats(messages, found)),
        ...notes,
        ...(run.advice ?? []),
      ]
    : messages;
  if (flags.json) process.stdout.write(safeJson(findings.map((finding) => toJson(finding, run))));
  else for (const line of describeFindings(findings, run)) console.log(line);
  process.exitCode = !compilation.ok || findings.some(isProblem) ? EXIT.failed : 0;
}

export const diagnoseCommand = withRunOptions(
  new Command('diagnose')
    .description('run a program and print only what went wrong; exits 1 on an error or a warning')
    .argument('<files...>', 'a .ts file, or the .cpp files of one program')
    .option('--json', 'print an array with one object a finding'),
).action(diagnose);

import type { RecordedRun } from '../../src/content/example.ts';
import type { Finding } from '../../src/diagnosis/finding.ts';
import type { OutputChunk } from '../../src/runner/types.ts';
import { withoutLastNewline } from '../workbench/build-time.ts';
import type { Report } from '../workbench/job.ts';

/** A fix fits only the very text that the editor holds. */
const asShown = ({ fix, ...finding }: Finding): Finding => ({
  ...finding,
  fix: fix && { ...fix, source: withoutLastNewline(fix.source) },
});

/** A recorded run, in the form in which a live one is shown. */
export function reportOf(run: RecordedRun): Report {
  const { stdout, stderr, status, crash, compileError, errorPlace, findings } = run;
  if (compileError !== undefined) {
    const problem: Finding = {
      id: 'compiler-message',
      origin: 'compiler',
      severity: 'error',
      message: compileError,
      ...errorPlace,
    };
    return { chunks: [], compile: { ok: false, problems: [problem], log: '' } };
  }
  const chunks: OutputChunk[] = [
    { stream: 'stdout', text: stdout },
    { stream: 'stderr', text: stderr ?? '' },
  ];
  return {
    chunks: chunks.filter(({ text }) => text !== ''),
    findings: findings?.map(asShown),
    ending: crash ? { kind: 'crash', message: crash } : { kind: 'exit', status: status ?? 0 },
  };
}

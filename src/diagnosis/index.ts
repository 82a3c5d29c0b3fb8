import { NOTHING_OBSERVED, type Observations } from '../runner/observations.ts';
import type { Execution, ObserveOptions, Program } from '../runner/types.ts';
import { brokenInitialization } from './const/initialization.ts';
import { cutoffRemark } from './cutoff.ts';
import type { Diagnosis, Evidence, RunFinding } from './evidence.ts';
import { isProblem, type Finding } from './finding.ts';
import { floatMistakes } from './floats/index.ts';
import { badArithmetic } from './memory/arithmetic.ts';
import { outOfBounds } from './memory/bounds.ts';
import { danglingUses } from './memory/dangling.ts';
import { unsetValues } from './memory/unset.ts';
import { departureNotes } from './portability/departures.ts';
import { libraryDifferences } from './portability/differences.ts';
import { hashOrder } from './portability/hash-order.ts';
import { platformNumbers } from './portability/printed.ts';
import { stdioMistakes } from './streams/formats.ts';
import { streamMistakes } from './streams/index.ts';
import { explainThrown } from './typescript/thrown.ts';

const DIAGNOSES: Diagnosis[] = [
  unsetValues,
  outOfBounds,
  danglingUses,
  badArithmetic,
  floatMistakes,
  brokenInitialization,
  streamMistakes,
  stdioMistakes,
  libraryDifferences,
  platformNumbers,
  hashOrder,
  departureNotes,
];

const MOST_FINDINGS = 4;

/** Whether `finding` only says again what `other` says: an unset value names the read that failed. */
function isToldBy(finding: RunFinding, other: RunFinding): boolean {
  const isCovered = other.line === finding.line || other.lines?.includes(finding.line ?? 0);
  return (
    other.id === 'uninitialized' &&
    /^(read-after-failure|scanf-not-tested|file-not-open)$/.test(finding.id) &&
    !!isCovered
  );
}

/** First causes, in the order in which they happened, and then the remarks. */
export function findingsOf(evidence: Evidence): RunFinding[] {
  const all = DIAGNOSES.flatMap((diagnose) => diagnose(evidence)).sort((a, b) => a.at - b.at);
  const undefinedFrom = all.find(({ severity }) => severity === 'error')?.at ?? Infinity;
  const seen = new Set<string>();
  const kept = all
    .filter(
      (finding) => finding.at <= undefinedFrom && !all.some((other) => isToldBy(finding, other)),
    )
    .filter(({ id, severity, origin, file, line, message }) => {
      const key = origin === 'portability' ? message : [id, severity, file, line].join();
      return !seen.has(key) && seen.add(key);
    });
  const problems = kept.filter(isProblem);
  // Undefined behaviour comes last, and is never the one to be left out.
  if (problems.length > MOST_FINDINGS)
    problems.splice(MOST_FINDINGS - 1, problems.length - MOST_FINDINGS);
  const remarks = kept.filter((finding) => !isProblem(finding));
  const findings = [...problems, ...remarks].slice(0, MOST_FINDINGS);
  const { cutoff } = evidence;
  const isTold =
    !cutoff || undefinedFrom < Infinity || (problems.length > 0 && evidence.ending.kind !== 'exit');
  return isTold ? findings : [...findings, { ...cutoffRemark(cutoff), at: Infinity }];
}

export interface Checked {
  evidence: Evidence;
  findings: RunFinding[];
}

/** TypeScript has no checked run, so only an error that ended the program can be explained. */
function checkEnding(program: Program, { ending, stdout, files }: Execution): Checked | undefined {
  if (ending.kind !== 'crash') return undefined;
  const explanation = explainThrown(ending.message);
  if (!explanation) return undefined;
  return {
    evidence: { ...NOTHING_OBSERVED, cutoff: undefined, stdout, files, program, ending },
    findings: [{ ...explanation, severity: 'warning', origin: 'run', line: ending.line, at: 0 }],
  };
}

/** Repeats an execution as a checked run, and says what went wrong. */
export async function check(
  program: Program,
  execution: Execution,
  options?: ObserveOptions,
): Promise<Checked | undefined> {
  const { observe, ending } = execution;
  if (!observe) return checkEnding(program, execution);
  const judged = (seen: Observations): Checked => {
    const evidence = { ...seen, program, ending };
    return { evidence, findings: findingsOf(evidence) };
  };
  try {
    return judged(await observe(options));
  } catch (error) {
    if (options?.signal?.aborted) throw error;
    // A fault of ours must not cost the learner the ordinary result.
    return judged(NOTHING_OBSERVED);
  }
}

/** Leaves out the compiler's warnings about what the run has since shown in full. */
export const withoutRepeats = (warnings: Finding[], findings: Finding[]): Finding[] =>
  warnings.filter(
    ({ id, file, line = 0 }) =>
      !findings.some(
        (found) =>
          (found.id === id || (id === 'member-order' && found.id === 'uninitialized')) &&
          found.file === file &&
          (found.line === line || found.lines?.includes(line) || id === 'member-order'),
      ),
  );

import { hasStep, NONE, STEP, type StepLog } from '../../runner/steps.ts';
import type { TraceEvent } from '../../runner/stream-events.ts';
import type { Finding } from '../finding.ts';
import type { Checked } from '../index.ts';
import { traceOf, type TraceFinding } from '../streams/trace.ts';

export interface StepFinding extends Finding {
  /** Where on the timeline it showed. */
  step?: number;
}

/** All that the Trace panel shows. It survives JSON, in which form the examples' traces are kept. */
export interface SteppedTrace {
  log: StepLog;
  operations: TraceEvent[];
  findings: StepFinding[];
  /** The step of the first operation that set the fail bit. */
  firstFailure?: number;
  /** Whether there were more operations than a trace keeps. */
  cut: boolean;
}

/** For a run whose worker had to be ended, which loses its lines but not its operations. */
const logOfOperations = (operations: TraceEvent[]): StepLog => ({
  places: operations.map(({ file = '', line }) => ({ file, line: line ?? 0 })),
  steps: operations.map(({ line }, index) => [line ? index : NONE, NONE, index]),
  functions: [],
  declarations: [],
  calls: [],
  variables: [],
  changes: [],
  lines: 0,
  isUnfinished: false,
});

export function steppedTraceOf(checked: Checked): SteppedTrace {
  const { operations, findings, firstFailure, cut } = traceOf(checked);
  const log = checked.evidence.steps ?? logOfOperations(operations);
  const incidents = checked.evidence.incidents.filter(hasStep);
  const [operationSteps, incidentSteps]: [number[], number[]] = [[], []];
  log.steps.forEach(([, , what], step) => {
    if (what !== STEP.line) (what === STEP.incident ? incidentSteps : operationSteps).push(step);
  });

  function stepOf({ at, line, step: operation }: TraceFinding): number | undefined {
    if (!Number.isFinite(at)) return undefined;
    const isOnLine = (step = NONE): boolean =>
      log.places[log.steps[step]?.[0] ?? NONE]?.line === line;
    const own = incidentSteps.find(
      (step, index) => incidents[index]?.eventsBefore === at + 0.5 && isOnLine(step),
    );
    const before = operationSteps[operation];
    if (own !== undefined || isOnLine(before)) return own ?? before;
    const limit = operationSteps[operation + 1] ?? Infinity;
    const visit = log.steps.findLastIndex((_, step) => step < limit && isOnLine(step));
    return visit >= 0 ? visit : before;
  }

  return {
    log,
    operations,
    findings: findings.map((finding) => ({ ...finding, at: undefined, step: stepOf(finding) })),
    firstFailure: operationSteps[firstFailure],
    cut,
  };
}

import type { TraceEvent } from '../../runner/stream-events.ts';
import type { RunFinding } from '../evidence.ts';
import type { Checked } from '../index.ts';
import { isCheck, newlyFails } from './history.ts';

export interface TraceFinding extends RunFinding {
  /** The index of the operation at which it showed, or of the last one before it. */
  step: number;
}

/** A checked run's stream operations, as they are shown. */
export interface Trace {
  operations: TraceEvent[];
  findings: TraceFinding[];
  /** The index of the first operation that set the fail bit, or -1. */
  firstFailure: number;
  /** Whether the program did more than the trace limit keeps. */
  cut: boolean;
}

export function traceOf({ evidence: { events, cut }, findings }: Checked): Trace {
  const operations = events.filter((event) => !isCheck(event));
  const stepAt = (at: number): number =>
    events.filter((event, index) => index <= at && !isCheck(event)).length - 1;
  return {
    operations,
    findings: findings.map((finding) => ({ ...finding, step: stepAt(finding.at) })),
    firstFailure: operations.findIndex(newlyFails),
    cut,
  };
}

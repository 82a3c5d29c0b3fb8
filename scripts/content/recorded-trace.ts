import { rmSync, writeFileSync } from 'node:fs';
import { loadRecordedTrace, TRACE_FILE, tracePath } from '../../src/content/recorded-trace.ts';
import type { Checked } from '../../src/diagnosis/index.ts';
import { steppedTraceOf } from '../../src/diagnosis/steps/trace.ts';
import type { ObserveOptions } from '../../src/runner/types.ts';

/** Small enough to fetch on a phone. Only counts end the run, so any machine records the same. */
export const RECORDING: ObserveOptions = {
  toTheEnd: true,
  steps: { first: 1000, last: 200, most: 200_000 },
};

/** Leaves out what differs between builds and is not shown: addresses, and where the check gave up. */
export function traceJson(checked: Checked): string | undefined {
  if (!checked.evidence.steps) return undefined;
  const { operations, findings, ...trace } = steppedTraceOf(checked);
  return `${JSON.stringify({
    ...trace,
    operations: operations.map((event) => ({ ...event, targets: event.targets?.map(() => 0) })),
    findings: findings.filter(({ step }) => step !== undefined),
  })}\n`;
}

/** Compares an example's stored trace with the one just made, after storing that if asked to. */
export function traceProblems(id: string, json: string | undefined, record: boolean): string[] {
  if (record && json) writeFileSync(tracePath(id), json);
  else if (record) rmSync(tracePath(id), { force: true });
  if (loadRecordedTrace(id)?.json === json) return [];
  return [
    `no longer takes the steps in ${TRACE_FILE}; run with --record. If that does not help, a variable holds the time or a random number.`,
  ];
}

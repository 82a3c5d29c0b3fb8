import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { traceOf, type Trace } from '../../src/diagnosis/streams/trace.ts';
import type { Job } from '../workbench/job.ts';
import type { ToolPanelProps } from '../workbench/use-workbench.ts';
import { runRequest } from '../workbench/run.ts';
import { TraceView } from './TraceView.tsx';
import './trace.css';

/** Runs the program with tracing, then shows the trace. */
export function TracePanel({ request, bench, close }: ToolPanelProps): JSX.Element {
  const [trace, setTrace] = useState<Trace>();
  const root = useRef<HTMLElement>(null);
  const { program, testName } = request;

  function record(job: Job): Promise<undefined> {
    job.trace((checked) => setTrace(traceOf(checked)));
    return runRequest(job, request);
  }

  useEffect(() => {
    setTrace(undefined);
    bench.perform(record);
  }, [request]);
  useEffect(() => {
    if (trace) root.current?.scrollIntoView({ block: 'nearest' });
  }, [trace]);

  const isCurrent = bench.draft.source === program.source;
  return (
    <section ref={root} class="trace" aria-label="Stream operations">
      <header class="trace-head">
        <strong>Stream operations{testName && ` in the test “${testName}”`}</strong>
        <button type="button" class="fb-button" onClick={close}>
          Close
        </button>
      </header>
      {trace && !isCurrent && (
        <p class="fb-note">
          You have edited the code since. Press Trace to follow the new version.
        </p>
      )}
      {trace ? (
        <TraceView
          trace={trace}
          source={program.source}
          onLine={(line) => bench.highlightLine(isCurrent ? line : undefined)}
        />
      ) : (
        <p class="trace-muted">They appear here when the program ends, or when you stop it.</p>
      )}
    </section>
  );
}

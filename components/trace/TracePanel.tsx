import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { steppedTraceOf, type SteppedTrace } from '../../src/diagnosis/steps/trace.ts';
import { isInMainFile } from '../../src/diagnosis/finding.ts';
import type { Job } from '../workbench/job.ts';
import type { ToolPanelProps } from '../workbench/use-workbench.ts';
import { runRequest } from '../workbench/run.ts';
import { TraceView } from './TraceView.tsx';
import './trace.css';

interface Shown {
  trace: SteppedTrace;
  isRecorded: boolean;
}

async function fetchTrace(url: string, signal: AbortSignal): Promise<SteppedTrace> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}

/** Shows an unedited example's recorded trace, or runs the program to make one. */
export function TracePanel({ request, bench, close }: ToolPanelProps): JSX.Element {
  const [shown, setShown] = useState<Shown>();
  const root = useRef<HTMLElement>(null);
  const { program, testName, recordedTraceUrl } = request;

  function traceLive(): void {
    setShown(undefined);
    bench.perform((job: Job) => {
      job.trace((checked) => setShown({ trace: steppedTraceOf(checked), isRecorded: false }));
      return runRequest(job, request);
    });
  }

  useEffect(() => {
    if (!recordedTraceUrl) return traceLive();
    setShown(undefined);
    const fetching = new AbortController();
    fetchTrace(recordedTraceUrl, fetching.signal).then(
      (trace) => setShown({ trace, isRecorded: true }),
      // Offline, the compiler may still be at hand.
      () => fetching.signal.aborted || traceLive(),
    );
    return () => fetching.abort();
  }, [request]);
  useEffect(() => {
    if (shown) root.current?.scrollIntoView({ block: 'nearest' });
  }, [shown]);

  const isCurrent = bench.draft.source === program.source;
  const { status, report } = bench.session;
  const didNotCompile = status === undefined && report?.compile?.ok === false && !recordedTraceUrl;
  return (
    <section ref={root} class="trace" aria-label="Trace of lines, variables and stream operations">
      <header class="trace-head">
        <strong>Trace{testName && ` of the test “${testName}”`}</strong>
        <button type="button" class="fb-button" onClick={close}>
          Close
        </button>
      </header>
      {shown && !isCurrent && (
        <p class="fb-note">
          You have edited the code since. Press Trace to follow the new version.
        </p>
      )}
      {shown ? (
        <TraceView
          trace={shown.trace}
          program={program}
          onPlace={(place) =>
            bench.highlightLine(isCurrent && place && isInMainFile(place) ? place.line : undefined)
          }
          onRecordMore={shown.isRecorded ? traceLive : undefined}
        />
      ) : (
        <p class="trace-muted">
          {didNotCompile
            ? 'There are no steps, because the program did not compile.'
            : 'The steps appear here when the program ends, or when you stop it.'}
        </p>
      )}
    </section>
  );
}

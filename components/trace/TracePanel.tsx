import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { analyseTrace, type Trace } from '../../src/diagnosis/streams/index.ts';
import type { Job } from '../workbench/job.ts';
import type { ToolPanelProps } from '../workbench/use-workbench.ts';
import { TraceView } from './TraceView.tsx';
import './trace.css';

function announcementOf({ operations, findings }: Trace): string {
  const first = findings[0]?.message.replaceAll('`', '') ?? 'No common mistake was found.';
  return `Traced ${operations.length} stream operations. ${first}`;
}

/** Runs the program with tracing, then shows the trace. */
export function TracePanel({ request, bench, close }: ToolPanelProps): JSX.Element {
  const [trace, setTrace] = useState<Trace>();
  const root = useRef<HTMLElement>(null);
  const { program, inputs, interactive, testName } = request;

  async function record(job: Job): Promise<string | undefined> {
    job.setStatus('Compiling…');
    const compilation = await job.runner.compile(program, {
      observe: 'everything',
      signal: job.signal,
    });
    job.showCompilation(compilation, program);
    if (!compilation.executable) return undefined;
    const requestInput = interactive ? job.askForLine : undefined;
    const result = analyseTrace(
      program,
      await job.execute(compilation.executable, { ...inputs, requestInput }),
    );
    setTrace(result);
    return announcementOf(result);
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

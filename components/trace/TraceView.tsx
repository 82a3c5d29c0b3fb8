import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { TRACE_LIMITS } from '../../src/runner/limits.ts';
import type { Trace } from '../../src/diagnosis/streams/trace.ts';
import { FindingList } from '../findings/FindingList.tsx';
import { StepControls } from '../widgets/parts/StepControls.tsx';
import { Pieces } from './Pieces.tsx';
import { StepView } from './StepView.tsx';

interface Props {
  trace: Trace;
  source: string;
  onLine(line: number | undefined): void;
}

export function TraceView({ trace, source, onLine }: Props): JSX.Element {
  const { operations, findings, firstFailure, cut } = trace;
  const [index, setIndex] = useState(Math.max(0, findings[0]?.step ?? 0));
  const current = operations[index];
  useEffect(() => {
    onLine(current?.line ?? undefined);
    // Otherwise a new trace that starts on the same line would not highlight it again.
    return () => onLine(undefined);
  }, [current]);

  if (operations.length === 0) {
    return (
      <>
        <FindingList findings={findings} label="Diagnosis" />
        <p>The program used no stream.</p>
      </>
    );
  }
  const outputs = [...new Set(['cout', 'stdout', current?.stream ?? 'cout'])];
  return (
    <>
      <FindingList
        findings={findings}
        label="Diagnosis"
        actions={({ step }) => (
          <div class="fb-row">
            <button type="button" class="fb-button" onClick={() => setIndex(step)}>
              Show it
            </button>
          </div>
        )}
      />
      <div class="trace-controls">
        <StepControls
          step={index + 1}
          last={operations.length}
          onStep={(step) => setIndex(step - 1)}
        />
        {firstFailure >= 0 && (
          <button type="button" class="fb-button" onClick={() => setIndex(firstFailure)}>
            First failure
          </button>
        )}
      </div>
      <div class="trace-body">
        <div class="trace-step" aria-live="polite">
          {current ? (
            <StepView operations={operations} index={index} event={current} source={source} />
          ) : (
            <p>The program has not started yet.</p>
          )}
        </div>
        <div>
          {outputs.map((stream) => (
            <Pieces
              key={stream}
              operations={operations}
              stream={stream}
              index={index}
              onPick={setIndex}
            />
          ))}
        </div>
      </div>
      {cut && (
        <p class="trace-muted">
          This run passed the trace limit. The trace keeps the first {TRACE_LIMITS.operations}{' '}
          operations, and {TRACE_LIMITS.operationsAfterFailure} from the first failure of each kind.
        </p>
      )}
    </>
  );
}

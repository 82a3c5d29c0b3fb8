import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { limitNote } from '../../src/diagnosis/steps/sentences.ts';
import { Timeline, type SourceLine } from '../../src/diagnosis/steps/timeline.ts';
import type { SteppedTrace } from '../../src/diagnosis/steps/trace.ts';
import { TRACE_LIMITS } from '../../src/runner/limits.ts';
import type { Program } from '../../src/runner/types.ts';
import { FindingList } from '../findings/FindingList.tsx';
import { StepControls } from '../widgets/parts/StepControls.tsx';
import { Jumps } from './Jumps.tsx';
import { StepView } from './StepView.tsx';

interface Props {
  trace: SteppedTrace;
  program: Program;
  onPlace(place: SourceLine | undefined): void;
  /** Present if a live trace would keep more steps than this one. */
  onRecordMore?(): void;
}

export function TraceView({ trace, program, onPlace, onRecordMore }: Props): JSX.Element {
  const { log, findings, firstFailure, cut } = trace;
  const timeline = useMemo(() => new Timeline(log), [log]);
  const note = useMemo(() => limitNote(log), [log]);
  const [step, setStep] = useState(findings[0]?.step ?? 0);
  const controls = useRef<HTMLDivElement>(null);
  const place = timeline.placeAt(step);
  useEffect(() => onPlace(place), [place]);
  // Otherwise a new trace that starts on the same line would not highlight it again.
  useEffect(() => () => onPlace(undefined), []);

  /** For a button that the jump itself may take away. */
  function jump(to: number): void {
    setStep(to);
    controls.current?.querySelector('input')?.focus({ preventScroll: true });
  }

  const diagnosis = (
    <FindingList
      findings={findings}
      label="Diagnosis"
      actions={({ step: at }) =>
        at !== undefined && (
          <div class="fb-row">
            <button type="button" class="fb-button" onClick={() => setStep(at)}>
              Show it
            </button>
          </div>
        )
      }
    />
  );
  if (timeline.length === 0) {
    return (
      <>
        {diagnosis}
        <p>No step of this program could be recorded.</p>
      </>
    );
  }
  return (
    <>
      {diagnosis}
      <div ref={controls} class="trace-controls">
        <StepControls step={step} last={timeline.length - 1} onStep={setStep} />
        <Jumps timeline={timeline} step={step} firstFailure={firstFailure} onStep={setStep} />
      </div>
      <StepView
        trace={trace}
        timeline={timeline}
        step={step}
        program={program}
        onStep={setStep}
        onJump={jump}
      />
      {note && (
        <p class="trace-muted">
          {note}{' '}
          {onRecordMore && (
            <button type="button" class="wb-quiet" onClick={onRecordMore}>
              Record more, with the compiler
            </button>
          )}
        </p>
      )}
      {cut && (
        <p class="trace-muted">
          The trace keeps the first {TRACE_LIMITS.operations} stream operations, and{' '}
          {TRACE_LIMITS.operationsAfterFailure} from the first failure of each kind.
        </p>
      )}
    </>
  );
}

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Timeline } from '../../src/diagnosis/steps/timeline.ts';

interface Props {
  timeline: Timeline;
  step: number;
  firstFailure?: number;
  onStep(step: number): void;
}

/** The longer ways to move: over calls, to a line, and to the first failure. */
export function Jumps({ timeline, step, firstFailure, onStep }: Props): JSX.Element {
  const [missed, setMissed] = useState<{ line: number; step: number }>();

  function goToLine(event: SubmitEvent): void {
    event.preventDefault();
    const line = Number(new FormData(event.currentTarget as HTMLFormElement).get('line'));
    const visit = timeline.nextVisit(step, { file: 'main.cpp', line });
    setMissed(visit === undefined ? { line, step } : undefined);
    if (visit !== undefined) onStep(visit);
  }

  const button = (label: string, title: string, to: number | undefined): JSX.Element => (
    <button
      type="button"
      class="wb-quiet"
      title={title}
      aria-disabled={to === undefined}
      onClick={() => to !== undefined && onStep(to)}
    >
      {label}
    </button>
  );
  return (
    <div class="trace-jumps">
      {button('Previous line', 'Goes back over calls', timeline.over(step, -1))}
      {button('Next line', 'Goes over calls', timeline.over(step, 1))}
      {firstFailure !== undefined &&
        button('First failure', 'The first operation that fails', firstFailure)}
      <form onSubmit={goToLine}>
        <button class="wb-quiet">Go to line</button>
        <input
          class="fb-field"
          name="line"
          type="number"
          min={1}
          required
          aria-label="Line number"
        />
      </form>
      <span class="trace-muted" aria-live="polite">
        {missed?.step === step && `No step starts on line ${missed.line}.`}
      </span>
    </div>
  );
}

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { sourceOf } from '../../src/diagnosis/evidence.ts';
import { isInMainFile } from '../../src/diagnosis/finding.ts';
import { justChanged, sentenceAt } from '../../src/diagnosis/steps/sentences.ts';
import type { SourceLine, Timeline } from '../../src/diagnosis/steps/timeline.ts';
import type { SteppedTrace } from '../../src/diagnosis/steps/trace.ts';
import type { Program } from '../../src/runner/types.ts';
import { Prose } from '../widgets/parts/Prose.tsx';
import { CallStack, MOST_CALLS } from './CallStack.tsx';
import { OperationDetails, OperationSentence } from './OperationView.tsx';
import { Pieces } from './Pieces.tsx';
import { Variables } from './Variables.tsx';

interface Props {
  trace: SteppedTrace;
  timeline: Timeline;
  step: number;
  program: Program;
  onStep(step: number): void;
  /** The same, from a button that may then be gone. */
  onJump(step: number): void;
}

function LineOfCode({
  place,
  program,
  isNext,
}: {
  place: SourceLine;
  program: Program;
  isNext: boolean;
}): JSX.Element {
  const { file, line } = place;
  const lines = useMemo(() => sourceOf(program, file).split('\n'), [program, file]);
  return (
    <p class="trace-line">
      <span>
        Line {line}
        {!isInMainFile(place) && ` of ${file}`}
        {isNext && ' is next'}
      </span>{' '}
      <code>{lines[line - 1]?.trim()}</code>
    </p>
  );
}

/** One step: its line, one sentence, the variables, and what the streams did. */
export function StepView({ trace, timeline, step, program, onStep, onJump }: Props): JSX.Element {
  const { operations, findings } = trace;
  const [picked, setPicked] = useState<{ step: number; call: number }>();
  const place = timeline.placeAt(step);
  const calls = timeline.callsAt(step, MOST_CALLS);
  const call = calls.find(({ id }) => picked?.step === step && id === picked.call) ?? calls[0];
  const current = timeline.variablesAt(step);
  const variables = call === calls[0] ? current : timeline.variablesAt(step, call);
  const index = timeline.operationAt(step);
  const event = operations[index ?? -1];
  const latest = timeline.operationsBy(step) - 1;
  const outputs = [...new Set(['cout', 'stdout', event?.stream ?? 'cout'])];

  function sentence(): JSX.Element {
    if (event) return <OperationSentence event={event} />;
    if (timeline.isLine(step))
      return <Prose text={sentenceAt(timeline, step, justChanged(timeline, step, current))} />;
    const isFound = findings.some((finding) => finding.step === step);
    return (
      <>
        {isFound
          ? 'What the message above describes happens here.'
          : 'This line is part of the way through.'}
      </>
    );
  }

  return (
    <>
      <div class="trace-step" aria-live="polite" aria-atomic="true">
        {place && <LineOfCode place={place} program={program} isNext={timeline.isLine(step)} />}
        <p class="trace-sentence">{sentence()}</p>
      </div>
      <div class="trace-body">
        <div>
          <CallStack
            calls={calls}
            depth={timeline.depthAt(step)}
            picked={call}
            onPick={({ id }) => setPicked({ step, call: id })}
          />
          {call && (
            <Variables
              variables={variables}
              changed={justChanged(timeline, step, variables)}
              timeline={timeline}
              onJump={onJump}
            />
          )}
        </div>
        <div>
          {event && index !== undefined && (
            <OperationDetails operations={operations} index={index} event={event} />
          )}
          {outputs.map((stream) => (
            <Pieces
              key={stream}
              operations={operations}
              stream={stream}
              latest={latest}
              isCurrent={event !== undefined}
              onPick={(operation) => onStep(timeline.stepOfOperation(operation))}
            />
          ))}
        </div>
      </div>
    </>
  );
}

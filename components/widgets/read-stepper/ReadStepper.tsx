import type { JSX } from 'preact';
import { toBytes } from '../../../src/core/index.ts';
import { Frame } from '../frame/Frame.tsx';
import { useWidget } from '../frame/use-widget.ts';
import { Fold, VERBATIM, Why } from '../parts/controls.tsx';
import { LIBRARY_NAMES } from '../parts/libraries.ts';
import { StateBits } from '../parts/StateBits.tsx';
import { StepControls } from '../parts/StepControls.tsx';
import { Tape } from '../parts/Tape.tsx';
import { useLastValid } from '../parts/use-last-valid.ts';
import { explain, rangesOf } from './explain.ts';
import type { IslandProps } from './props.ts';
import { AddRead, ReadList } from './Reads.tsx';
import { shortfall } from './goal.ts';
import { program } from './program.ts';
import { looksTheSame, momentsOf, variablesOf, type Moment } from './run.ts';
import { MAX_INPUT_BYTES, MAX_TYPED_LENGTH, parseReads, type Variable } from './tokens.ts';
import './read-stepper.css';

function Variables({ variables, moment }: { variables: Variable[]; moment: Moment }): JSX.Element {
  const written =
    moment.last?.step.stored === undefined ? undefined : moment.last.read.variable?.name;
  return (
    <ul class="fb-variables" aria-label="Variables">
      {variables.map(({ name, spelling }) => (
        <li class={name === written ? (moment.state.fail ? 'written failed' : 'written') : ''}>
          <span>{spelling.replace('std::', '')}</span> {name} = <b>{moment.values[name]}</b>
        </li>
      ))}
    </ul>
  );
}

function Stream({ moment, label }: { moment: Moment; label: string }): JSX.Element {
  const { text, position, eof, fail, bad } = moment.state;
  return (
    <>
      <div>
        <span class="fb-w-label">
          {label}, at position {position}
        </span>
        <Tape
          bytes={toBytes(text)}
          label={label}
          position={position}
          ranges={rangesOf(moment)}
          end={eof ? 'reached' : 'ahead'}
        />
      </div>
      <StateBits eof={eof} fail={fail} bad={bad} />
    </>
  );
}

export default function ReadStepper(props: IslandProps): JSX.Element {
  const widget = useWidget('read-stepper', props);
  const { state, update } = widget;
  const { challenge } = props;
  const tooLong = toBytes(state.input).length > MAX_INPUT_BYTES;
  const input = useLastValid(tooLong ? undefined : state.input);
  const reads = parseReads(state.reads);
  const step = Math.min(state.step, reads.length);
  const [moment, other] = (['libstdc++', 'libc++'] as const).map(
    (library) => momentsOf(input, reads, library)[step],
  ) as [Moment, Moment];
  const differs = !looksTheSame(moment, other);
  const variables = variablesOf(reads);
  const editing = { tokens: state.reads, step, update };
  return (
    <Frame
      title={props.title ?? 'Read stepper'}
      widget={widget}
      program={{ source: program(input, reads) }}
      attempt={
        challenge && { challenge, shortfall: shortfall({ ...state, input }, challenge.want) }
      }
    >
      <label class="fb-w-text">
        <span class="fb-w-label">
          Text to read{challenge?.edit === 'reads' && ' (fixed in this challenge)'}
        </span>
        <textarea
          class="fb-field"
          rows={Math.min(state.input.split('\n').length, 4)}
          value={state.input}
          maxLength={MAX_TYPED_LENGTH}
          readOnly={challenge?.edit === 'reads'}
          aria-invalid={tooLong}
          onInput={(event) => update({ input: event.currentTarget.value })}
          {...VERBATIM}
        />
      </label>
      {tooLong && (
        <p class="fb-note bad" role="alert">
          The stepper shows up to {MAX_INPUT_BYTES} bytes. Shorten the text to see it here.
        </p>
      )}
      <div class="fb-w-columns">
        <ReadList reads={reads} editable={challenge?.edit !== 'input'} {...editing} />
        <Variables variables={variables} moment={moment} />
      </div>
      <Stream
        moment={moment}
        label={differs ? `With ${LIBRARY_NAMES['libstdc++']}` : 'The stream'}
      />
      <StepControls step={step} last={reads.length} onStep={(step) => update({ step })} />
      <Why {...explain(moment)} />
      {differs && (
        <div
          class="fb-w-stack fb-other-library"
          role="group"
          aria-label="The libraries differ here"
        >
          <b>The libraries differ here</b>
          <Stream moment={other} label={`With ${LIBRARY_NAMES['libc++']}`} />
          <Variables variables={variables} moment={other} />
          <Why {...explain(other)} />
        </div>
      )}
      {challenge?.edit !== 'input' && (
        <Fold
          summary={
            step === 0 || step === reads.length
              ? 'Add a read at the end'
              : `Add a read after read ${step}`
          }
          open={Boolean(challenge || props.shareable)}
        >
          <AddRead {...editing} />
        </Fold>
      )}
    </Frame>
  );
}

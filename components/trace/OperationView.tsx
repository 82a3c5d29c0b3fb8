import type { JSX } from 'preact';
import { toBytes } from '../../src/core/bytes.ts';
import { differenceOnGcc } from '../../src/diagnosis/portability/differences.ts';
import { influencesOn } from '../../src/diagnosis/streams/influences.ts';
import { summarize } from '../../src/diagnosis/streams/summary.ts';
import type { TraceEvent } from '../../src/runner/stream-events.ts';
import { floatInspectorUrl } from '../widgets/float-inspector/url.ts';
import { Prose } from '../widgets/parts/Prose.tsx';
import { StateBits } from '../widgets/parts/StateBits.tsx';
import { Tape } from '../widgets/parts/Tape.tsx';

interface Props {
  operations: TraceEvent[];
  index: number;
  event: TraceEvent;
}

const BYTES_BEFORE = 12;
const BYTES_TAKEN = 60;
const BYTES_AFTER = 24;

function InputTape({ event }: { event: TraceEvent }): JSX.Element {
  const past = toBytes(event.preceding ?? '').slice(-BYTES_BEFORE);
  const taken = toBytes(event.consumed ?? '').slice(-BYTES_TAKEN);
  const following = toBytes(event.following ?? '');
  const position = past.length + taken.length;
  const showsEnd = event.seesEnd && following.length <= BYTES_AFTER;
  return (
    <Tape
      label={`What ${event.stream} holds`}
      bytes={past + taken + following.slice(0, BYTES_AFTER)}
      position={position}
      ranges={[
        { from: 0, to: past.length, kind: 'past' },
        { from: past.length, to: position, kind: event.fail ? 'wrong' : 'taken' },
      ]}
      end={showsEnd ? (event.eof ? 'reached' : 'ahead') : undefined}
    />
  );
}

function ShapedBy({ operations, index }: Pick<Props, 'operations' | 'index'>): JSX.Element | null {
  const influences = influencesOn(operations, index).map(
    ({ label, setBy }) => `\`${label}\`${setBy?.line ? ` from line ${setBy.line}` : ''}`,
  );
  if (influences.length === 0) return null;
  return (
    <p>
      Shaped by <Prose text={influences.join(', ')} />.
    </p>
  );
}

export function OperationSentence({ event }: Pick<Props, 'event'>): JSX.Element {
  const { call, outcome } = summarize(event);
  return (
    <>
      <code>{call}</code> <Prose text={outcome} />.
    </>
  );
}

/** What shaped a stream operation, and the stream after it. */
export function OperationDetails({ operations, index, event }: Props): JSX.Element {
  const { stream, type, bits, settings, omittedBefore } = event;
  const difference = differenceOnGcc(event);
  return (
    <>
      {omittedBefore && (
        <p class="trace-muted">{omittedBefore} operations before this one are left out.</p>
      )}
      <ShapedBy operations={operations} index={index} />
      {bits && (type === 'float' || type === 'double') && (
        <p>
          <a href={floatInspectorUrl(type, BigInt(bits))} target="_blank">
            Inspect this {type}'s exact value
          </a>
        </p>
      )}
      {difference && (
        <p class="fb-note">
          <Prose text={difference} />
        </p>
      )}
      {event.position !== undefined && <InputTape event={event} />}
      {!event.isStdio && (
        <>
          {' '}
          <StateBits eof={event.eof} fail={event.fail} bad={event.bad} />
          <p class="trace-muted">
            Settings of {stream}: {settings.flags.join(', ') || 'no flags'}; width {settings.width};
            precision {settings.precision}; fill <code>'{settings.fill}'</code>
          </p>
        </>
      )}
    </>
  );
}

import type { JSX } from 'preact';
import type { ShownCall } from '../../src/diagnosis/steps/timeline.ts';

export const MOST_CALLS = 8;

interface Props {
  /** Innermost first. */
  calls: ShownCall[];
  depth: number;
  picked: ShownCall | undefined;
  onPick(call: ShownCall): void;
}

/** The calls that are under way. Picking one shows its variables. A single call needs no stack. */
export function CallStack({ calls, depth, picked, onPick }: Props): JSX.Element | null {
  if (depth < 2) return null;
  return (
    <ol class="trace-calls" aria-label="Call stack">
      {depth > calls.length && (
        <li class="trace-muted">{(depth - calls.length).toLocaleString('en')} more</li>
      )}
      {calls.toReversed().map((call) => (
        <li>
          <button type="button" aria-pressed={call === picked} onClick={() => onPick(call)}>
            <code>{call.name}</code>
            {call.object && call.name !== 'lambda' && (
              <>
                {' '}
                on <code>{call.object}</code>
              </>
            )}
            {call.place && <span>, line {call.place.line}</span>}
          </button>
        </li>
      ))}
    </ol>
  );
}

import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { TraceEvent } from '../../src/runner/stream-events.ts';

interface Props {
  operations: TraceEvent[];
  stream: string;
  /** The last operation so far, and whether it is this very step. */
  latest: number;
  isCurrent: boolean;
  onPick(index: number): void;
}

/** On either side of the latest. All of them would make the slider lag. */
const MOST_PIECES = 30;
const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** What a stream was given, a button for each write. It is one tab stop; the arrow keys move along. */
export function Pieces({
  operations,
  stream,
  latest: index,
  isCurrent,
  onPick,
}: Props): JSX.Element | null {
  const box = useRef<HTMLDivElement>(null);
  const pieces = useMemo(
    () =>
      operations.flatMap(({ produced, line, stream: name }, at) =>
        name === stream && produced ? { at, produced, line } : [],
      ),
    [operations, stream],
  );
  const latest = Math.max(
    0,
    pieces.findLastIndex(({ at }) => at <= index),
  );

  const from = Math.max(0, latest - MOST_PIECES);
  const to = latest + MOST_PIECES;

  useEffect(() => {
    const piece = box.current?.querySelector<HTMLElement>('[tabindex="0"]');
    if (!box.current || !piece) return;
    box.current.scrollTop = piece.offsetTop - box.current.clientHeight / 2;
    if (box.current.contains(document.activeElement)) piece.focus({ preventScroll: true });
  }, [latest]);

  function move(event: KeyboardEvent): void {
    const next = event.key in ARROWS && pieces[latest + (ARROWS[event.key] ?? 0)];
    if (next) onPick(next.at);
  }

  if (pieces.length === 0) return null;
  return (
    <>
      <p class="trace-muted">Written to {stream}. Pick a piece to see what wrote it.</p>
      <div
        ref={box}
        class="trace-pieces"
        role="toolbar"
        aria-label={`Written to ${stream}`}
        onKeyDown={move}
      >
        {from > 0 && '… '}
        {pieces.slice(from, to).map(({ at, produced, line }, place) => (
          <>
            <button
              type="button"
              class={at > index ? 'later' : ''}
              tabIndex={from + place === latest ? 0 : -1}
              aria-pressed={isCurrent && at === index}
              aria-label={`${produced.trim() || 'white space'}${line ? `, from line ${line}` : ''}`}
              onClick={() => onPick(at)}
            >
              {produced.replace(/\n$/, '↵')}
            </button>
            {produced.endsWith('\n') && <br />}
          </>
        ))}
        {to < pieces.length && ' …'}
      </div>
    </>
  );
}

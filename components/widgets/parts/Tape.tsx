import type { JSX } from 'preact';
import { lookOf, spoken } from './bytes.ts';
import './tape.css';

/** Bytes from `from` up to but not including `to`. A later range wins over an earlier one. */
export interface TapeRange {
  from: number;
  to: number;
  kind: 'plain' | 'past' | 'taken' | 'skipped' | 'wrong';
}

export interface TapeProps {
  /** One character a byte. */
  bytes: string;
  label: string;
  /** The cursor stands before this byte. */
  position?: number;
  ranges?: TapeRange[];
  /** Draws a cell for the end of the text, lit once a read has run into it. */
  end?: 'ahead' | 'reached';
  /** Starts a row after each newline, so that columns of output line up. */
  inLines?: boolean;
}

/** A stream's characters, a cell each, with the cursor between them. */
export function Tape({
  bytes,
  label,
  position,
  ranges = [],
  end,
  inLines,
}: TapeProps): JSX.Element {
  const description =
    position === undefined
      ? spoken(bytes)
      : `before the cursor, ${spoken(bytes.slice(0, position))}; after it, ${spoken(bytes.slice(position))}`;
  const cursorAt = (index: number): string => (index === position ? ' cursor' : '');
  return (
    <div class="fb-tape" role="img" aria-label={`${label}: ${description}`}>
      {bytes.split('').map((byte, index) => {
        const { glyph, invisible } = lookOf(byte);
        const kind = ranges.findLast(({ from, to }) => index >= from && index < to)?.kind ?? '';
        return (
          <>
            <span class={`fb-cell ${kind}${invisible ? ' invisible' : ''}${cursorAt(index)}`}>
              {byte === ' ' ? <span class="fb-space"> </span> : glyph}
            </span>
            {inLines && byte === '\n' && index < bytes.length - 1 && <span class="fb-tape-break" />}
          </>
        );
      })}
      {end ? (
        <span class={`fb-cell end ${end}${cursorAt(bytes.length)}`}>end</span>
      ) : (
        <span class={`fb-cell stop${cursorAt(bytes.length)}`}>{bytes === '' && 'empty'}</span>
      )}
    </div>
  );
}

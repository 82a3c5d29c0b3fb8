import type { ComponentChildren, JSX } from 'preact';
import type { OutputChunk } from '../../src/runner/types.ts';
import { excerpt } from './chunks.ts';

const STREAM_TITLE = { stdout: undefined, stderr: 'Standard error', stdin: 'You typed this' };

interface Props {
  chunks: readonly OutputChunk[];
  /** Dresses a piece of standard output, which starts at `offset` in it. */
  mark?(text: string, offset: number): ComponentChildren;
}

function pieces(chunks: OutputChunk[], mark?: Props['mark']): JSX.Element[] {
  let end = 0;
  return chunks.map(({ stream, text }) => (
    <span class={`wb-${stream}`} title={STREAM_TITLE[stream]}>
      {mark && stream === 'stdout' ? mark(text, (end += text.length) - text.length) : text}
    </span>
  ));
}

export function Transcript({ chunks, mark }: Props): JSX.Element {
  const { head, omittedCharacters, tail } = excerpt(chunks);
  return (
    <pre class="wb-text">
      {pieces(head, mark)}
      {omittedCharacters > 0 && (
        <span class="wb-omitted">
          {omittedCharacters.toLocaleString('en')} characters are not shown
        </span>
      )}
      {pieces(tail)}
    </pre>
  );
}

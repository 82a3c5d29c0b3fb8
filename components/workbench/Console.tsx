import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { normalizeInput } from '../../src/text/normalize.ts';

interface Props {
  /**
   * Takes text, or null for end of input. It is new at each prompt and absent between them, when
   * the field stays, so that focus and typed-ahead text are not lost.
   */
  answer?(text: string | null): void;
}

export function Console({ answer }: Props): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const [unread, setUnread] = useState<(string | null)[]>([]);
  const answered = useRef<Props['answer']>();

  useLayoutEffect(() => field.current?.focus(), []);
  useLayoutEffect(() => {
    // The output above has grown, and may have pushed the field out of the window.
    if (form.current?.contains(document.activeElement)) {
      form.current.scrollIntoView({ block: 'nearest' });
    }
  }, [answer]);
  useLayoutEffect(() => {
    const [next, ...rest] = unread;
    if (next === undefined || !answer || answered.current === answer) return;
    answered.current = answer;
    setUnread(rest);
    answer(next && normalizeInput(next));
  }, [answer, unread]);

  const send = (...texts: (string | null)[]): void =>
    setUnread((earlier) => [...earlier, ...texts.filter((text) => text !== '')]);

  /** Removes the field's text, or its start. */
  function take(length = Infinity): string {
    const text = field.current?.value ?? '';
    if (field.current) field.current.value = text.slice(length);
    return text.slice(0, length);
  }

  function sendLine(event: Event): void {
    event.preventDefault();
    send(`${take()}\n`);
  }

  function endInput(event: Event): void {
    event.preventDefault();
    send(take(), null);
  }

  /** As at a terminal, the lines of a paste are sent, and an unfinished last one stays. */
  function sendWholeLines(): void {
    const end = field.current?.value.lastIndexOf('\n') ?? -1;
    if (end >= 0) send(take(end + 1));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey && event.key === 'd') endInput(event);
    // eslint-disable-next-line baseline/use-baseline -- Safari has it, with a different timing
    if (event.key !== 'Enter' || event.isComposing) return;
    // In the other fields Ctrl+Enter runs, which here would throw the conversation away.
    event.stopPropagation();
    sendLine(event);
  }

  return (
    <form ref={form} class="wb-console" onSubmit={sendLine}>
      {/* An `input` would join pasted lines into one. */}
      <textarea
        ref={field}
        class="fb-field"
        rows={1}
        wrap="off"
        aria-label="Type a line"
        placeholder="Type a line, then Enter"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="send"
        onKeyDown={onKeyDown}
        onInput={sendWholeLines}
      />
      <button class="fb-button">Send line</button>
      <button type="button" class="fb-button" onClick={endInput}>
        End of input
      </button>
    </form>
  );
}

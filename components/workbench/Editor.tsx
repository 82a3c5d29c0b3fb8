import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Language } from '../../src/runner/types.ts';
import { loadFailure } from '../site/load-failure.ts';
import type { Surroundings } from './completion.ts';
import type { CodeEditor, Mark } from './editor-view.ts';

/** A fresh object each time, so that asking twice for one place still moves the cursor. */
export interface FocusRequest {
  line?: number;
  column?: number;
}

interface Props {
  id: string;
  language: Language;
  source: string;
  label?: string;
  surroundings?: Surroundings;
  marks?: readonly Mark[];
  highlightedLine?: number;
  focusRequest?: FocusRequest;
  onChange(source: string): void;
  onRun(): void;
  /** The highlighted code that stands in until the editor has loaded. Only the build passes it. */
  children?: ComponentChildren;
}

const INVITATION = 'You can edit this code.';
const KEEP_SERVER_MARKUP = { __html: '' };

export function Editor(props: Props): JSX.Element {
  const { id, language, source, marks, highlightedLine, focusRequest, children } = props;
  const host = useRef<HTMLDivElement>(null);
  const current = useRef(props);
  current.current = props;
  const [editor, setEditor] = useState<CodeEditor>();
  const [failure, setFailure] = useState<string>();
  const hintId = `${id}-keys`;

  useLayoutEffect(() => {
    // A restored draft has no highlighted stand-in, so plain text holds the editor's place.
    if (host.current?.childElementCount === 0) {
      host.current.append(Object.assign(document.createElement('pre'), { textContent: source }));
    }
    let created: CodeEditor | undefined;
    import('./editor-view.ts')
      .then(({ loadEditor }) => loadEditor(language))
      .then((mount) => {
        if (!host.current) return;
        const hadFocus = host.current.contains(document.activeElement);
        created = mount(host.current, {
          language,
          // A change made since, such as a fix, then arrives as a step that can be undone.
          source,
          label: props.label ?? 'Code',
          describedBy: hintId,
          surroundings: () => current.current.surroundings,
          onChange: (text) => current.current.onChange(text),
          onRun: () => current.current.onRun(),
        });
        const { line, column } = host.current.dataset;
        if (line) created.focus(Number(line), Number(column));
        else if (hadFocus) created.focus();
        setEditor(created);
      })
      .catch((error: unknown) => setFailure(loadFailure('The editor', error)));
    return () => created?.destroy();
  }, []);

  useLayoutEffect(() => editor?.setSource(source), [editor, source]);
  useEffect(() => editor?.setMarks(marks ?? []), [editor, marks]);
  useEffect(() => editor?.highlightLine(highlightedLine), [editor, highlightedLine]);
  useLayoutEffect(() => {
    if (focusRequest) editor?.focus(focusRequest.line, focusRequest.column);
  }, [editor, focusRequest]);

  const hint = editor ? (
    <>
      <span class="wb-for-touch">{INVITATION} </span>
      <span class="wb-for-keys">Escape, then Tab, leaves the editor. Ctrl+Enter runs.</span>
    </>
  ) : (
    INVITATION
  );
  return (
    <>
      <div
        class="wb-code"
        ref={host}
        dangerouslySetInnerHTML={children ? undefined : KEEP_SERVER_MARKUP}
      >
        {children}
      </div>
      <p class="wb-keys wb-needs-script" id={hintId}>
        {failure ?? hint}
      </p>
    </>
  );
}

import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  isolateHistory,
} from '@codemirror/commands';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics, type Diagnostic as LintDiagnostic } from '@codemirror/lint';
import {
  EditorState,
  StateEffect,
  StateField,
  type ChangeSpec,
  type Extension,
} from '@codemirror/state';
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import type { Language } from '../../src/runner/types.ts';
import { cppCompletion, type Surroundings } from './completion.ts';
import { insertLinesDirectly } from './insert-lines.ts';
import { symbolRow } from './symbol-row.ts';
import { wrapLines } from './wrap-lines.ts';

export interface Mark {
  severity: 'error' | 'warning';
  message: string;
  line: number;
  column?: number;
}

export interface EditorOptions {
  language: Language;
  source: string;
  label: string;
  /** The id of the line that explains the keys. */
  describedBy: string;
  surroundings(): Surroundings | undefined;
  onChange(source: string): void;
  onRun(): void;
}

export interface CodeEditor {
  /** One undo step brings the old text back. */
  setSource(source: string): void;
  setMarks(marks: readonly Mark[]): void;
  highlightLine(line: number | undefined): void;
  /** Focuses the editor, at a place if one is given. */
  focus(line?: number, column?: number): void;
  destroy(): void;
}

const highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.processingInstruction, tags.bool, tags.null], class: 'wb-keyword' },
  { tag: [tags.string, tags.character, tags.escape, tags.regexp], class: 'wb-string' },
  { tag: tags.number, class: 'wb-number' },
  { tag: tags.comment, class: 'wb-comment' },
  { tag: [tags.typeName, tags.className], class: 'wb-type' },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: 'wb-function',
  },
]);

const setHighlight = StateEffect.define<number | undefined>();
const highlightedLine = StateField.define({
  create: () => Decoration.none,
  update(decorations, transaction) {
    const effect = transaction.effects.findLast((candidate) => candidate.is(setHighlight));
    if (!effect) return transaction.docChanged ? Decoration.none : decorations;
    if (effect.value === undefined) return Decoration.none;
    return Decoration.set(Decoration.line({ class: 'wb-highlighted-line' }).range(effect.value));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** CodeMirror lets Tab out for only two seconds after Escape, too few for some people. */
const ESCAPE_MILLISECONDS = 3_600_000;

async function languageSupport(language: Language): Promise<Extension> {
  if (language === 'cpp') return (await import('@codemirror/lang-cpp')).cpp();
  return (await import('@codemirror/lang-javascript')).javascript({ typescript: true });
}

function offsetOf({ doc }: EditorState, line: number, column = 1): number {
  const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return Math.min(from + Math.max(column, 1) - 1, to);
}

function toLint(state: EditorState, { severity, message, line, column }: Mark): LintDiagnostic {
  const at = offsetOf(state, line, column);
  const word = state.wordAt(at);
  const to = word?.to ?? Math.min(at + 1, state.doc.lineAt(at).to);
  return { severity, message, from: word?.from ?? at, to };
}

/** Only the part that differs is replaced, so that the cursor and the scroll stay where they are. */
function differenceOf(old: string, next: string): ChangeSpec {
  const shortest = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shortest && old[head] === next[head]) head++;
  while (head + tail < shortest && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  return { from: head, to: old.length - tail, insert: next.slice(head, next.length - tail) };
}

function keys(onRun: () => void): Extension {
  const run = (): boolean => {
    onRun();
    return true;
  };
  const releaseTab = (view: EditorView): boolean => {
    view.setTabFocusMode(ESCAPE_MILLISECONDS);
    return true;
  };
  return [
    keymap.of([
      { key: 'Mod-Enter', run },
      { key: 'Ctrl-Enter', run },
      { key: 'Escape', run: releaseTab },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      indentWithTab,
    ]),
    EditorView.domEventObservers({ blur: (_, view) => view.setTabFocusMode(false) }),
  ];
}

/** Fetches the grammar, then gives a function that puts an editor in place of a host's children. */
export async function loadEditor(
  language: Language,
): Promise<(host: HTMLElement, options: EditorOptions) => CodeEditor> {
  const support = await languageSupport(language);
  return (host, { source, label, describedBy, surroundings, onChange, onRun }) => {
    let reported = source;
    host.replaceChildren();
    const view = new EditorView({
      parent: host,
      doc: source,
      extensions: [
        support,
        lineNumbers(),
        history(),
        // A no-break space looks like a space and does not compile like one.
        highlightSpecialChars({ addSpecialChars: /[\u00a0\u202f]/ }),
        indentOnInput(),
        bracketMatching(),
        closeBrackets(),
        language === 'cpp' ? cppCompletion(surroundings) : [],
        syntaxHighlighting(highlighter),
        highlightedLine,
        keys(onRun),
        insertLinesDirectly,
        wrapLines,
        symbolRow(language),
        EditorView.contentAttributes.of({
          'aria-label': label,
          'aria-describedby': describedBy,
          tabindex: '0',
        }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (!docChanged || transactions.every((each) => each.isUserEvent('replace'))) return;
          onChange((reported = state.doc.toString()));
        }),
      ],
    });
    return controls(view, (next) => {
      if (next === reported) return;
      reported = next;
      view.dispatch({
        changes: differenceOf(view.state.doc.toString(), next.replace(/\r\n?/g, '\n')),
        annotations: isolateHistory.of('full'),
        userEvent: 'replace',
      });
    });
  };
}

function controls(view: EditorView, setSource: CodeEditor['setSource']): CodeEditor {
  return {
    setSource,
    setMarks(marks) {
      const diagnostics = marks.map((mark) => toLint(view.state, mark));
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    highlightLine(line) {
      const at = line === undefined ? undefined : offsetOf(view.state, line);
      view.dispatch({ effects: setHighlight.of(at) });
      if (at === undefined) return;
      // Only the editor scrolls: the control that asked for the line must stay under the pointer.
      const { top, bottom } = view.lineBlockAt(at);
      const { scrollTop, clientHeight } = view.scrollDOM;
      if (top < scrollTop || bottom > scrollTop + clientHeight - view.defaultLineHeight) {
        view.scrollDOM.scrollTop = top - clientHeight / 2;
      }
    },
    focus(line, column) {
      if (line !== undefined) {
        const anchor = offsetOf(view.state, line, column);
        view.dispatch({ selection: { anchor }, scrollIntoView: true });
      }
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}

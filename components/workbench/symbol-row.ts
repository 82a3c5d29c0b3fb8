import { insertBracket } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { EditorView, tooltips, ViewPlugin } from '@codemirror/view';
import type { Language } from '../../src/runner/types.ts';

/** The most used come first, as a phone shows about nine before the row must be slid. */
const SYMBOLS: Record<Language, string[]> = {
  cpp: `; ( ) { } << >> " = :: & < > [ ] ' \\ + - * / % ! | # _ :`.split(' '),
  ts: `; ( ) { } = ' [ ] < > => + - * / % ! & | : ? \` $ " \\ _`.split(' '),
};

/** A tap on Run takes the focus before it counts as a click, and nothing may move in between. */
const LINGER_MILLISECONDS = 200;

const isTouchDevice = (): boolean => matchMedia('(pointer: coarse)').matches;

/** As if from the keyboard: brackets close, and a closing brace finds its indentation. */
function type(view: EditorView, symbol: string): void {
  const { state } = view;
  view.dispatch(
    insertBracket(state, symbol) ??
      state.update(state.replaceSelection(symbol), {
        userEvent: 'input.type',
        scrollIntoView: true,
      }),
  );
  view.focus();
}

function createRow(view: EditorView, symbols: string[]): HTMLElement {
  const row = Object.assign(document.createElement('div'), { className: 'wb-symbols' });
  row.setAttribute('role', 'group');
  row.setAttribute('aria-label', 'Symbols');
  for (const symbol of symbols) {
    const key = Object.assign(document.createElement('button'), { textContent: symbol });
    key.tabIndex = -1;
    key.addEventListener('click', () => type(view, symbol));
    row.append(key);
  }
  // This is the event that would move the focus, and so close the keyboard.
  row.addEventListener('mousedown', (event) => event.preventDefault());
  return row;
}

/** A touch keyboard covers the foot of the window without making it any shorter. */
function measureKeyboard(): void {
  if (!visualViewport) return;
  const { offsetTop, offsetLeft, height, width } = visualViewport;
  const { style } = document.documentElement;
  style.setProperty('--wb-visible-bottom', `${offsetTop + height}px`);
  style.setProperty('--wb-visible-left', `${offsetLeft}px`);
  style.setProperty('--wb-visible-width', `${width}px`);
  style.setProperty('--wb-keyboard', `${Math.max(0, innerHeight - offsetTop - height)}px`);
}

/** The symbols that a touch keyboard hides, in a row above it while the editor has the focus. */
export function symbolRow(language: Language): Extension {
  let row: HTMLElement | undefined;
  let shown: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(view: EditorView): void {
    clearTimeout(timer);
    if (shown || !isTouchDevice()) return;
    const { signal } = (shown = new AbortController());
    // Outside the page's frame, whose header would lie on top of it.
    document.body.append((row ??= createRow(view, SYMBOLS[language])));
    measureKeyboard();
    for (const event of ['resize', 'scroll']) {
      visualViewport?.addEventListener(event, measureKeyboard, { signal });
    }
  }

  function hide(): void {
    shown?.abort();
    shown = undefined;
    row?.remove();
  }

  /** The cursor and completions keep clear of the row, and of the playground's Run on top of it. */
  const covered = (): number => (shown && row ? 2.25 * row.offsetHeight : 0);

  return [
    ViewPlugin.define(() => ({ destroy: hide }), {
      eventObservers: {
        focus: (_, view) => show(view),
        blur: () => void (timer = setTimeout(hide, LINGER_MILLISECONDS)),
      },
    }),
    EditorView.scrollMargins.of(() => ({ bottom: covered() })),
    tooltips({
      tooltipSpace() {
        const { clientWidth, clientHeight } = document.documentElement;
        const foot = shown && row ? row.getBoundingClientRect().bottom : clientHeight;
        return { top: 0, left: 0, right: clientWidth, bottom: foot - covered() };
      },
    }),
  ];
}

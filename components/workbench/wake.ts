import { getItem, type Draft } from '../../src/progress/index.ts';
import { resumeAfterUpdate } from '../compiler/after-update.ts';
import { startWhenLikely } from '../compiler/start-early.ts';
import { loadFailure } from '../site/load-failure.ts';

/** Hydrates a block's server markup, starting from the stored draft if there is one. */
export type Hydrate = (block: HTMLElement, stored: Draft | undefined) => void;

/** Leaves the place of a click on static code for the editor to put its cursor there. */
function noteCaret(target: Element): boolean {
  const [host, selection] = [target.closest<HTMLElement>('.wb-code'), getSelection()];
  // Selecting code to copy it is not a wish to edit it.
  if (!host || selection?.isCollapsed === false) return false;
  const line = target.closest('.ec-line');
  const before = new Range();
  if (line && selection?.anchorNode && line.contains(selection.anchorNode)) {
    before.setStart(line, 0);
    before.setEnd(selection.anchorNode, selection.anchorOffset);
  }
  host.dataset.line = String(line ? [...host.querySelectorAll('.ec-line')].indexOf(line) + 1 : 1);
  host.dataset.column = String(before.toString().length + 1);
  return true;
}

/**
 * Keeps a block of code static until the learner touches it, then loads its editor and repeats the
 * press that woke it. A block with a stored draft wakes at once, and runs nothing.
 */
export function wakeOnDemand(
  block: HTMLElement,
  load: () => Promise<Hydrate>,
): () => Promise<void> {
  const stored = getItem(block.dataset.key ?? '').then((item) => item?.draft);
  // Expressive Code links its style sheet inside a page's first block, which the editor replaces.
  for (const link of block.querySelectorAll('link')) document.head.append(link.cloneNode());
  const listeners = new AbortController();
  let waking: Promise<void> | undefined;
  let pressed: string | undefined;

  const wake = (): Promise<void> =>
    (waking ??= Promise.all([load(), stored]).then(
      ([hydrate, draft]) => {
        listeners.abort();
        hydrate(block, draft);
        block.dataset.awake = '';
        // Found by its text: with a draft restored, Edit has become Reset, which nobody asked for.
        const buttons = [...block.querySelectorAll('button')];
        const button = buttons.find((each) => each.textContent === pressed);
        // A loaded editor wakes during the press, and WebKit may drop a click made inside another.
        setTimeout(() => button?.click());
      },
      (error: unknown) => {
        waking = undefined;
        const line = block.querySelector('.wb-keys');
        if (line) line.textContent = loadFailure('The editor', error);
      },
    ));

  function onClick({ target }: Event): void {
    if (!(target instanceof Element)) return;
    const button = target.closest('button');
    if (!button) return;
    pressed = button.textContent;
    void wake();
  }

  function onFocus({ target }: Event): void {
    if (target instanceof Element && target.matches('textarea, select, input')) void wake();
  }

  const { signal } = listeners;
  // Outlives the others, as the static code stays until the editor's grammar has come too.
  for (const code of block.querySelectorAll('.expressive-code')) {
    code.addEventListener('click', ({ target }) => {
      if (noteCaret(target as Element)) void wake();
    });
  }
  block.addEventListener('click', onClick, { signal });
  block.addEventListener('focusin', onFocus, { signal });
  block.addEventListener('input', onFocus, { signal });
  void stored.then((draft) => draft && wake());
  if (block.closest('[data-example=cpp], [data-exercise=cpp]')) {
    startWhenLikely(block, load);
    resumeAfterUpdate(block);
  }
  return wake;
}

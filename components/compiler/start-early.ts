import { readNote, writeNote } from './tab-notes.ts';

/** Starts a compiler that is stored, and never fetches one. If it fails, Run will say why. */
export function startEarly(preload?: () => Promise<unknown>): void {
  import('../workbench/page-runner.ts')
    .then(({ pageRunners }) => pageRunners.cpp.startEarly(preload))
    .catch(() => undefined);
}

let isRunExpected: boolean | undefined;

function spendEarlyStart(): boolean {
  const left = readNote('earlyStarts') ?? 0;
  return left > 0 && writeNote('earlyStarts', left - 1);
}

/**
 * Starts the compiler for a lesson's block of C++: at once if the learner ran C++ a page or so ago,
 * and otherwise when they enter its editor. `preload` fetches the block's own scripts.
 */
export function startWhenLikely(block: HTMLElement, preload: () => Promise<unknown>): void {
  const startIfExpected = (): void => {
    if (document.hidden || !(isRunExpected ??= spendEarlyStart())) return;
    const editor = (): Promise<unknown> =>
      import('../workbench/editor-view.ts').then(({ loadEditor }) => loadEditor('cpp'));
    startEarly(() => Promise.all([preload(), editor()]));
  };
  startIfExpected();
  // A page that opened in the background, or that Back has brought out of the browser's cache.
  document.addEventListener('visibilitychange', startIfExpected);
  addEventListener('pagehide', () => (isRunExpected = undefined));
  block.addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLElement && target.isContentEditable) startEarly();
  });
}

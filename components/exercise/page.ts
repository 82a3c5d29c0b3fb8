import { getItem, recordHints, subscribe } from '../../src/progress/index.ts';
import { wakeOnDemand } from '../workbench/wake.ts';
import { connectFocusView } from './focus-view.ts';

/** Resolves when a person first scrolls or types, as opposed to the page merely loading. */
const learnerIsHere = new Promise((resolve) => {
  for (const type of ['wheel', 'touchstart', 'keydown', 'pointerup']) {
    addEventListener(type, resolve, { once: true, passive: true });
  }
});

function whenInView(element: Element, act: () => void): void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    act();
  });
  observer.observe(element);
}

async function connectProgress(exercise: HTMLElement, key: string): Promise<void> {
  const hints = [...exercise.querySelectorAll<HTMLDetailsElement>('.ex-hint')];
  const showPassed = async (): Promise<void> => {
    exercise.toggleAttribute('data-passed', (await getItem(key))?.passed !== undefined);
  };
  subscribe(() => void showPassed());
  hints.forEach((hint, index) => {
    hint.addEventListener('toggle', () => hint.open && void recordHints(key, index + 1));
  });
  await showPassed();
  for (const hint of hints.slice(0, (await getItem(key))?.hints ?? 0)) hint.open = true;
}

/** The little that an exercise does before its editor has loaded. */
export function connectExercise(exercise: HTMLElement): void {
  const block = exercise.querySelector<HTMLElement>('[data-key]');
  if (!block) return;
  const wake = wakeOnDemand(block, async () => (await import('./live.ts')).hydrate);
  if (location.hash === `#${exercise.id}`) void wake();
  else void learnerIsHere.then(() => whenInView(block, wake));
  connectFocusView(exercise, wake);
  void connectProgress(exercise, block.dataset.key ?? '');

  const reveal = exercise.querySelector<HTMLDetailsElement>('.ex-reveal');
  reveal?.addEventListener('toggle', () => {
    if (reveal.open) exercise.querySelector('.ex-solution')?.scrollIntoView({ block: 'nearest' });
  });
}

/** A page whose compiler the host no longer has reloads itself, and goes on with the same press. */
import { storageProblem } from '../../src/progress/index.ts';
import { readNote, writeNote } from './tab-notes.ts';

/** Any other button may have changed the code, and must not be pressed twice. */
const REPEATABLE = ['Run', 'Check', 'Trace'];

const nameOf = (block: HTMLElement): string => block.dataset.key ?? block.id;

let lastButton: string | undefined;
let hasReloaded = false;

/** Call once the block answers to its buttons. */
export function resumeAfterUpdate(block: HTMLElement): void {
  const noteButton = ({ type, target }: Event): void => {
    const button = type === 'click' && (target as Element).closest('button');
    lastButton = REPEATABLE.find((name) => button && button.textContent.trim() === name);
  };
  block.addEventListener('click', noteButton, { capture: true });
  block.addEventListener('keydown', noteButton, { capture: true });

  const note = readNote('interrupted');
  if (note?.path !== location.pathname || note.block !== nameOf(block)) return;
  writeNote('interrupted', null);
  hasReloaded = true;
  const buttons = [...block.querySelectorAll('button')];
  buttons.find(({ textContent }) => textContent.trim() === note.button)?.click();
}

/** Declines if work would be lost, or if a reload has just brought the same old page. */
export function reloadForUpdate(): void {
  const busy = document.querySelector('.wb-run[aria-disabled=true]');
  const block = busy?.closest<HTMLElement>('[data-key], #playground');
  const isUnsaved = storageProblem() || document.querySelector('.pg-notice.bad');
  if (!block || isUnsaved || hasReloaded) return;
  const note = { path: location.pathname, block: nameOf(block), button: lastButton ?? 'Run' };
  if (writeNote('interrupted', note)) location.reload();
}

import {
  amountOfWork,
  hasAskedToPersist,
  isBackupDue,
  isPersistent,
  noteBackup,
  requestPersistence,
  WORTH_KEEPING,
} from '../../src/progress/backup.ts';
import { getProgress, storageProblem, type Progress } from '../../src/progress/index.ts';
import { watchProgress } from './watch.ts';

/** Above the link to the next lesson if that is out of sight, or else last, so that nothing in view moves. */
function reveal(reminder: HTMLElement): void {
  const footer = reminder.closest('footer');
  if (footer && footer.getBoundingClientRect().top < innerHeight) footer.append(reminder);
  reminder.hidden = false;
}

/** Asks the browser to keep the learner's work, and failing that, asks the learner to export it. */
export function protectWork(reminder: HTMLElement): void {
  let workOnArrival: number | undefined;
  let request: Promise<boolean> | undefined;

  async function update(progress: Progress): Promise<void> {
    const work = amountOfWork(progress);
    workOnArrival ??= work;
    if (work < WORTH_KEEPING || storageProblem()) return;
    // Only after new work, so that Firefox's question never greets a visitor.
    if (work > workOnArrival && !document.hidden && !hasAskedToPersist()) {
      await (request ??= requestPersistence());
    }
    // The Progress page says all this itself.
    if (!hasAskedToPersist() || document.querySelector('.fb-progress')) return;
    if (!(await isPersistent()) && reminder.hidden && isBackupDue(progress)) reveal(reminder);
  }

  reminder.querySelector('[data-export]')?.addEventListener('click', async () => {
    const { exportProgress } = await import('./export.ts');
    await exportProgress();
    reminder.hidden = true;
  });
  reminder.querySelector('[data-dismiss]')?.addEventListener('click', async () => {
    noteBackup(await getProgress());
    reminder.hidden = true;
  });
  watchProgress((progress) => void update(progress));
}

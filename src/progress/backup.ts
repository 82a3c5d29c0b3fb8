// When to ask the browser to keep the record, and when to ask the learner to export it.
import { splitKey, type Item, type Progress } from './item.ts';

/** Amounts of work. A lesson with its questions and exercises comes to about ten. */
export const WORTH_KEEPING = 3;
const WORTH_A_REMINDER = 10;
const WORTH_ANOTHER_REMINDER = 30;
const PLAYGROUND_LINES_A_POINT = 10;

// Beside the record and not in it: they describe this browser, so no export may carry them.
const ASKED = 'failbit:asked-to-persist';
const BACKED_UP = 'failbit:work-at-backup';

function workIn({ key, draft, lastResult, passed }: Item): number {
  const { kind } = splitKey(key);
  if (kind === 'exercise' && passed) return 3;
  if (kind === 'playground' && draft) {
    return Math.ceil(draft.source.split('\n').length / PLAYGROUND_LINES_A_POINT);
  }
  return draft || lastResult ? 1 : 0;
}

/** A rough measure of what the learner would lose. Reading counts for nothing. */
export const amountOfWork = ({ items }: Progress): number =>
  items.reduce((sum, item) => sum + workIn(item), 0);

function recall(name: string): number | undefined {
  try {
    const text = localStorage.getItem(name);
    return text === null ? undefined : Number(text);
  } catch {
    return undefined;
  }
}

function remember(name: string, value: number): void {
  try {
    localStorage.setItem(name, String(value));
  } catch {
    // Blocked or full. The storage warning speaks for that.
  }
}

export const hasAskedToPersist = (): boolean => recall(ASKED) !== undefined;

/** Plain HTTP has no `navigator.storage`, which counts as a refusal. */
export const isPersistent = async (): Promise<boolean> =>
  (await navigator.storage?.persisted?.().catch(() => false)) ?? false;

/** Firefox asks the learner, who may never answer. */
export async function requestPersistence(): Promise<boolean> {
  remember(ASKED, 1);
  return (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}

/** The learner has this much in a file, or has declined to make one. */
export function noteBackup(progress: Progress): void {
  const work = amountOfWork(progress);
  if (work > (recall(BACKED_UP) ?? 0)) remember(BACKED_UP, work);
}

export function isBackupDue(progress: Progress): boolean {
  const last = recall(BACKED_UP) ?? 0;
  const enough = last < WORTH_A_REMINDER ? WORTH_A_REMINDER : WORTH_ANOTHER_REMINDER;
  return amountOfWork(progress) - last >= enough;
}

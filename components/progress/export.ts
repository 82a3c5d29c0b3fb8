import { noteBackup } from '../../src/progress/backup.ts';
import { formatProgressFile } from '../../src/progress/file.ts';
import { getProgress } from '../../src/progress/index.ts';

/** Downloads the whole record, unsaved changes included, and returns the file's name. */
export async function exportProgress(): Promise<string> {
  const now = new Date();
  const progress = await getProgress();
  const text = formatProgressFile(progress, now);
  const link = document.createElement('a');
  link.download = `failbit-progress-${now.toISOString().slice(0, 10)}.json`;
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  noteBackup(progress);
  return link.download;
}

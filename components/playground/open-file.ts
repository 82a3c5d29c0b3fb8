import { LIMITS, limitMessage } from '../../src/runner/limits.ts';
import { decodeInput, decodeSource } from '../../src/text/index.ts';
import type { Language } from '../../src/runner/types.ts';

export interface OpenedFile {
  language: Language;
  change: { source: string } | { input: string };
}

/** UTF-32 takes four bytes for a character that the limits count as one. */
const WIDEST_CHARACTER = 4;

/** Data files go to the Input box and the rest to the editor. Rejects with the cause. */
export async function openFile(file: File, current: Language): Promise<OpenedFile> {
  const isData = /\.(txt|in|csv|tsv|dat)$/i.test(file.name);
  const limit = isData ? 'inputBytes' : 'sourceBytes';
  if (file.size > LIMITS[limit] * WIDEST_CHARACTER) throw new Error(limitMessage(limit));
  const text = (isData ? decodeInput : decodeSource)(new Uint8Array(await file.arrayBuffer()));
  if (new Blob([text]).size > LIMITS[limit]) throw new Error(limitMessage(limit));

  if (isData) return { language: current, change: { input: text } };
  const isTypeScript = /\.m?[tj]s$/i.test(file.name);
  const isCpp = /\.(c|cc|cpp|cxx|c\+\+|h|hpp)$/i.test(file.name);
  return { language: isTypeScript ? 'ts' : isCpp ? 'cpp' : current, change: { source: text } };
}

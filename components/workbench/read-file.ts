import { LIMITS, limitMessage } from '../../src/runner/limits.ts';
import { decodeSource, decodeText } from '../../src/text/index.ts';
import { fileNameProblem } from './file-names.ts';
import { IS_SOURCE } from './run.ts';

/** UTF-32 takes four bytes for a character that the limits count as one. */
const WIDEST_CHARACTER = 4;

/** The text of a file from the learner's device. Rejects with the cause. */
export async function readFile(
  file: File,
  limit: 'inputBytes' | 'sourceBytes',
  decode: (bytes: Uint8Array) => string,
): Promise<string> {
  if (file.size > LIMITS[limit] * WIDEST_CHARACTER) throw new Error(limitMessage(limit));
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (new Blob([text]).size > LIMITS[limit]) throw new Error(limitMessage(limit));
  return text;
}

/** The same for a file that is to lie beside the program, under its own name. */
export async function readSuppliedFile(file: File): Promise<string> {
  const problem = fileNameProblem(file.name);
  if (problem) throw new Error(problem);
  return IS_SOURCE.test(file.name)
    ? readFile(file, 'sourceBytes', decodeSource)
    : readFile(file, 'inputBytes', decodeText);
}

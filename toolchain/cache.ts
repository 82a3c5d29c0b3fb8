import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const PROJECT_ROOT = join(import.meta.dirname, '..');
const CACHE = join(PROJECT_ROOT, '.cache/toolchain');

export function sha256(...inputs: (string | Uint8Array)[]): string {
  return inputs.reduce((hash, input) => hash.update(input), createHash('sha256')).digest('hex');
}

export function writeAtomically(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${randomUUID()}.tmp`;
  writeFileSync(temporary, content);
  renameSync(temporary, path);
}

/** Runs a stage of the build unless its result for these inputs is already on disk. */
export async function cached(
  stage: string,
  inputs: (string | Uint8Array)[],
  make: () => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const path = join(CACHE, `${stage}-${sha256(...inputs).slice(0, 20)}`);
  // Synchronous, so that a stage on another thread starts before a compile blocks this one.
  if (existsSync(path)) return readFileSync(path);
  const made = await make();
  writeAtomically(path, made);
  return made;
}

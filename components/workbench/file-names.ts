import type { Language } from '../../src/runner/types.ts';

export const MAIN_FILE: Record<Language, string> = { cpp: 'main.cpp', ts: 'main.ts' };
export const LANGUAGE_NAME: Record<Language, string> = { cpp: 'C++', ts: 'TypeScript' };

export const isMainFile = (name: string): boolean => Object.values(MAIN_FILE).includes(name);

const MAX_NAME_LENGTH = 100;

/** Why a name cannot be given to a file in the scratch directory, if it cannot. */
export function fileNameProblem(name: string): string | undefined {
  if (name.trim() === '') return 'A file needs a name.';
  if (name.length > MAX_NAME_LENGTH) return `A name has at most ${MAX_NAME_LENGTH} characters.`;
  if (/[/\\\p{Cc}]/u.test(name)) return 'A name cannot hold a slash or a control character.';
  if (['.', '..', '__proto__'].includes(name)) return `The name ${name} is reserved.`;
  return undefined;
}

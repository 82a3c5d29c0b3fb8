import type { Language } from '../runner/types.ts';
import { replaceOutside } from './scan.ts';

const WIDE_SPACES = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g;
const INVISIBLES = /[\u200b\u200e\u200f\u2060\ufeff]/g;
const SEPARATORS = /[\u2028\u2029]/g;

const plainSpaces = (text: string): string =>
  text.replace(WIDE_SPACES, ' ').replace(INVISIBLES, ' ').replace(SEPARATORS, ' ');

/**
 * Turns the no-break spaces and their kin that come with code copied off a web page into plain
 * spaces. Literals are left alone, and every character keeps its line and column.
 */
export function normalizeSource(source: string, language: Language): string {
  if (plainSpaces(source) === source) return source;
  return replaceOutside('literal', source, language, plainSpaces);
}

/** Does the same for a program's input, where `>>` would not take them for spaces. */
export function normalizeInput(input: string): string {
  return input.replace(WIDE_SPACES, ' ').replace(/[\u200b\ufeff]/g, '');
}

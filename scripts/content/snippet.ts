import { headerFor } from '../../src/diagnosis/errors/headers.ts';

const MAIN_MARKER = /^\/\/ in main:.*$/m;

export interface SnippetContext {
  /** Hidden code that comes first, in the same scope as the fragment's statements. */
  given?: string;
  /** The fragment holds declarations at namespace scope. */
  fileScope?: boolean;
}

/** Makes a whole program of a fragment. Code that has a `main` is left exactly as written. */
export function completeProgram(
  code: string,
  { given = '', fileScope }: SnippetContext = {},
): string {
  if (/\bmain\s*\(/.test(code)) return code;
  const names = [...`${given} ${code}`.matchAll(/std::(\w+)/g)].map(([, name]) => name ?? '');
  const headers = new Set(['iostream', ...names.flatMap((name) => headerFor(name) ?? [])]);
  const ownIncludes = code.match(/^#include.*$/gm) ?? [];
  const rest = code.replace(/^#include.*$/gm, '');

  let [declarations, statements] = ['', `${given}\n${rest}`];
  if (fileScope || MAIN_MARKER.test(rest)) {
    [declarations = '', statements = ''] = statements.split(MAIN_MARKER);
  }
  const includes = [...[...headers].sort().map((name) => `#include <${name}>`), ...ownIncludes];
  return `${includes.join('\n')}\n${declarations}\nint main() {\n${statements}\n}\n`;
}

/** The first `// prints: text` comment whose text the output lacks, taking them in order. */
export function unprintedClaim(code: string, stdout: string): string | undefined {
  let position = 0;
  for (const [, claim = ''] of code.matchAll(/\/\/ prints: (.*)$/gm)) {
    const text = claim.trim().replaceAll('␣', ' ');
    const found = stdout.indexOf(text, position);
    if (found < 0) return claim;
    position = found + text.length;
  }
  return undefined;
}

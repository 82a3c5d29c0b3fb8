import type { Callee } from './plan.ts';

const STANDARD = /^_Z(N[KVRO]*)?St(?:3__2)?/;

/** Reads a length and that many characters. */
function identifierAt(symbol: string, at: number): { name: string; end: number } | undefined {
  const digits = /^\d+/.exec(symbol.slice(at))?.[0];
  if (!digits) return undefined;
  const end = at + digits.length + Number(digits);
  return { name: symbol.slice(at + digits.length, end), end };
}

/** Parts of a mangled type whose digits are no length: literals, arrays and back references. */
const UNCOUNTED = /^(?:L[a-z]n?\d+E|A\d*_|[ST][\dA-Z]*_|S[a-z]|D[a-z])/;

function afterTemplateArguments(symbol: string, start: number): number {
  if (symbol[start] !== 'I') return start;
  let [at, depth] = [start, 0];
  do {
    const skipped = UNCOUNTED.exec(symbol.slice(at))?.[0];
    if (skipped) at += skipped.length;
    else if (/\d/.test(symbol.charAt(at))) at = identifierAt(symbol, at)?.end ?? at;
    else {
      const letter = symbol.charAt(at++);
      depth += letter === 'E' ? -1 : Number('INJFXLZ'.includes(letter));
    }
  } while (depth > 0 && at < symbol.length);
  return at;
}

const ALLOCATION: Record<string, string> = { nw: 'new', na: 'new[]', dl: 'delete', da: 'delete[]' };

/** Names a function of the C or C++ library, after the Itanium ABI's rules for mangled names. */
export function libraryCallee(symbol: string): Callee | undefined {
  if (!symbol.startsWith('_Z')) return { symbol, name: symbol };
  const allocation = ALLOCATION[symbol.slice(2, 4)];
  if (allocation) return { symbol, name: allocation };
  const prefix = STANDARD.exec(symbol)?.[0];
  if (!prefix) return undefined;

  const nameAt = (at: number): string => identifierAt(symbol, at)?.name ?? symbol.slice(at, at + 2);
  const first = identifierAt(symbol, prefix.length);
  const next = first && afterTemplateArguments(symbol, first.end);
  // A free function's name ends there, or carries the library's ABI tag.
  if (!next || !prefix.startsWith('_ZN') || /[BE]/.test(symbol.charAt(next)))
    return { symbol, name: nameAt(prefix.length) };
  return { symbol, owner: first.name, name: nameAt(next) };
}

export const isConstructor = (name: string): boolean => /^C[12]$/.test(name);
export const isDestructor = (name: string): boolean => /^D[012]$/.test(name);

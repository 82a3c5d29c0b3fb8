/** When the precompiled library may stand in for the text of its headers. */
import type { Directory } from '../wasi/index.ts';

/** In the sysroot: each name in the headers that starts with a small letter, between line feeds. */
export const LIBRARY_WORDS = 'lib/library-words.txt';

const DIRECTIVE = /^[ \t]*#[ \t]*(define|undef|include)\b[ \t]*(\w*)/gm;

/** The library uses reserved and lower-case names only, apart from the C library's own macros. */
const UNKNOWN_TO_LIBRARY = /^([A-Z][A-Za-z0-9_]*|_CRT_\w+|_USE_MATH_DEFINES|_\w+_H(PP)?_*)$/;

function mayOccurInHeaders(name: string, sysroot: Directory): boolean {
  if (!/^[a-z]/.test(name)) return !UNKNOWN_TO_LIBRARY.test(name);
  return new TextDecoder().decode(sysroot.read(LIBRARY_WORDS)).includes(`\n${name}\n`);
}

/** Whether a macro could change what a later `#include` declares, as `#define max` would. */
export function macrosReachHeaders(sources: readonly string[], sysroot: Directory): boolean {
  const directives = sources.map((source) => [...source.matchAll(DIRECTIVE)]);
  // With several files we do not know the order, so any macro may come before any include.
  const isRisky = ([, kind, name = '']: RegExpExecArray): boolean =>
    kind !== 'include' && mayOccurInHeaders(name, sysroot);
  const includesAfter = (list: RegExpExecArray[], index: number): boolean =>
    list.slice(index).some(([, kind]) => kind === 'include');
  return directives.some((list, file) => {
    const first = list.findIndex(isRisky);
    if (first < 0) return false;
    const isElsewhere = (other: RegExpExecArray[], index: number): boolean =>
      index !== file && includesAfter(other, 0);
    return includesAfter(list, first) || directives.some(isElsewhere);
  });
}

/**
 * Whatever still speaks of modules, and the clash of a name that the program did not include with
 * one of its own.
 */
const MODULE_SENSITIVE =
  /(error|warning): .*(module|missing '#include|ambiguous expansion)|note: .* here is not (visible|reachable)|^\/usr\/\S+ note: previous|error: explicit specialization .* after instantiation/m;

/** Whether only a plain compile can give the diagnostics that the program deserves. */
export function needsPlainCompile(log: string): boolean {
  return MODULE_SENSITIVE.test(log);
}

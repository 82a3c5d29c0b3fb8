import type { Incident, Place, Subject } from '../runner/observations.ts';
import { sourceOf, type Evidence } from './evidence.ts';

const LONGEST_QUOTE = 24;
const LONGEST_EXPRESSION = 40;

/** Input as it would be written in C++, fit to stand between backticks. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `\`${JSON.stringify(short).slice(1, -1).replaceAll('`', '\\x60')}\``;
}

export function onLine(place: { file?: string; line: number | null } | undefined): string {
  if (!place?.line) return '';
  const { file = 'main.cpp', line } = place;
  return ` on line ${line}${file === 'main.cpp' ? '' : ` of ${file}`}`;
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A name with its members, indexes and calls, such as `order.items[i].size()`. */
const GROUP = String.raw`\((?:[^()]|\([^()]*\))*\)|\[(?:[^[\]]|\[[^[\]]*\])*\]`;
const CHAIN = new RegExp(
  String.raw`[\p{L}_][\p{L}\d_]*(?:${GROUP}|(?:\.|->|::)[\p{L}_][\p{L}\d_]*)*`,
  'gu',
);

/** A place's line, and where in it the place is. */
export function lineAt({ program }: Evidence, { file, line, column }: Place): [string, number] {
  const text = sourceOf(program, file).split('\n')[line - 1] ?? '';
  const before = new TextEncoder().encode(text).subarray(0, column - 1);
  return [text, new TextDecoder().decode(before).length];
}

function chainAround(text: string, at: number): string | undefined {
  for (const { 0: chain, index } of text.matchAll(CHAIN)) {
    if (at < index || at >= index + chain.length) continue;
    const opening = [...chain.matchAll(new RegExp(GROUP, 'g'))].find(
      (group) => index + group.index < at && at < index + group.index + group[0].length - 1,
    );
    if (!opening) return chain;
    const start = index + opening.index + 1;
    return chainAround(text.slice(start, start + opening[0].length - 2), at - start);
  }
  return undefined;
}

/** The learner's own words for what is used at a place, between backticks. */
export function expressionAt(evidence: Evidence, place: Place | undefined): string | undefined {
  if (!place) return undefined;
  const [text, at] = lineAt(evidence, place);
  const [before, after] = [text.slice(0, at).trimEnd(), text.slice(at)];
  const prefix = /^(\*(?!=)|\+\+|--)(?=[\p{L}_])/u.exec(after)?.[0];
  // An assignment is placed at its operator, and means what stands to its left.
  const isAssignment = !prefix && /^(\+\+|--|([-+*/%&|^]|<<|>>)?=(?!=))/.test(after);
  const chain = chainAround(text, isAssignment ? before.length - 1 : at + (prefix?.length ?? 0));
  if (!chain || chain.length > LONGEST_EXPRESSION || chain.includes('`')) return undefined;
  const isFollowed =
    prefix === '*' || (isAssignment && /(^|[;{()])\s*\*$/.test(before.slice(0, -chain.length)));
  return `\`${isFollowed ? '*' : ''}${chain}\``;
}

const HOLDERS: Record<string, string> = {
  new: 'the object from `new`',
  'new[]': 'the array from `new`',
  vector: 'the storage of a `vector`',
  basic_string: 'the text of a `string`',
};

/** Such as "`total`" or "the array from `new` on line 4". */
export function nameOf({ kind, name, path, place, madeBy = '' }: Subject): string {
  if (name) return `\`${name}${path}\``;
  if (kind === 'literal') return `the string literal${onLine(place)}`;
  if (kind !== 'heap') return `the temporary object${onLine(place)}`;
  const holder = HOLDERS[madeBy];
  if (holder) return holder.includes('from') ? holder + onLine(place) : holder;
  if (/^(\w*alloc|strn?dup|make_\w+)$/.test(madeBy))
    return `the memory from \`${madeBy}\`${onLine(place)}`;
  return `memory that ${/^[a-z_]{3,}$/.test(madeBy) ? `\`${madeBy}\`` : 'the library'} allocated${onLine(place)}`;
}

const OPERATORS: Record<string, string> = {
  ls: '<<',
  rs: '>>',
  ix: '[]',
  aS: '=',
  pL: '+=',
  pl: '+',
  eq: '==',
  pp: '++',
  mm: '--',
  de: '*',
  pt: '->',
};

/** A library function, from its name or its mangled code. */
export function functionName(name: string): string {
  if (/^C[12]$/.test(name)) return 'a constructor';
  if (/^D[012]$/.test(name)) return 'a destructor';
  return OPERATORS[name] || name.length > 2 || name === 'at'
    ? `\`${OPERATORS[name] ?? name}\``
    : 'an operator';
}

/** What touched the memory, to begin a sentence: the library function, or the learner's expression. */
export function actorOf(incident: Incident & { via?: string }, evidence: Evidence): string {
  const { via, place } = incident;
  const actor =
    via && !/^(de|pt|ix)$/.test(via) ? functionName(via) : expressionAt(evidence, place);
  return actor ? capitalized(actor) + onLine(place) : `The code${onLine(place)}`;
}

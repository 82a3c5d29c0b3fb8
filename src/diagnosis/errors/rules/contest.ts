/** The extras of g++'s library that programs from contests use, where they are missing here. */
import { UNKNOWN } from './gcc.ts';
import type { Rule } from './rule.ts';

const USES_EXTRAS = /\busing\s+namespace\s+__gnu_(pbds|cxx)\b/;
const ABSENT =
  /^(c?rope|\w+_(heap_tag|trie_tag|policy|range_hashing|probe_fn)|trie_\w+_(traits|update)|hash_(map|set))$/;

const INSTEAD: [name: RegExp, advice: string][] = [
  [/rope$/, 'Use a `std::string` or `std::deque`.'],
  [
    /priority_queue|heap_tag$/,
    'Use a `std::priority_queue`, or a `std::set` to change or erase elements.',
  ],
  [/trie/, 'Use a `std::set<std::string>` with `lower_bound`.'],
  [/intrin\.h$/, "It needs an x86 processor's instructions, so write a plain loop."],
  [/^tr1\//, 'Leave out `tr1/`, and use the same names from `std`.'],
];
const adviceOn = (name: string): string =>
  INSTEAD.find(([pattern]) => pattern.test(name))?.[1] ?? 'Use the standard headers.';

export const CONTEST_RULES: Rule[] = [
  {
    id: 'gnu-header',
    pattern: /^'((?:ext|tr[12]|parallel|debug)\/[\w/.]+|\w+intrin\.h)' file not found/,
    explain: ([name = '']) =>
      `\`<${name}>\` is not standard C++. g++ accepts such headers, but of those this site has only \`tree\` and the hash tables of \`<ext/pb_ds/assoc_container.hpp>\`. ${adviceOn(name)}`,
  },
  {
    id: 'gnu-extra',
    pattern: UNKNOWN,
    explain: ([name = ''], { code, diagnostic }) =>
      (/in namespace '__gnu_/.test(diagnostic.message) ||
        (USES_EXTRAS.test(code) && ABSENT.test(name))) &&
      `\`${name}\` is not among the extras of g++'s library that this site has. g++ accepts more of them. ${adviceOn(name)}`,
  },
];

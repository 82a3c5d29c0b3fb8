/** Types as Clang's messages spell them. */

/** Captures a type with its quotes and its "aka". */
export const TYPE = String.raw`('[^']*'(?: \(aka '[^']*'\))?)`;

/** The first that matches a type's plain form is its kind. `text` is a C string. */
const KINDS = [
  ['void', /^void$/],
  ['lambda', /^\(lambda /],
  ['function', /\)( const)?( noexcept)?$|^<overloaded/],
  ['text', /^char ?(\[\w*\]|\*)$/],
  ['array', /\]$/],
  ['pointer', /\*$/],
  ['bool', /^bool$/],
  ['char', /^((un)?signed )?char$/],
  ['floating', /^(float|(long )?double)$/],
  ['integer', /^(unsigned|(unsigned )?(int|short|long|long long)|_*size_t)$/],
  ['string', /^(string$|basic_string<char\b)/],
  ['stream', /^(basic_)?(i|o|io|[io]?f|[io]?string)stream\b/],
  ['iterator', /^\w*(_iter|iterator)\b/],
  [
    'container',
    /^(vector|array|list|deque|(unordered_)?(multi)?(map|set)|stack|(priority_)?queue)</,
  ],
] as const;

export interface Type {
  /** Fit to show to a learner. */
  name: string;
  /** With aliases resolved, and without `const`, `&` and `std::`. */
  plain: string;
  kind: (typeof KINDS)[number][0] | 'other';
  /** Of a pointer or an array: whether what it leads to is const. */
  isConst: boolean;
  isReference: boolean;
}

const LIBRARY_ALIAS = /\b(\w+_type|(const_)?(reference|pointer)|__\w+)\b/;

const tidied = (name: string): string =>
  name
    .replace(
      /\b(?:std::)?basic_(\w+)<char(?:, (?:std::)?(?:char_traits|allocator)<char>)*>/g,
      'std::$1',
    )
    .replace(
      /^(const )?(?=(string|\w+stream|vector|map|set|array|list|optional|pair|\w+_ptr)\b)/,
      '$1std::',
    )
    .replace(/ ?&+$|__restrict/g, '')
    .replace(/ \*/g, '*')
    .replace('struct _IO_FILE', 'FILE');

export function typeOf(quoted = ''): Type {
  const [, written = quoted, , resolved = written] = quoted.split("'");
  const plain = resolved
    .replace(/^const |\bstd::| ?&+$|(?<=\*)(const|__restrict)/g, '')
    .replace(/^const /, '');
  return {
    name: tidied(LIBRARY_ALIAS.test(written) ? resolved : written),
    plain,
    kind: KINDS.find(([, pattern]) => pattern.test(plain))?.[0] ?? 'other',
    isConst: resolved.startsWith('const '),
    isReference: /[^&]&$/.test(resolved),
  };
}

export const isNumber = ({ kind }: Type): boolean => kind === 'integer' || kind === 'floating';
export const isText = ({ kind }: Type): boolean => kind === 'string' || kind === 'text';

export const isInputStream = ({ plain }: Type): boolean =>
  /^(basic_)?(i|io|if|f|istring|string)stream\b/.test(plain);
export const isOutputStream = ({ plain }: Type): boolean =>
  /^(basic_)?(o|io|of|f|ostring|string)stream\b/.test(plain);

/** Such as "an `int`", "an iterator" or "a pointer (`int*`)". */
export function described({ name, kind, plain, isConst }: Type): string {
  if (kind === 'iterator') return 'an iterator';
  if (kind === 'function' || kind === 'lambda') return `a ${kind}`;
  if (kind === 'void') return '`void`';
  if (kind === 'text' && isConst) return 'text (a `const char*`)';
  if (kind === 'text' && plain.endsWith(']')) return 'a `char` array';
  if (kind === 'array') return `an array (\`${name}\`)`;
  if (kind === 'pointer') return `a pointer (\`${name}\`)`;
  return `${/^[aeiou]/i.test(name) ? 'an' : 'a'} \`${name}\``;
}

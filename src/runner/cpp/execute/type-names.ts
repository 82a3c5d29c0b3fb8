const BUILT_IN: Record<string, string> = {
  b: 'bool',
  c: 'char',
  a: 'signed char',
  h: 'unsigned char',
  s: 'short',
  t: 'unsigned short',
  i: 'int',
  j: 'unsigned int',
  l: 'long',
  m: 'unsigned long',
  x: 'long long',
  y: 'unsigned long long',
  f: 'float',
  d: 'double',
  e: 'long double',
  v: 'void',
  Dn: 'std::nullptr_t',
};

/** Spells a type's mangled name as a learner wrote it. Template arguments become `<...>`. */
export function readableTypeName(mangled: string): string {
  if (mangled.startsWith('P')) return `${readableTypeName(mangled.slice(1))}*`;
  if (mangled.startsWith('K')) return `const ${readableTypeName(mangled.slice(1))}`;
  if (mangled.startsWith('NSt3__212basic_stringIc')) return 'std::string';
  const builtIn = BUILT_IN[mangled];
  if (builtIn) return builtIn;

  // A local class is named after its function, which means nothing to the reader.
  let rest = mangled.replace(/^Z.*E(?=\d)/, '').replace(/^N/, '');
  const names = rest.startsWith('St') ? ['std'] : [];
  rest = rest.replace(/^St/, '');
  for (let digits; (digits = /^\d+/.exec(rest)?.[0]);) {
    const end = digits.length + Number(digits);
    names.push(rest.slice(digits.length, end));
    rest = rest.slice(end);
  }
  const name = names.filter((part) => !/^(__2|__fs|_GLOBAL__N_1)$/.test(part)).join('::');
  return name ? name + (rest.startsWith('I') ? '<...>' : '') : mangled;
}

export const SCOPES = ['global', 'function', 'block'] as const;
export const USINGS = ['none', 'directive', 'declaration'] as const;
export const SPELLINGS = ['x', '::x', 'lib::x'] as const;
export const LOOKUP_RESULTS = [...SCOPES, 'lib', 'ambiguous', 'conflict', 'undeclared'] as const;

export type Scope = (typeof SCOPES)[number];
export type LookupResult = (typeof LOOKUP_RESULTS)[number];
type Home = Scope | 'lib';

export interface Lookup {
  declare: Scope[];
  using: (typeof USINGS)[number];
  name: (typeof SPELLINGS)[number];
}

export interface LookupLine {
  text: string;
  role?: Home | 'using' | 'use';
}

export interface Resolution {
  result: LookupResult;
  /** What the program prints, or undefined if it does not compile. */
  value?: number;
  /** The lines that lookup ends on. */
  marked: NonNullable<LookupLine['role']>[];
  why: string;
}

const VALUES: Record<Home, number> = { global: 1, function: 2, block: 3, lib: 7 };

/** The program, with a comment wherever a line is switched off so that no line moves. */
export function lookupLines({ declare, using, name }: Lookup): LookupLine[] {
  const declaration = (scope: Scope, indent: string): LookupLine =>
    declare.includes(scope)
      ? { text: `${indent}int x = ${VALUES[scope]};`, role: scope }
      : { text: `${indent}// no ${scope} x` };
  const usingText = {
    none: '// no using',
    directive: 'using namespace lib;',
    declaration: 'using lib::x;',
  };
  return [
    { text: 'namespace lib {' },
    { text: `  int x = ${VALUES.lib};`, role: 'lib' },
    { text: '}' },
    declaration('global', ''),
    { text: 'int main() {' },
    declaration('function', '  '),
    { text: '  {' },
    declaration('block', '    '),
    { text: `    ${usingText[using]}`, role: 'using' },
    { text: `    std::cout << ${name};`, role: 'use' },
    { text: '  }' },
    { text: '}' },
  ];
}

const found = (home: Home, why: string): Resolution => ({
  result: home,
  value: VALUES[home],
  marked: [home],
  why,
});

export function resolve({ declare, using, name }: Lookup): Resolution {
  const has = (scope: Scope): boolean => declare.includes(scope);
  if (using === 'declaration' && has('block')) {
    const why =
      '`using lib::x;` declares `x` in the block, which already has an `x`. The two conflict, however you spell the name later.';
    return { result: 'conflict', marked: ['block', 'using'], why };
  }
  if (name === 'lib::x')
    return found('lib', '`lib::x` looks only inside `lib`, so no other `x` can hide it.');
  if (name === '::x') {
    if (has('global'))
      return found(
        'global',
        'A leading `::` goes straight to the global namespace, past every local `x`.',
      );
    const why =
      '`::x` looks only in the global namespace, which has no `x`. It never means the next scope out.';
    return { result: 'undeclared', marked: ['use'], why };
  }
  return resolveBare(has, using);
}

function resolveBare(has: (scope: Scope) => boolean, using: Lookup['using']): Resolution {
  if (using === 'declaration') {
    return found(
      'lib',
      '`using lib::x;` puts that `x` in the block itself, so it is found first and hides any outer `x`.',
    );
  }
  const local = (['block', 'function'] as const).find(has);
  if (local) {
    const directive =
      using === 'directive'
        ? ' `using namespace lib;` does not beat a local: here it makes `lib::x` count as a global.'
        : '';
    return found(
      local,
      `Lookup works outwards from the block and stops at the first \`x\`, which is the ${local}'s.${directive}`,
    );
  }
  if (using === 'directive') {
    if (!has('global'))
      return found(
        'lib',
        'There is no local `x`. `using namespace lib;` makes `lib::x` count as a global, so lookup finds it there.',
      );
    const why =
      '`using namespace lib;` makes `lib::x` count as a global, so lookup finds two variables at the same level and cannot choose.';
    return { result: 'ambiguous', marked: ['lib', 'global'], why };
  }
  if (has('global'))
    return found(
      'global',
      'Neither the block nor the function has an `x`, so lookup reaches the global one.',
    );
  const why = 'No enclosing scope has an `x`, and lookup does not go into `lib` unless you ask.';
  return { result: 'undeclared', marked: ['use'], why };
}

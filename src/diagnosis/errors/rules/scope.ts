import type { Rule } from './rule.ts';

/** Counting braces is enough here: a wrong guess only withholds or misplaces a hint. */
function isOutsideFunctions(source: string, line: string): boolean {
  const before = source.slice(0, source.indexOf(line));
  return before.split('{').length === before.split('}').length;
}

export const SCOPE_RULES: Rule[] = [
  {
    id: 'statement-outside-function',
    lesson: '/const/globals/',
    pattern:
      /^(?:unknown type name|no type named|a type specifier is required|expected unqualified-id)/,
    explain: (_, { source, line }) =>
      /^\s*(?:[\w:]+\s*(?:<<|>>|=|\.\w|\+[+=])|(?:if|for|while|return)\b)/.test(line) &&
      isOutsideFunctions(source, line) &&
      'This is a statement, and outside functions only declarations are allowed. Move it into `main` or another function.',
  },
  {
    id: 'ambiguous-with-std',
    lesson: '/const/scope-and-using/',
    pattern: /^reference to '(\w+)' is ambiguous/,
    explain: ([name], { notes }) =>
      /'std::/.test(notes) &&
      `\`using namespace std\` makes \`std::${name}\` visible beside your own \`${name}\`, so the bare name is ambiguous. Rename yours, write \`::${name}\`, or remove the using-directive.`,
  },
  {
    id: 'ambiguous-name',
    lesson: '/const/scope-and-using/',
    pattern: /^reference to '(\w+)' is ambiguous/,
    explain: ([name]) =>
      `More than one \`${name}\` is visible here, and none hides the others. Say which you mean, with its namespace or with \`::${name}\` for the global one.`,
  },
  {
    id: 'redefinition',
    lesson: '/const/scope-and-using/',
    pattern: /^redefinition of '(\w+)'/,
    explain: ([name]) =>
      `\`${name}\` is already defined in this scope, and a name cannot be given a second type or definition there. Use another name, or leave out the type to assign to the first one.`,
  },
  {
    id: 'defined-twice',
    lesson: '/const/globals/',
    pattern: /duplicate symbol: (\S+)/,
    explain: ([name]) =>
      `Two source files each define \`${name}\`, usually because a header defines it. Mark it \`inline\`, or declare it \`extern\` and define it in one file.`,
  },
  {
    id: 'never-defined',
    lesson: '/const/globals/',
    pattern: /undefined symbol: (.+)/,
    explain: ([name]) =>
      `\`${name}\` is declared and used, but never defined. Write its definition, and check that the name and parameter types match the declaration exactly.`,
  },
  {
    id: 'self-initialization',
    lesson: '/const/freezing/',
    pattern:
      /^(?:variable|reference) '(\w+)' is (?:uninitialized|not yet bound to a value) when used within its own initialization/,
    explain: ([name]) =>
      `The new \`${name}\` is already in scope on the right of its own \`=\`, so it is initialized from itself. Use a different name for one of them.`,
  },
  {
    id: 'missing-return-type',
    lesson: '/const/macros/',
    pattern: /^a type specifier is required for all declarations/,
    explain: (_, { line }) =>
      /^\s*\w+\s*\(.*\)\s*\{?/.test(line) &&
      !/;\s*$/.test(line) &&
      'A function needs a return type; C++ does not assume `int`. Write one before the name, or `void` if it returns nothing.',
  },
  {
    id: 'main-must-return-int',
    lesson: '/const/macros/',
    pattern: /^'main' must return 'int'/,
    explain: (_, { source }) =>
      /#\s*define\s+int\b/.test(source)
        ? 'The macro replaces every `int`, including the one before `main`. Remove the macro and change the types that you meant to change.'
        : 'Standard C++ has no `void main`. Write `int main()`; it returns 0 by itself if you leave out `return`.',
  },
  {
    id: 'undeclared-name',
    lesson: '/const/scope-and-using/',
    pattern: /^use of undeclared identifier '(\w+)'/,
    explain: ([name]) =>
      `Nothing called \`${name}\` is in scope here. Check the spelling, that it is declared above this line, and that the block which declares it has not ended.`,
  },
];

import { INVALID_OPERANDS, operatorAt, type Rule } from './rule.ts';

export const GENERAL_RULES: Rule[] = [
  {
    id: 'curly-quotes',
    lesson: '/streams/building-text/',
    pattern: /<U\+201[89CD]>/,
    explain: () =>
      'These are curly quotes, as a word processor writes them, and C++ knows only straight ones. Retype each as `"` or `\'`.',
  },
  {
    id: 'typographic-character',
    lesson: '/streams/building-text/',
    pattern: /character <U\+([0-9A-F]+)>/,
    explain: ([code = '']) =>
      `The character \`${String.fromCodePoint(parseInt(code, 16))}\` (U+${code}) is not C++ punctuation; it probably came from a web page or a document. Delete it and type what you meant on the keyboard.`,
  },
  {
    id: 'text-in-single-quotes',
    lesson: '/streams/building-text/',
    pattern: /^multi-character character constant/,
    explain: () =>
      'Single quotes hold one character; with more, the result is a number. Use double quotes for text.',
  },
  {
    id: 'floating-remainder',
    lesson: '/floats/money/',
    pattern: INVALID_OPERANDS,
    explain: (types, context) =>
      operatorAt(context).startsWith('%') &&
      types.some((type) => /double|float/.test(type)) &&
      '`%` works on integers only. Use `std::fmod` from `<cmath>`, or count in whole units such as cents.',
  },
  {
    id: 'narrowing',
    lesson: '/floats/spacing/',
    pattern: /cannot be narrowed/,
    explain: () =>
      'Braces refuse a conversion that could lose part of the value. Use a type that can hold it, or say that you mean it with `static_cast`.',
  },
  {
    id: 'integer-abs',
    lesson: '/floats/comparing/',
    pattern: /^using integer absolute value function/,
    explain: () =>
      'This `abs` takes an integer, so the fraction is cut off first. Use `std::abs` from `<cmath>`.',
  },
  {
    id: 'format-mismatch',
    lesson: '/scanf-and-printf/#the-format-must-match-the-types',
    pattern: /^format specifies type '([^']*)'.* but the argument has type '([^']*)'/,
    explain: ([wanted, given]) =>
      `The format promises a \`${wanted}\` but gets a \`${given}\`, and nothing converts it. Change the conversion letter or the argument so that they agree.`,
  },
  {
    id: 'to-string-precision',
    lesson: '/floats/other-formatters/',
    pattern: /^no matching function for call to 'to_string'/,
    explain: (_, { notes }) =>
      /but 2 arguments were provided|but 2 were provided/.test(notes) &&
      '`std::to_string` takes no precision. Use a string stream with `std::fixed` and `std::setprecision`, or `std::format`.',
  },
  {
    id: 'return-type-not-deduced',
    lesson: '/streams/generic-parsers/',
    pattern: /^no matching function for call to '(\w+)'/,
    explain: ([name], { notes }) =>
      /^candidate template ignored: couldn't infer template argument '[A-Z]\w*'$/.test(notes) &&
      `A template's type is worked out from the arguments, never from where the result goes. Name it, as in \`${name}<int>(...)\`.`,
  },
  {
    id: 'overload-on-return-type',
    lesson: '/streams/generic-parsers/',
    pattern: /^functions that differ only in their return type cannot be overloaded/,
    explain: () =>
      'A call picks a function by its arguments alone, so these two could not be told apart. Give them different names, or write one template.',
  },
  {
    id: 'partial-function-specialization',
    lesson: '/streams/composing-parsers/',
    pattern: /^function template partial specialization is not allowed/,
    explain: () =>
      'Only class and variable templates can be partly specialized. Put the function in a class template and specialize that.',
  },
];

import type { Rule } from './rule.ts';

const DANGLING = {
  id: 'dangling',
  lesson: '/undefined-behaviour/#a-dangling-pointer-or-reference',
};
const UNSET = { id: 'uninitialized', lesson: '/undefined-behaviour/#a-variable-with-no-value' };
const ORDER_LESSON = '/undefined-behaviour/#members-get-their-values-in-order';
const FORMAT = {
  id: 'format-mismatch',
  lesson: '/scanf-and-printf/#the-format-must-match-the-types',
};
const IN_ORDER =
  'Members get their values in the order in which they are declared, whatever order the constructor lists them in.';

/** Warnings about what a checked run also finds. They share its ids, and need no run to take the path. */
export const WARNING_RULES: Rule[] = [
  {
    ...DANGLING,
    pattern:
      /^(?:address of|reference to) stack memory associated with (?:local variable|parameter) '(.+?)' returned/,
    explain: ([name]) =>
      `\`${name}\` is destroyed when the function returns, so the caller gets something that is gone. Return or capture a copy, not a pointer, a reference or a view.`,
  },
  {
    ...DANGLING,
    pattern:
      /will be destroyed at the end of the full-expression|^returning (?:address of|reference to) local temporary/,
    explain: () =>
      'This points into a temporary object, which is destroyed at the end of the statement. Keep the object in a variable of its own, for as long as you use it.',
  },
  {
    ...DANGLING,
    pattern:
      /^(?:binding reference|initializing pointer) member '(.+?)' (?:to|with the) stack .*parameter '(.+?)'/,
    explain: ([member, parameter]) =>
      `\`${parameter}\` is destroyed when the constructor returns, and \`${member}\` would still refer to it. Let the member hold a copy.`,
  },
  {
    ...UNSET,
    pattern: /^variable '(.+?)' is uninitialized when /,
    explain: ([name]) =>
      `\`${name}\` is used before it has a value. Give it one where you declare it.`,
  },
  {
    ...UNSET,
    id: 'maybe-uninitialized',
    pattern: /^variable '(.+?)' is used uninitialized whenever (.*?)(?: \[|$)/,
    explain: ([name]) =>
      `On one path through this code \`${name}\` gets no value before it is used. Give it one on every path, or where you declare it.`,
  },
  {
    ...UNSET,
    lesson: ORDER_LESSON,
    pattern: /^field '(.+?)' is uninitialized when used here/,
    explain: ([name]) =>
      `\`${name}\` has no value yet. ${IN_ORDER} Declare it earlier, or use the constructor's parameter here.`,
  },
  {
    id: 'member-order',
    lesson: ORDER_LESSON,
    pattern: /^field '.+?' will be initialized after field|^initializer order does not match/,
    explain: () => `${IN_ORDER} List them in that order, so that the code reads as it runs.`,
  },
  {
    ...FORMAT,
    pattern: /^more '%' conversions than data arguments/,
    explain: () =>
      'Each `%` in the format takes one argument, and there are too few. To print a percent sign, write `%%`.',
  },
  {
    ...FORMAT,
    id: 'format-extra-argument',
    pattern: /^data argument not used by format string/,
    explain: () =>
      'The format has no `%` for this argument, so it is ignored. Add one, such as `%d`.',
  },
  {
    ...FORMAT,
    pattern: /^(?:invalid conversion specifier|incomplete format specifier)/,
    explain: () =>
      'A `%` starts a conversion, and this one is not complete. To print a percent sign, write `%%`.',
  },
  {
    id: 'out-of-bounds',
    lesson: '/undefined-behaviour/#an-index-out-of-bounds',
    pattern: /^array index (-?\d+) is (?:past the end|before the beginning) of the array/,
    explain: ([index]) =>
      `The array has no index ${index}. Indexes run from 0 to one less than its size.`,
  },
];

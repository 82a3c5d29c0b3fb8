import type { Diagnostic } from '../../runner/types.ts';
import { codeOf, lineOf, spansOf } from '../../text/scan.ts';
import type { Finding } from '../finding.ts';
import { unbalancedBracket } from './brackets.ts';
import { HABITS } from './habits.ts';

type Rule = [pattern: RegExp, explain: (...groups: string[]) => string];

const LONGEST_LINE = 500;

/** What looks right to the learner, on the line of the error. */
const PASTED: Rule[] = [
  [/\$\{/, () => '`${…}` works only in text between backticks, and one of those is missing.'],
  [
    /[‘’“”]/,
    () => 'This line has curly quotes, as a word processor writes them. Type straight ones.',
  ],
  [/[–—−]/, () => 'This line has a typographic dash. Type a plain minus sign.'],
  [/(?![\t\r])\p{Cc}/u, () => 'This line has a control character, such as a terminal colour code.'],
  [
    /^\s*\d+[.:|]?\s+[\p{L}{}]/u,
    () => 'This line starts with a copied line number. Remove the numbers.',
  ],
];

/** Slips that any language allows. */
const SLIPS: Rule[] = [
  [
    /(?<![\w$.])(?!0[xob]|\d+e-?\d|\d+n\b)\d+[a-z]/i,
    () => 'A name cannot start with a digit, and a product needs its `*`.',
  ],
  [
    /^\s*(?:\}\s*else\s+)?(if|while|for|switch)\s+[^\s(]/,
    (word) => `What follows \`${word}\` goes in round brackets.`,
  ],
  [
    /^\s*\}?\s*else\b/,
    () =>
      'This `else` follows no `if`. Look for a `;` after the condition, or several statements with no braces around them.',
  ],
  [
    /\bfor\s*\([^;]*=[^;]*,[^;]*\)\s*(\{|$)/,
    () => 'The three parts of a `for` are separated by `;`.',
  ],
  [
    /(?:[-+*/%=<>,]|&&|\|\|)\s*;|(?:[-+*/%=<]|&&|\|\|)(?<!\+\+|--)\s*\)/,
    () => 'A value is missing after the last operator.',
  ],
  [
    /^\s*(?!(?:if|while|for|switch|catch)\b)([\w$]+)\s*\([^()]*\)\s*(?::[^{=]+)?\{/,
    (name) => `Outside a class, a function starts with that word: \`function ${name}(…)\`.`,
  ],
];

/** The parsers' own words, where they are more than "Unexpected token". */
const MESSAGES: Rule[] = [
  [
    /^Identifier '(.*)' has already been declared/,
    (name) =>
      `\`${name}\` is declared twice in one scope. To change it, leave out \`let\` or \`const\`; otherwise choose another name. Functions cannot be overloaded as in C++.`,
  ],
  [
    /^'return' outside/,
    () =>
      '`return` belongs in a function. A program ends at its last line, so it needs no `return 0`.',
  ],
  [
    /^Unsyntactic (\w+)/,
    (word) =>
      `\`${word}\` works only inside a loop${word === 'break' ? ' or a `switch`' : ''}, and not from a function that the loop calls.`,
  ],
  [
    /^Assigning to rvalue/,
    () => 'What stands left of `=` cannot be assigned to. To compare, write `===`.',
  ],
  [/^Invalid number/, () => 'A number cannot start with an extra `0`. For octal, write `0o17`.'],
  [
    /^Missing initializer in const/,
    () => 'A `const` needs its value at once. Use `let` to give it one later.',
  ],
  [
    /^(?:The keyword|Unexpected keyword) '(\w+)'/,
    (word) => `\`${word}\` is a reserved word, so choose another name.`,
  ],
];

function firstOf(rules: Rule[], text: string): string | undefined {
  for (const [pattern, explain] of rules) {
    const match = pattern.exec(text);
    if (match) return explain(...match.slice(1).map((group) => group ?? ''));
  }
  return undefined;
}

function unclosedText(source: string): string | undefined {
  for (const { start, end } of spansOf(source, 'ts')) {
    const text = source.slice(start, end);
    const [quote = '', isLast] = [text[0], end === source.length];
    const isOpenString =
      /["']/.test(quote) &&
      !/^.(?:[^\\]|\\[^])*["']$/.test(text.replace(quote === '"' ? /'/g : /"/g, ' '));
    const isOpenTemplate = isLast && /[`}]/.test(quote) && !/.`$/s.test(text);
    const isOpenComment = isLast && text.startsWith('/*') && !text.endsWith('*/');
    if (!isOpenString && !isOpenTemplate && !isOpenComment) continue;
    const line = lineOf(source, start);
    if (isOpenComment) return `The comment that starts on line ${line} needs its \`*/\`.`;
    if (isOpenTemplate)
      return `A backtick on or above line ${line} has no partner, or a \`\${\` lacks its \`}\`.`;
    return `A \`${quote}\` on line ${line} has no partner. Close the text on that line, and write \`\\${quote}\` for one inside it.`;
  }
  return undefined;
}

function helpFor(
  { message, line = 1, column }: Diagnostic,
  source: string,
): [id: string, help?: string] {
  if (/^[ \t]*```/m.test(source))
    return [
      'pasted-markdown',
      'The lines of three backticks are Markdown fences, and not code. Remove them.',
    ];
  const code = codeOf(source, 'ts');
  const lines = code.split('\n', line).map((text) => text.slice(0, LONGEST_LINE));
  const text = lines.at(-1) ?? '';
  // The parser may have read on past the line that is wrong.
  const above = lines.slice(0, -1).findLast((candidate) => candidate.trim()) ?? '';
  const isVague = /^(Unexpected (token|character)|Unterminated|Tried to finish)/.test(message);
  const habit = firstOf(HABITS, above) ?? firstOf(HABITS, text);
  const pasted = firstOf(PASTED, text);
  if (habit && !pasted) return ['ts-cpp-habit', habit];
  const help = pasted ?? unclosedText(source) ?? firstOf(MESSAGES, message);
  if (help || !isVague) return ['ts-syntax', help];

  const token = column && /^\s*([\w$]+|[^\s`])/.exec(text.slice(column - 1))?.[1];
  return [
    'ts-syntax',
    unbalancedBracket(code) ??
      firstOf(SLIPS, text) ??
      `The code stops making sense ${token ? `at \`${token}\`` : 'here'}. Look just before it for a missing comma, operator or value.`,
  ];
}

/** A TypeScript syntax error, with its likely cause. */
export function explainSyntaxError(diagnostic: Diagnostic, source: string): Finding {
  const [id, help] = helpFor(diagnostic, source);
  return { origin: 'compiler', ...diagnostic, id: help ? id : 'compiler-message', help };
}

/** Habits from Python, Java, C# and JavaScript. */
import { declarationsOf } from '../declarations.ts';
import { derailing, type Rule } from './rule.ts';

const PRINTING = 'C++ prints with `std::cout << value;`, from `<iostream>`.';

/** Code from another language, as it stands on the line, and what C++ has for it. */
const HABITS: [RegExp, string][] = [
  [/\bSystem\.out\.print|\bConsole\.Write|\bconsole\.log/, PRINTING],
  [
    /\b(?:Scanner\b(?=\s+\w|\()|Console\.Read)/,
    'C++ reads with `std::cin >> variable;`, from `<iostream>`.',
  ],
  [
    /\b(?:Math|math)\.\w+/,
    'C++ has `std::sqrt`, `std::pow` and the rest in `<cmath>`, with no object before them.',
  ],
  [/\b(?:elif|elseif|elsif)\b/, 'C++ spells it `else if`, in two words.'],
  [
    /\bforeach\b|\bfor\s*\(?[\w\s:<>&]*\s(?:in|of)\b/,
    'C++ goes through a container with `for (auto item : items)`, with a colon `:`.',
  ],
  [/\bboolean\b(?=\s+\w)/, 'C++ calls the type `bool`.'],
  [/^\s*(?:var|let)\b(?=\s+\w+\s*=)/, 'C++ starts a variable with its type, or with `auto`.'],
  [/^\s*final\b(?=\s+\w+\s+\w)/, 'C++ marks a constant with `const`.'],
  [
    /^\s*(?:def|function)\b(?=\s+\w+\s*\()/,
    'A C++ function starts with its return type, or with `void`.',
  ],
  [/\bextends\b(?=\s+\w)/, 'C++ writes `class Derived : public Base`.'],
  [
    /^\s*(?:public|private)\s+(?:class\b|static void)/,
    'C++ writes `public:` once, as a label inside a class, and `main` stands outside any class.',
  ],
  [
    /^\s*import\b(?=\s+(?!std\b)[\w.*]+\s*;?\s*$)/,
    'C++ gets a library with `#include`, as in `#include <iostream>`.',
  ],
  [/[=!]==/, 'C++ compares with `==` and `!=`.'],
  [/(?<=\w\s+)<>(?=\s*[\w"'])/, 'C++ writes "not equal" as `!=`.'],
  [/(?<=\)\s*)\bthen\b/, 'In C++ the body follows the condition directly.'],
  [/:=/, 'C++ assigns with `=`.'],
];

/** Names that Clang does not know, and what C++ has for them. */
const NAMES: [RegExp, string][] = [
  [/^(?:null|None|nil|Null)\b/, 'C++ writes the null pointer as `nullptr`.'],
  [/^print(?:ln)?\s*\(\s*(?!")/, PRINTING],
  [
    /^(?:parseInt|Integer\.parseInt|int\.Parse)\b/,
    'C++ turns text into a number with `std::stoi`.',
  ],
  [/^len\s*\(/, 'A string or a container gives its length with `.size()`.'],
  [/^input\s*\(/, 'C++ reads with `std::cin >> variable;` or `std::getline`.'],
  [/^str\s*\(/, 'C++ turns a number into text with `std::to_string`.'],
  [/^(?:AND|OR|NOT)\b/, 'C++ writes these as `&&`, `||` and `!`.'],
];

export const FOREIGN_RULES: Rule[] = derailing([
  {
    id: 'another-language',
    pattern:
      /^(expected|use of undeclared|unknown type|module |variable has incomplete|'\w+' does not name a template|invalid operands)/,
    explain([kind], { line, after, code }) {
      const isUnknown = kind === 'use of undeclared' || kind === 'expected';
      const found = [
        ...HABITS.map(([pattern, advice]) => ({ text: pattern.exec(line)?.[0], advice })),
        ...NAMES.map(([pattern, advice]) => ({
          text: isUnknown && pattern.exec(after.trimStart())?.[0],
          advice,
        })),
      ].find(({ text }) => text && declarationsOf(code, /\w+/.exec(text)?.[0] ?? '').length === 0);
      return (
        found?.text &&
        `\`${found.text.replace(/\s*\(\s*$/, '').trim()}\` is from another language. ${found.advice}`
      );
    },
  },
]);

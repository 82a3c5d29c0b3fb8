import type { Program } from '../../runner/types.ts';
import type { Finding } from '../finding.ts';

interface Difference {
  id: string;
  lesson?: string;
  /** The offset in the code of something that depends on the difference, or -1. */
  find(code: string, source: string): number;
  message: string;
}

const LITERALS_AND_COMMENTS =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|R"([^\s(]{0,16})\([\s\S]*?(?:\)\1"|$)|"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\\n])*'/g;

/** Keeps every offset and the quotes, so that a mention in a comment or a message is no use. */
const blankLiterals = (source: string): string =>
  source.replace(LITERALS_AND_COMMENTS, (text) =>
    text.replace(text.startsWith('/') ? /./g : /[^"\n]/g, ' '),
  );

const PLAIN_LONG = String.raw`(?<!\blong\s+)\blong\b(?!\s+(?:long|double)\b)`;
const USES_LONG = new RegExp(
  String.raw`${PLAIN_LONG}|\b(?:stou?l|strtou?l|atol|lround|U?LONG_MAX|LONG_MIN)\b`,
);

/** A `long` that is only read is left to the replay of the run, which knows its value. */
const CAN_OUTGROW_32_BITS =
  /\*|\+=|<<\s*\d\d|\d[\d']{9}|\de\d|\b(?:sizeof|numeric_limits|U?LONG_M\w+|INT_MAX|(?:sto|strto|ato)u?l|pow)\b|\w\s*\+\s*[a-z]/;

function findNamedLocale(code: string, source: string): number {
  const uses = code.matchAll(/\b(?:locale(?:\s+\w+)?\s*[({]|setlocale\s*\(\s*\w+\s*,)\s*"/g);
  const named = [...uses].find(
    ({ index, 0: text }) => !/^(C|POSIX)"/.test(source.slice(index + text.length)),
  );
  return named?.index ?? -1;
}

const DIFFERENCES: Difference[] = [
  {
    id: 'bits-header',
    lesson: '/streams/building-text/',
    find: (code) => code.search(/#\s*include\s*<bits\/stdc\+\+\.h>/),
    message:
      "`<bits/stdc++.h>` is not standard. It is part of g++'s library; this site imitates it, but Clang on macOS and Visual C++ reject it. Include the headers that you use.",
  },
  {
    id: 'long-size',
    lesson: '/streams/when-a-read-fails/',
    find: (code) => (CAN_OUTGROW_32_BITS.test(code) ? code.search(USES_LONG) : -1),
    message:
      '`long` has 32 bits here and on Windows, but 64 under g++ on 64-bit Linux, so values beyond about 2.1 billion behave differently. `long long` has at least 64 everywhere.',
  },
  {
    id: 'long-double',
    lesson: '/floats/spacing/',
    find: (code) =>
      code.search(
        /\blong\s+double\b|\b(?:stold|strtold|LDBL_\w+)\b|(?:\.\d*|\d[eE][-+]?\d+)[lL]\b(?<=\d\.?[lL])/,
      ),
    message:
      '`long double` has 113 significand bits here, 64 under g++ on x86-64 Linux and 53 in Visual C++, so its later digits differ.',
  },
  {
    id: 'pointer-size',
    find: (code) =>
      code.search(
        /(?:sizeof\s*\(|numeric_limits\s*<)\s*(?:(?:std::)?(?:size_t|ptrdiff_t|u?intptr_t)|[\w: ]+\*)\s*[)>]|\bSIZE_MAX\b|<<\s*(?:std::)?string::npos/,
      ),
    message:
      'Pointers and `size_t` have 32 bits here and 64 on a desktop, so their sizes and `npos` print differently.',
  },
  {
    id: 'named-locale',
    lesson: '/floats/locales/',
    find: findNamedLocale,
    message:
      'Named locales change nothing here. On a desktop the same name changes the formatting if that locale is installed, and fails if it is not. A `std::numpunct` facet of your own works everywhere.',
  },
  {
    id: 'format-header',
    lesson: '/floats/other-formatters/',
    find: (code) => code.search(/#\s*include\s*<(?:format|print)>/),
    message:
      'g++ has `<format>` from version 13 and `<print>` from version 14. Older versions reject this program whatever standard is chosen.',
  },
  {
    id: 'random-distribution',
    find: (code) => code.search(/\b(?:default_random_engine|\w+_distribution)\b/),
    message:
      'Each library has its own default engine and its own way to compute a distribution, so g++ gives other numbers from the same seed.',
  },
];

/** Where a C++ program's source relies on something that differs from desktop g++. */
export function portabilityNotes({ source }: Program): Finding[] {
  const code = blankLiterals(source);
  return DIFFERENCES.flatMap(({ find, ...note }) => {
    const offset = find(code, source);
    if (offset < 0) return [];
    const line = code.slice(0, offset).split('\n').length;
    return { ...note, severity: 'remark', origin: 'portability', line };
  });
}

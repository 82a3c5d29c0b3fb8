import { headerFor } from '../headers.ts';
import { includesHeader, type Context, type Rule } from './rule.ts';

const UNKNOWN_NAME =
  /^(?:no (?:member|type|template) named '(\w+)' in namespace 'std'|(?:use of undeclared identifier|unknown type name|no template named) '(\w+)')/;

/** The standard that added each name that C++17 lacks. */
const ADDED_IN: Record<string, string> = {
  bit_cast: 'C++20',
  format: 'C++20',
  numbers: 'C++20',
  span: 'C++20',
  expected: 'C++23',
  print: 'C++23',
  println: 'C++23',
};

/** Whether the learner meant the library's name, rather than a variable of their own. */
function meansLibrary(name: string, qualified: boolean, { line, column }: Context): boolean {
  const isCalledOrDeclares = /^\s*[(<\w&]/.test(
    line.slice(column - 1 + name.length).replace(/^\s*<[<=]/, '!'),
  );
  return (
    qualified ||
    isCalledOrDeclares ||
    /^(cin|cout|cerr|endl|fixed|scientific|boolalpha|ios)$/.test(name)
  );
}

export const HEADER_RULES: Rule[] = [
  {
    id: 'incomplete-stream',
    lesson: '/streams/building-text/',
    pattern: /^implicit instantiation of undefined template 'std::basic_(\w+)</,
    explain([name = '']) {
      const header = headerFor(name);
      return (
        header &&
        `\`std::${name}\` has only been declared, so it is an incomplete type and no variable of it can be made. Add \`#include <${header}>\`, which defines it.`
      );
    },
  },
  {
    id: 'missing-header',
    lesson: '/streams/building-text/',
    pattern: UNKNOWN_NAME,
    explain([qualified, bare], context) {
      const name = qualified ?? bare ?? '';
      const header = headerFor(name);
      if (
        !header ||
        includesHeader(context.source, header) ||
        !meansLibrary(name, Boolean(qualified), context)
      )
        return undefined;
      const prefix =
        qualified || /using namespace std\b/.test(context.source)
          ? ''
          : `, and write \`std::${name}\``;
      return `\`std::${name}\` is declared in \`<${header}>\`, which this program does not include. Add \`#include <${header}>\` at the top${prefix}.`;
    },
  },
  {
    id: 'missing-std',
    lesson: '/const/scope-and-using/',
    pattern: UNKNOWN_NAME,
    explain: ([, bare], context) =>
      bare &&
      headerFor(bare) &&
      !/using namespace std\b/.test(context.source) &&
      meansLibrary(bare, false, context) &&
      `\`${bare}\` lives in namespace \`std\`, so the bare name finds nothing. Write \`std::${bare}\`.`,
  },
  {
    id: 'newer-standard',
    lesson: '/floats/other-formatters/',
    pattern: UNKNOWN_NAME,
    explain([qualified, bare], context) {
      const name = qualified ?? bare ?? '';
      return (
        Object.hasOwn(ADDED_IN, name) &&
        meansLibrary(name, Boolean(qualified), context) &&
        `\`std::${name}\` was added in ${ADDED_IN[name]}. Choose that standard or a later one.`
      );
    },
  },
  {
    id: 'no-std-at-all',
    lesson: '/streams/building-text/',
    pattern: /^use of undeclared identifier 'std'/,
    explain(_, { line, column }) {
      const header = headerFor(/^std::(\w+)/.exec(line.slice(column - 1))?.[1] ?? '') ?? 'iostream';
      return `Namespace \`std\` is unknown until a standard header is included. Add \`#include <${header}>\` at the top.`;
    },
  },
  {
    id: 'non-standard-function',
    lesson: '/floats/other-formatters/',
    pattern: /(?:undeclared identifier|no member named) '(itoa|ftoa|dtoa|sprintf_s)'/,
    explain: ([name]) =>
      `\`${name}\` is not part of standard C++. Use \`std::to_string\`, a string stream or \`std::snprintf\`.`,
  },
  {
    id: 'old-header',
    lesson: '/streams/building-text/',
    pattern: /^'(iostream|iomanip|fstream|sstream|strstream)\.h' file not found/,
    explain: ([name]) =>
      `\`<${name}.h>\` is from before the 1998 standard. Write \`#include <${name}>\`, and put \`std::\` before the names that it declares.`,
  },
  {
    id: 'platform-header',
    lesson: '/streams/any-stream/',
    pattern: /^'(conio\.h|windows\.h|stdafx\.h|pch\.h)' file not found/i,
    explain: ([name]) =>
      `\`${name}\` belongs to Windows tools, not to standard C++. Remove the line, and use \`std::cin\` and \`std::cout\` for input and output.`,
  },
  {
    id: 'header-named-after-class',
    lesson: '/streams/building-text/',
    pattern: /^'(\w+)' file not found/,
    explain: ([name = '']) =>
      headerFor(name) &&
      headerFor(name) !== name &&
      `There is no header called \`<${name}>\`. \`std::${name}\` is declared in \`<${headerFor(name)}>\`; include that.`,
  },
  {
    id: 'no-spanstream',
    lesson: '/streams/leaving-strstream/',
    pattern: /^'spanstream' file not found/,
    explain: () =>
      "`<spanstream>` is standard C++23, but this site's library, libc++, does not have it yet. Use `<sstream>` here, or g++ 12 or later with `-std=c++23`.",
  },
];

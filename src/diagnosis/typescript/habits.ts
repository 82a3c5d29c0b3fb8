/** What people who came for C++ type into TypeScript, and what TypeScript has for it. */

const TS_TYPES: [RegExp, string][] = [
  [/map</, 'Map<string, number>'],
  [/bool/, 'boolean'],
  [/string|char/, 'string'],
  [/void/, 'void'],
  [/^/, 'number'],
];

function tsType(cpp: string): string {
  const element = /(?:vector|array)\s*<(.*)>|(.*)\[/.exec(cpp);
  if (element) return `${tsType(element[1] ?? element[2] ?? '')}[]`;
  return TS_TYPES.find(([pattern]) => pattern.test(cpp))?.[1] ?? '';
}

const PRINT = 'Print with `console.log(a, b)`, which also ends the line.';
const READ = "Read a line with `readLine()`, after `import { readLine } from 'failbit/io';`.";
const fromCore = (name: string): string => `\`import { ${name} } from 'failbit/core';\``;

/** Names from C++'s library. Those of `Math` are found there. */
const NAMES: [names: string, advice: string][] = [
  ['cout endl puts', PRINT],
  ['cerr', 'Print errors with `console.error(text)`.'],
  ['cin getline scanf', READ],
  ['printf', `Print with \`console.log\`, and format with ${fromCore('sprintf')}.`],
  ['setprecision fixed', 'For two decimals, write `x.toFixed(2)`.'],
  ['setw setfill', "To pad, write `String(x).padStart(8, ' ')`."],
  ['stoi stol stod stof atoi atof', 'Turn text into a number with `Number(text)`.'],
  ['to_string', 'Turn a value into text with `String(x)`.'],
  ['static_cast int', 'Cut off a fraction with `Math.trunc(x)`, and parse with `Number(text)`.'],
  ['double', 'Every `number` is a double already, so no cast is needed.'],
  ['float', 'Round to a float with `Math.fround(x)`.'],
  ['nullptr NULL', 'Write `null`.'],
  ['vector', 'Use an array, as in `const values: number[] = [];`.'],
  ['map unordered_map', 'Use a `Map`, as in `const ages = new Map<string, number>();`.'],
  ['sizeof strlen', 'The length of an array or a string is `x.length`.'],
  ['sort', 'Sort numbers with `values.sort((a, b) => a - b)`.'],
  ['swap', 'Swap with `[a, b] = [b, a]`.'],
  ['fabs', 'Write `Math.abs(x)`.'],
  ['fmod', 'Write `a % b`, which works on fractions too.'],
  ['isnan', 'Write `Number.isNaN(x)`.'],
  ['rand', '`Math.random()` gives a number from 0 up to 1.'],
  ['M_PI', 'Write `Math.PI`.'],
  ['DBL_EPSILON', 'Write `Number.EPSILON`.'],
];

/** Members of C++'s containers and strings. */
const MEMBERS: [names: string, advice: string][] = [
  [
    'size length',
    'Write `.length` for an array or a string and `.size` for a `Map` or a `Set`, with no `()`.',
  ],
  ['push_back emplace_back append', 'Add to an array with `.push(x)`, and to a string with `+=`.'],
  ['pop_back', 'Write `.pop()`.'],
  ['empty', 'Write `.length === 0`.'],
  ['front', 'The first element is `[0]`.'],
  ['back', 'The last element is `.at(-1)`.'],
  ['begin end', 'Go through the elements with `for (const x of values)`.'],
  [
    'find',
    'Search a string with `.indexOf(text)`, which gives -1 for none, and a `Map` with `.get(key)`.',
  ],
  [
    'count contains',
    'Write `.includes(x)` for an array or a string, and `.has(x)` for a `Map` or a `Set`.',
  ],
  [
    'insert',
    'Write `.splice(index, 0, x)` for an array, `.set(key, x)` for a `Map` and `.add(x)` for a `Set`.',
  ],
  ['erase', 'Write `.splice(index, 1)` for an array, and `.delete(key)` for a `Map` or a `Set`.'],
];

const lookUp = (table: [string, string][], name: string): string | undefined =>
  table.find(([names]) => names.split(' ').includes(name))?.[1];

export const adviceOnName = (name: string): string | undefined =>
  Object.hasOwn(Math, name) ? `Write \`Math.${name}\`.` : lookUp(NAMES, name);

export const adviceOnMember = (name: string): string | undefined => lookUp(MEMBERS, name);

const TYPE = String.raw`(?<![\w$.]|\bas\s+|:\s*)((?:(?:unsigned|signed|long|short)\s+){0,3}(?:std::)?(?:int|long|short|unsigned|float|double|char|bool|boolean|number|auto|void|size_t|u?int\d+_t|string|(?:vector|array|map)\s*<[^;()=]*>))[\s&*]+(?!(?:as|in|is|of)\b)([\p{L}_][\p{L}\d_]*)`;
const typed = (before: string, after: string): RegExp => new RegExp(before + TYPE + after, 'u');
const annotated = (name: string, type: string): string =>
  type === 'auto' ? name : `${name}: ${tsType(type)}`;

/** Each matches a line of code that cannot be TypeScript. The first wins. */
export const HABITS: [pattern: RegExp, explain: (...groups: string[]) => string][] = [
  [
    /^\s*#\s*define\s+(\w+)/,
    (name) => `TypeScript has no preprocessor. Write \`const ${name} = …;\`.`,
  ],
  [
    /^\s*(#\s*include|using\s+namespace)\b/,
    () =>
      'This line is C++, and the file is run as TypeScript, which has no `#include` or `using namespace`. Delete the line, or run the program as C++.',
  ],
  [
    /\b(?:int|void)\s+main\s*\(/,
    () =>
      'This is the `main` of C++. A TypeScript program runs from its first line, so write the statements with no function around them, or run the program as C++.',
  ],
  [
    /\bfor\s*\(\s*[^;:()=]*[\s&]([\p{L}_][\p{L}\d_]*)\s*:\s*([\w.]+)\s*\)/u,
    (name, range) => `A loop over elements takes \`of\`: \`for (const ${name} of ${range})\`.`,
  ],
  [
    typed(String.raw`^\s*(?:static\s+)?`, String.raw`\s*\(.*\)\s*(?:const\s*)?(?:\{|$)`),
    (type, name) =>
      `In TypeScript a type follows what it belongs to: \`function ${name}(x: number)${annotated('', type)}\`. In a class, leave out \`function\`.`,
  ],
  [
    typed(String.raw`(?<!\bfor\s*)[(,]\s*(?:const\s+)?`, String.raw`\s*[,)]`),
    (type, name) => `The type of a parameter follows its name: \`${annotated(name, type)}\`.`,
  ],
  [
    typed(String.raw`(?:\b(const)(?:expr)?\s+)?(?!void)`, String.raw`\s*(\[)?`),
    (constant, type, name, bracket) =>
      `In TypeScript a variable starts with \`let\` or \`const\`, and its type follows its name: \`${constant || 'let'} ${annotated(name, type + bracket)} = …\`. In a class, leave out that first word.`,
  ],
  [
    /\bstd::(\w+)/,
    (name) =>
      `\`std::${name}\` belongs to C++. ${adviceOnName(name) ?? 'TypeScript has no `std::`.'}`,
  ],
  [/\w::\w/, () => 'TypeScript has no `::`. Write a dot.'],
  [
    /[\w)\]]\s*(?<!-)->\s*\w/,
    () =>
      'TypeScript has no `->`. A member follows a dot, and an arrow function is written with `=>`.',
  ],
  [
    /(?<![\w$.])((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(f|u?l{1,2}|u)\b/i,
    (number, suffix) =>
      `A TypeScript number takes no \`${suffix}\`. Write \`${number}\`${/f/i.test(suffix) ? `, or \`Math.fround(${number})\` for the nearest float` : ''}.`,
  ],
  [
    /\((int|long|double|float)\)\s*[\w$]/,
    (type) =>
      `TypeScript has no casts that convert. ${adviceOnName(type === 'long' ? 'int' : type)}`,
  ],
  [
    /^\s*struct\s+(\w+)/,
    (name) =>
      `TypeScript has no \`struct\`. Write \`class ${name} { x = 0; }\`, or \`interface ${name} { x: number }\` for the type alone.`,
  ],
  [
    /^\s*(public|private|protected)\s*:/,
    (word) => `TypeScript has no \`${word}:\` section. Write \`${word}\` before each member.`,
  ],
  [
    /^\s*class\s+(\w+)\s*:\s*(?:public\s+)?(\w+)/,
    (name, base) => `Write \`class ${name} extends ${base}\`.`,
  ],
  [
    /^\s*template\s*</,
    () =>
      'TypeScript has no `template`. Type parameters follow the name: `function first<T>(values: T[])`.',
  ],
  [
    /^\s*(typedef|enum\s+class)\b/,
    () => 'Write `type Name = number;` for an alias, and `enum Name { A, B }` for an enumeration.',
  ],
  [
    /\[[&=]?\]\s*\([^()]*\)\s*\{/,
    () => 'A lambda is written `(x: number) => { … }`, and sees the variables around it by itself.',
  ],
  [
    /(?:=|\breturn)\s*\{\s*(?:-?[\d.]+|(?:"[^"]*"|'[^']*'))\s*[,}]/,
    () =>
      'A list stands in square brackets, as in `[1, 2, 3]`. Braces make an object, whose values have names.',
  ],
  [
    /[(,=]\s*[&*][\p{L}_]|^\s*\*\w+\s*=/u,
    () =>
      'TypeScript has no pointers or references. Leave out the `&` or `*`: arrays and objects are shared when passed, and numbers and strings are copied.',
  ],
  [
    /[\w$)\]]\s+(and|or)\s+[\w$(!]/,
    (word) => `TypeScript has no \`${word}\`. Write \`${word === 'and' ? '&&' : '||'}\`.`,
  ],
  [
    /^\s*(let|const)\s+(?:\w+\s+)(?!(?:of|in)\b)(\w+)\s*=/,
    (word, name) =>
      `One name follows \`${word}\`, and a type follows the name: \`${word} ${name}: Type = …\`.`,
  ],
  [
    /^\s*(\p{Lu}\w*)[\s*&]+(?!(?:as|in|instanceof)\b)(\w+)\s*[;=({]/u,
    (type, name) =>
      `A declaration does not start with its type. Write \`const ${name} = new ${type}(…)\`, or \`let ${name}: ${type}\`.`,
  ],
];

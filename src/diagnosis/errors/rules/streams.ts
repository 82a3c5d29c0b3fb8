import {
  INVALID_OPERANDS,
  isInputStream,
  isOutputStream,
  isStream,
  operatorAt,
  typeName,
  type Context,
  type Rule,
} from './rule.ts';

/** A rule about `<<` or `>>` with operands that it does not take. */
const shiftRule = (
  id: string,
  lesson: string,
  explain: (left: string, operator: string, right: string, context: Context) => string | false,
): Rule => ({
  id,
  lesson,
  pattern: INVALID_OPERANDS,
  explain([left = '', right = ''], context) {
    // Inside a template such as istream_iterator, the operator is not on the learner's line.
    const implied = /^'istream_type'/.test(left) ? '>>' : /^'ostream_type'/.test(left) && '<<';
    const operator = implied || operatorAt(context);
    return /<<|>>/.test(operator) && explain(left, operator, right, context);
  },
});

const VOID_CHAIN =
  'The `<<` or `>>` before this one returns `void`, which leaves no stream for the rest of the chain. Make your operator return `std::ostream&` (or `std::istream&`) and end it by returning the stream.';
const WRONG_WAY_IN =
  'The arrows point the way that the data goes, and this stream gives input. Use `>>` to read from it.';

export const STREAM_RULES: Rule[] = [
  shiftRule(
    'operator-returns-void',
    '/streams/your-own-operators/',
    (left) => left === "'void'" && VOID_CHAIN,
  ),
  shiftRule(
    'const-stream',
    '/streams/any-stream/',
    (left, operator) =>
      left.startsWith("'const ") &&
      isStream(left) &&
      `Reading and writing change a stream, so \`${operator}\` does not work on a const one. Pass it by reference without \`const\`, and in a lambda capture it with \`&\`.`,
  ),
  shiftRule(
    'extraction-on-output',
    '/streams/building-text/',
    (left, operator) =>
      operator === '>>' &&
      isOutputStream(left) &&
      !isInputStream(left) &&
      'The arrows point the way that the data goes, and this stream takes output. Use `<<` to write to it.',
  ),
  shiftRule(
    'insertion-on-input',
    '/streams/reading-values/',
    (left, operator) =>
      operator === '<<' && isInputStream(left) && !isOutputStream(left) && WRONG_WAY_IN,
  ),
  shiftRule(
    'negated-stream',
    '/streams/when-a-read-fails/',
    (left, operator, _, { line }) =>
      left === "'bool'" &&
      operator === '>>' &&
      /!\s*[\w:]+\s*>>/.test(line) &&
      '`!` binds tighter than `>>`, so it is applied to the stream alone and nothing is read. Put the read in parentheses: `!(in >> value)`.',
  ),
  shiftRule(
    'read-into-literal',
    '/streams/your-own-operators/',
    (left, operator, right, { line, column }) =>
      isInputStream(left) &&
      operator === '>>' &&
      (/char ?\[\d+\]/.test(right) || right === "'char'") &&
      /^\s*['"]/.test(line.slice(column + 1)) &&
      '`>>` stores into a variable; it neither prints a prompt nor matches a literal. Print prompts with `std::cout`, and to expect a character, read it into a `char` and compare.',
  ),
  shiftRule(
    'read-into-pointer',
    '/streams/reading-values/',
    (left, operator, right) =>
      isInputStream(left) &&
      operator === '>>' &&
      right === "'char *'" &&
      'Since C++20, `>>` refuses a `char*`, because it cannot know how much room there is. Read into a `std::string`.',
  ),
  shiftRule(
    'inserting-a-stream',
    '/streams/building-text/',
    (left, operator, right) =>
      isOutputStream(left) &&
      operator === '<<' &&
      /stringstream/.test(right) &&
      'A string stream is not its text. Call `.str()` on it to get the text to print.',
  ),
  shiftRule(
    'no-operator-for-type',
    '/streams/your-own-operators/',
    (left, operator, right) =>
      isStream(left) &&
      right !== "'void'" &&
      !/^'(const )?(unsigned )?(int|double|float|char|bool|long|(std::)?string)'/.test(right) &&
      `No \`operator${operator}\` takes a \`${typeName(right)}\`. ${operator === '<<' ? 'Print' : 'Read'} its parts one by one, or define the operator for that type.`,
  ),
  shiftRule(
    'inserting-void',
    '/streams/your-own-operators/',
    (left, _, right) =>
      isOutputStream(left) &&
      right === "'void'" &&
      'The call after `<<` returns `void`, so there is nothing to print. Call it in a statement of its own, or make it return its result.',
  ),
  shiftRule(
    'string-is-not-a-stream',
    '/streams/building-text/',
    (left, operator) =>
      /^'(const )?(std::)?string'/.test(left) &&
      `A \`std::string\` is not a stream, so it has no \`${operator}\`. Use a \`std::${operator === '<<' ? 'o' : 'i'}stringstream\` from \`<sstream>\`.`,
  ),
  {
    id: 'endl-without-output',
    lesson: '/streams/building-text/',
    pattern: /^reference to overloaded function could not be resolved/,
    explain(_, { line, source }) {
      if (!/\bendl?\b/.test(line)) return undefined;
      if (/>>\s*(std::)?endl/.test(line))
        return '`endl` writes a newline, so it only goes after `<<` on an output stream. Remove it from the read, or turn the arrows round if you meant to print.';
      if (/<<\s*(std::)?end\b/.test(line))
        return '`std::end` is about iterators. The manipulator that ends a line is `std::endl`, with a lower-case L.';
      if (/\bvoid\s+operator\s*<</.test(source)) return VOID_CHAIN;
      return /\bcin\s*<</.test(line)
        ? WRONG_WAY_IN
        : 'What stands to the left of `<< endl` is not an output stream. Look for a comma or a single `<` in the chain, and put comparisons in parentheses.';
    },
  },
  {
    id: 'stream-copied',
    lesson: '/streams/any-stream/',
    pattern: /^call to (?:implicitly-)?deleted (?:copy )?constructor of ('.*')/,
    explain: ([type]) =>
      isStream(type) &&
      `Streams cannot be copied, and this would copy a \`${typeName(type)}\`. Pass it, return it or capture it by reference, with \`&\`.`,
  },
  {
    id: 'declare-then-insert',
    lesson: '/streams/building-text/',
    pattern: /^expected ';' at end of declaration/,
    explain: (_, { line }) =>
      /stream\s+\w+(\(.*\))?\s*(<<|>>)/.test(line) &&
      'A declaration cannot run on into `<<` or `>>`. End it with `;`, then use the stream in a statement of its own.',
  },
  {
    id: 'stream-to-bool',
    lesson: '/streams/when-a-read-fails/',
    pattern:
      /^no viable conversion from (?:returned value of type )?(.*) to (?:function return type )?'(?:const )?bool'/,
    explain: ([type]) =>
      isStream(type) &&
      'A stream turns into a `bool` by itself only in a condition. Here, write `static_cast<bool>(...)` around it.',
  },
  {
    id: 'stream-to-string',
    lesson: '/streams/building-text/',
    pattern:
      /^no viable conversion from (?:returned value of type )?(.*) to (?:function return type )?'(?:const )?(?:std::)?string'/,
    explain: ([type]) =>
      isStream(type) &&
      'A string stream is not its text. Call `.str()` on the stream to get a `std::string`.',
  },
  {
    id: 'operator-as-member',
    lesson: '/streams/your-own-operators/',
    pattern: /^overloaded '(operator(?:<<|>>))' must be a binary operator \(has 3/,
    explain: ([name]) =>
      `As a member, \`${name}\` gets the object as a hidden first operand, but the stream has to come first. Move it outside the class, or write \`friend\` before it.`,
  },
  {
    id: 'literal-plus',
    lesson: '/streams/building-text/',
    pattern: INVALID_OPERANDS,
    explain: ([left = '', right = ''], context) =>
      operatorAt(context).startsWith('+') &&
      [left, right].every((type) => /^'(const )?char ?(\[\d+\]|\*)'/.test(type)) &&
      'Both sides of this `+` are character arrays, and `+` joins text only when one side is a `std::string`. Write `std::string("...") + ...`, or use a string stream.',
  },
  {
    id: 'text-plus-number',
    lesson: '/streams/building-text/',
    pattern: INVALID_OPERANDS,
    explain: (types, context) =>
      operatorAt(context).startsWith('+') &&
      types.some((type) => /string|char ?\[/.test(type)) &&
      types.some((type) => /^'(const )?(unsigned|int|long|short|float|double|size_t)/.test(type)) &&
      '`+` does not turn a number into text. Use `std::to_string(number)`, or build the text with a string stream.',
  },
  {
    id: 'literal-plus-integer',
    lesson: '/streams/building-text/',
    pattern: /^adding '.* to a string does not append/,
    explain: () =>
      'Adding to a string literal moves a pointer along it; nothing is appended. Use `<<`, or `std::to_string`.',
  },
  {
    id: 'string-to-c-function',
    lesson: '/streams/converting-without-streams/',
    pattern:
      /^no viable conversion from '(?:const )?(?:std::)?string'.* to 'const char \*'|^cannot pass (?:object of )?non-trivial .*string.* variadic|^no matching function for call to '(ato[fil]|strto\w+|strlen|sscanf)'/,
    explain: ([name], { notes }) =>
      (!name || /from '(const )?(std::)?string'/.test(notes)) &&
      'C functions take a `const char*`, and a `std::string` does not turn into one by itself. Call `.c_str()` on it.',
  },
  {
    id: 'overloaded-name-as-argument',
    lesson: '/streams/overloads-in-algorithms/',
    pattern: /^no matching function for call to '(transform|\w+_if|\w+_of|for_each)'/,
    explain: ([name], { notes }) =>
      /couldn't infer template argument/.test(notes) &&
      `The name passed to \`${name}\` stands for several overloads, and the compiler cannot pick one. Pass a lambda that calls it.`,
  },
  {
    id: 'no-exception-message',
    lesson: '/streams/converting-without-streams/',
    pattern:
      /^no matching (?:conversion for functional-style cast|constructor for initialization) .*'(?:std::)?exception'/,
    explain: () =>
      '`std::exception` has no constructor that takes a message. Throw a `std::runtime_error` from `<stdexcept>`.',
  },
];

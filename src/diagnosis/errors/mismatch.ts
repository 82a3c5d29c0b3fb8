/** How to get from the type that a value has to the one that is needed, wherever it is needed. */
import { isNumber, isText, typeOf, type Type } from './clang-types.ts';
import { textOf, upTo, type Span } from './code.ts';
import { lookUp, ownTypeKind } from './declarations.ts';
import {
  asExplanation,
  rewriting,
  wordsAt,
  type Answer,
  type Context,
  type Explanation,
} from './rules/rule.ts';

interface Mismatch {
  from: Type;
  to: Type;
  /** The learner's words for the value, or a stand-in. */
  value: string;
  /** Where those words start. */
  at: number;
  code: string;
}

export const parserFor = ({ kind }: Type): string =>
  kind === 'floating' ? 'std::stod' : 'std::stoi';

function fromText({ from, to, value, at }: Mismatch): Answer {
  const literal = /^"(.*)"$/.exec(value)?.[1];
  if (value.startsWith('&'))
    return 'The `&` takes the address. Leave it out to use the value itself.';
  if (to.kind === 'char') {
    if (/\?\s*"/.test(value))
      return 'Double quotes make text. Write each `char` in single quotes, or use a `std::string`.';
    if (literal === undefined)
      return `A \`char\` holds one character, not a whole text. Take one by its index, as in \`${value}[0]\`, or use a \`std::string\`.`;
    return /^([^\\']|\\.)$/.test(literal) && literal.charCodeAt(0) < 128
      ? rewriting(
          `Double quotes make text, and single quotes make a \`char\`. Write \`'${literal}'\`.`,
          at,
          value,
          `'${literal}'`,
        )
      : 'A `char` holds one character, in single quotes. For text, use a `std::string`.';
  }
  if (isNumber(to) && literal !== undefined)
    return 'Quotes make it text. For a number, leave out the quotes; to keep text, use a `std::string`.';
  if (isNumber(to))
    return `Text does not turn into a number by itself. Convert it with \`${parserFor(to)}(${value})\`, or read it through a string stream.`;
  if (to.kind === 'bool')
    return `Text is neither true nor false. Compare it with \`==\`, or test \`!${value}.empty()\`.`;
  if (to.kind === 'text' && from.kind === 'string')
    return to.isConst
      ? `A \`std::string\` does not turn into a C string by itself. Write \`${value}.c_str()\`.`
      : `A \`std::string\` is not a \`char\` array. Use \`std::string\` on both sides, or \`${value}.data()\`.`;
  if (to.kind === 'stream')
    return `Text does not turn into a stream by itself. Give it to the constructor in parentheses, as in \`std::${/fstream/.test(to.plain) ? 'ifstream' : 'istringstream'} in(${value});\`.`;
  return undefined;
}

function toText({ from, value, at }: Mismatch): Answer {
  const literal = /^'([^"]*)'$/.exec(value)?.[1];
  if (literal !== undefined)
    return rewriting(
      `Single quotes are for one \`char\`, and text needs double quotes. Write \`"${literal}"\`.`,
      at,
      value,
      `"${literal}"`,
    );
  if (from.kind === 'char')
    return `One \`char\` is not a string. Make a string of it with \`std::string(1, ${value})\`.`;
  return (
    isNumber(from) &&
    `A number does not turn into text by itself. Write \`std::to_string(${value})\`.`
  );
}

const isAddress = ({ kind }: Type): boolean =>
  kind === 'pointer' || kind === 'array' || kind === 'text';
const targetOf = ({ plain }: Type): string => plain.replace(/ ?(\*|\[\w*\])$/, '');

function withAddresses({ from, to, value, code, at }: Mismatch): Answer {
  if (isAddress(from) && isAddress(to)) {
    if (from.isConst && !to.isConst && targetOf(from) === targetOf(to))
      return `What it points to is const, and this pointer could be used to change it. Make the pointer a \`const ${targetOf(to)}*\`.`;
    if (targetOf(from) === 'void')
      return `C++ does not convert a \`void*\` by itself, as C does. Use \`new\` or a \`std::vector\`, or cast it with \`static_cast<${to.name}>\`.`;
    if (to.kind === 'text' && /\.(read|write)\s*\(\s*$/.test(upTo(code, at)))
      return `To treat it as raw bytes, as \`read\` and \`write\` do, write \`reinterpret_cast<${to.isConst ? 'const ' : ''}char*>(${value})\`.`;
    if (/\]\[/.test(from.plain))
      return 'A two-dimensional array is not a pointer to pointers, and its rows have a fixed length. Declare the parameter with that length, as in `int grid[][3]`.';
    return [from, to].every((type) => ownTypeKind(code, targetOf(type)))
      ? 'A pointer converts by itself only from a derived class to its public base. The other way needs a cast, such as `dynamic_cast`.'
      : `A pointer or an array does not convert its elements, so they must be of type \`${targetOf(to)}\` exactly.`;
  }
  if (to.kind === 'pointer' || to.kind === 'text') {
    const array = /^(\w+)\[.*\]$/.exec(value)?.[1];
    if (array && lookUp(code, array, at)?.type.endsWith('[]'))
      return `\`${value}\` is a single element. For the whole array, write \`${array}\` without brackets.`;
    if (from.kind === 'container')
      return 'A container is not an array. Use the container type on both sides, or take `.data()` of a vector.';
    return (
      from.plain === targetOf(to) &&
      (/^\d/.test(value)
        ? 'A pointer holds an address. To set what it points to, put `*` before the pointer.'
        : `A pointer holds an address. Take the address with \`&\`, as in \`&${value}\`.`)
    );
  }
  if (from.kind === 'array')
    return to.kind === 'container'
      ? 'An array is not a container. Use the same type on both sides.'
      : `That is the whole array. Pick one element, as in \`${value}[0]\`, or make the other side an array too.`;
  if (from.kind !== 'pointer') return undefined;
  if (/^new\b/.test(value))
    return '`new` gives a pointer. An ordinary variable needs no `new`; to keep the pointer, declare the variable with `*`.';
  if (value.startsWith('&'))
    return 'The `&` takes the address. Leave it out to use the value itself.';
  return `A pointer is only an address. Write \`*${value}\` for what it points to.`;
}

function withIterators({ from, to, value }: Mismatch): Answer {
  if (from.kind === 'iterator' && to.kind === 'iterator')
    return /const/.test(from.plain)
      ? 'The container is const, so it gives a `const_iterator`. Declare the variable with `auto`.'
      : 'They belong to different kinds of container. Declare the variable with `auto`.';
  if (from.kind === 'iterator')
    return 'An iterator marks a place. Put `*` before it for the element there, or subtract `begin()` for its index.';
  return (
    to.kind === 'iterator' &&
    isNumber(from) &&
    `An index or a value is not an iterator. For that position, write \`v.begin() + ${value}\`, with your container for \`v\`.`
  );
}

function adviceOn(mismatch: Mismatch): Answer {
  const { from, to, value, code } = mismatch;
  if (from.kind === 'void')
    return 'A `void` function returns nothing, so there is no value to use. Give it a return type and a `return`, or call it in a statement of its own.';
  if (
    from.kind === 'function' &&
    new RegExp(`\\w\\s+${/^\w+$/.exec(value)?.[0]}\\(\\);`).test(code) &&
    /stream|other|string|container/.test(typeOf(from.plain.replace(/ \(.*/, '')).kind)
  )
    return `With empty parentheses, \`${value}()\` declares a function, not an object. Leave them out of the declaration.`;
  if (from.kind === 'function' && to.kind !== 'function')
    return `Without parentheses, the name is the function itself. Call it, as in \`${value}()\`.`;
  if (from.kind === 'lambda' && to.kind !== 'function')
    return 'This is the lambda itself, not its result. Call it with `()`.';
  if (/^optional</.test(from.plain))
    return 'An `optional` may be empty. Test it, then take its value with `*`, or use `.value_or(...)`.';
  if (/^(basic_)?string_view/.test(from.plain) && isText(to))
    return `A view does not turn into a string by itself. Write \`std::string(${value})\`.`;
  if (from.kind === 'stream' && /FILE/.test(to.plain))
    return "C's functions take a `FILE*` from `fopen`, not a C++ stream. With a stream, use `<<` and `>>`.";
  if (from.kind === 'stream' && to.kind !== 'stream' && /getline|>>/.test(value))
    return 'A read gives back the stream, not what was read. Declare the variable first, and read into it in a statement of its own.';
  if (from.kind === 'stream' && to.kind !== 'stream')
    return 'A stream is not the value in it. Read into a variable with `>>`, or take the text of a string stream with `.str()`.';
  if (from.kind === 'stream')
    return 'These are different kinds of stream. `std::istream&` takes any stream that reads, and `std::ostream&` any that writes.';
  const specific =
    (isText(from) && fromText(mismatch)) ||
    (isText(to) && toText(mismatch)) ||
    withIterators(mismatch) ||
    withAddresses(mismatch);
  if (specific) return specific;
  if (to.isReference && !to.isConst)
    return `A plain reference needs a variable of exactly its type. Use a variable of type \`${to.name}\`.`;
  if (ownTypeKind(code, to.plain) === 'enum' && isNumber(from))
    return `A number does not turn into an enum by itself. Use one of its names, or \`static_cast<${to.name}>(${value})\`.`;
  if (ownTypeKind(code, from.plain) === 'enum' && isNumber(to))
    return `An \`enum class\` does not turn into a number by itself. Write \`static_cast<int>(${value})\`.`;
  if (from.kind === 'container')
    return to.kind === 'container'
      ? 'Containers convert only if their kind and element type are the same. Use one type for both.'
      : `That is the whole container. Pick one element, as in \`${value}[0]\`, or go through it with a loop.`;
  if (to.kind === 'container')
    return 'One value is not a container. Put a list in braces, or add an element with `push_back` or `insert`.';
  return (
    /^(struct|class)$/.test(ownTypeKind(code, from.plain) ?? '') &&
    to.kind !== 'other' &&
    `That is the whole object. Pick one of its members with \`.\`.`
  );
}

export const hasAdvice = (from: Type, to: Type, context: Context): boolean =>
  Boolean(adviceOn({ from, to, value: 'value', at: context.at, code: context.code }));

/** `cause`, and then what to do about it. `span` is where the value is written, if that is known. */
export function mismatch(
  cause: string,
  from: Type,
  to: Type,
  context: Context,
  span?: Span,
): Explanation {
  const words = wordsAt(context, span) ?? 'value';
  // The advice puts `*`, `[0]` or a member around it.
  const isOnePiece =
    /^(new\b|&|["']\s*["']$)|^[\w:.]+(\(.*\)|\[.*\])*$/.test(
      span ? textOf(context.code, span) : '',
    ) || words === 'value';
  const value = isOnePiece ? words : `(${words})`;
  const advice = asExplanation(
    adviceOn({ from, to, value, at: span?.from ?? context.at, code: context.code }),
  );
  return {
    ...advice,
    help: `${cause} ${advice?.help ?? 'C++ has no conversion from the one to the other, so change one of the types.'}`,
  };
}

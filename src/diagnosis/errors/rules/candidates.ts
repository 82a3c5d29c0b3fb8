/** A failed call, explained from what Clang's notes say of each candidate. */
import { capitalized, counted } from '../../wording.ts';
import { described, isNumber, isText, typeOf, type Type } from '../clang-types.ts';
import { argumentsAt, operandUpTo, type Span } from '../code.ts';
import { lookUp, ownTypeKind } from '../declarations.ts';
import { isInLibrary } from '../follow-ups.ts';
import { hasAdvice, mismatch } from '../mismatch.ts';
import { whyConst } from './const.ts';
import { withTypes, wordsAt, type Answer, type Context } from './rule.ts';

interface Call {
  /** Such as "`add`" or "the constructor of `Point`". */
  callee: string;
  name: string;
  spans: Span[];
  /** The notes on the candidates that the learner may have meant. */
  candidates: string[];
  isOwn: boolean;
  context: Context;
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];
export const NO_CONVERSION = withTypes(
  /(?:no known conversion from|cannot bind base class object of type|cannot convert from base class pointer) TYPE to (?:derived class \w+ )?TYPE for (\d+)\w\w argument/,
);

function argumentOf({ spans, context }: Call, number: number): string {
  const words = wordsAt(context, spans[number - 1]);
  const place =
    spans.length === 1
      ? 'the argument'
      : ORDINALS[number - 1]
        ? `the ${ORDINALS[number - 1]} argument`
        : `argument ${number}`;
  return words ? `${place}, \`${words}\`,` : place;
}

function firstMatch({ candidates }: Call, pattern: RegExp): string[] | undefined {
  return candidates.map((note) => pattern.exec(note)?.slice(1)).find(Boolean);
}

function constness(call: Call): Answer {
  const { callee } = call;
  if (firstMatch(call, /'this' argument has type 'const /)) {
    const { code, at } = call.context;
    const object = wordsAt(call.context, operandUpTo(code, at))?.replace(/(\.|->)$/, '');
    return `${object ? `\`${object}\`` : 'The object'} is const here, and ${callee} is not marked \`const\`, since it may change it. Change the object before it becomes const, or remove that \`const\`.${whyConst(call.context)}`;
  }
  const [lost] = firstMatch(call, /(\d+)\w\w argument \(.*\) would lose const/) ?? [];
  if (lost)
    return `${capitalized(argumentOf(call, Number(lost)))} is const, but ${callee} takes it by a plain reference or pointer, through which it could change it. Make the parameter \`const\` too, or pass a copy.`;
  const [temporary] = firstMatch(call, /expects an lvalue for (\d+)/) ?? [];
  return (
    temporary &&
    `${capitalized(argumentOf(call, Number(temporary)))} is a temporary value, but ${callee} takes a plain reference, which needs a variable. Pass a variable, or make the parameter a \`const\` reference if nothing changes it.`
  );
}

/** Library functions whose parameter types would say less than this does. */
function wellKnown(name: string, from: Type, value = 'value'): string | false {
  if (/^(from|to)_chars$/.test(name) && (from.kind === 'iterator' || from.kind === 'string'))
    return `\`${name}\` takes two pointers, not a string or its iterators. Pass \`text.data()\` and \`text.data() + text.size()\`.`;
  if (name === 'get' && from.kind === 'string')
    return `\`get\` reads one \`char\`, and \`${value}\` is a string. Read a word with \`>>\`, or a line with \`std::getline\`.`;
  if (name === 'erase' && (isText(from) || from.kind === 'char'))
    return `\`erase\` takes a position, not the value to remove. Get the position of \`${value}\` with \`find\` first.`;
  if (
    /^(to(upper|lower)|is(alpha|digit|alnum|space|upper|lower|punct))$/.test(name) &&
    isText(from)
  )
    return `\`${name}\` works on one character, not on a whole string. Call it on each \`char\`, in a loop.`;
  if (/^(sto(i|l|ll|ul|ull|f|d|ld)|ato[ifl])$/.test(name) && !isText(from))
    return from.kind === 'char'
      ? `\`${name}\` takes a string, and \`${value}\` is a single \`char\`. The value of a digit is \`${value} - '0'\`.`
      : isNumber(from) &&
          `\`${name}\` turns text into a number, and \`${value}\` is a number already. Use \`static_cast\` to change its type, or \`std::to_string\` for text.`;
  return (
    name === 'to_string' &&
    isText(from) &&
    `\`to_string\` turns a number into text, and \`${value}\` is text already. Use it as it is, or get its number with \`std::stoi\`.`
  );
}

function wrongType(call: Call): Answer {
  const { callee, name, spans, context } = call;
  const all = call.candidates.flatMap((note) => {
    const [, from, to, number] = NO_CONVERSION.exec(note) ?? [];
    const failure = { from: typeOf(from), to: typeOf(to), number: Number(number) };
    // The library has overloads for types that the learner has never heard of.
    const isKnown =
      call.isOwn || failure.to.kind !== 'other' || ownTypeKind(context.code, failure.to.plain);
    return number && isKnown ? failure : [];
  });
  // The candidate that got furthest is the one that was meant.
  const furthest = Math.max(...all.map(({ number }) => number));
  const failures = all.filter(({ number }) => number === furthest);
  const failure =
    failures.find(({ to }) => to.kind === 'char' && name === 'ignore') ??
    failures.find(({ from, to }) => hasAdvice(from, to, context)) ??
    failures[0];
  if (!failure) return undefined;
  const { from, to, number } = failure;
  const span = spans[number - 1];
  const argument = argumentOf(call, number);
  if (isText(from) && to.kind === 'string' && to.isReference)
    return `${capitalized(argument)} makes a temporary \`std::string\`, and the plain reference that ${callee} takes needs a variable. Make the parameter \`const std::string&\`, or pass a variable.`;
  const isOneType = failures.every((other) => other.to.plain === to.plain);
  const cause =
    isOneType || failures.every((other) => isNumber(other.to))
      ? `${capitalized(argument)} is ${described(from)}, but ${callee} needs ${isOneType ? described({ ...to, name: to.name.replace(/^const (?!.*\*)/, '') }) : 'a number'} there.`
      : `${capitalized(argument)} is ${described(from)}, and no version of ${callee} takes that there.`;
  return (
    (!lookUp(context.code, name, context.at) && wellKnown(name, from, wordsAt(context, span))) ||
    mismatch(cause, from, to, context, span)
  );
}

function deduction(call: Call): Answer {
  const { callee, name } = call;
  const [first, second] =
    firstMatch(call, withTypes(/deduced conflicting types .*\(TYPE vs\. TYPE\)/)) ?? [];
  if (first) {
    const types = [typeOf(first), typeOf(second)] as const;
    const common =
      types.find(({ plain }) => plain.endsWith('double')) ??
      types.find(({ kind }) => kind === 'floating') ??
      types.find(({ kind }) => kind === 'string') ??
      types[0];
    return `${callee} needs these arguments to have the same type, but one is ${described(types[0])} and the other ${described(types[1])}. Convert one of them${types.every(isNumber) || types.every(isText) ? `, or name the type, as in \`${name}<${common.name}>(...)\`` : ''}.`;
  }
  const [wanted = '', given] =
    firstMatch(call, /could not match '([^']*)' against ('[^']*')/) ?? [];
  if (given && !/\b_[A-Z_]/.test(wanted))
    return `${callee} takes a \`${wanted}\`, but gets ${described(typeOf(given))}. A template converts no argument to make it fit.`;
  const [concept] = firstMatch(call, withTypes(/^because (TYPE does not satisfy '\w+')/)) ?? [];
  return (
    concept &&
    `${callee} accepts only certain types, and ${concept.replace(/ \(aka .*?\)/, '').replaceAll("'", '`')}. Pass a value of a type that does.`
  );
}

export const argumentCount = (count: number): string =>
  count === 0 ? 'no arguments' : counted(count, 'argument');

function wrongCount(call: Call): Answer {
  const { callee, name, context } = call;
  const takes = new Set<string>();
  let given = 0;
  for (const note of call.candidates) {
    const found = /(?:requires|allows) (at least |at most )?(\d+|single)?.*?, but (\d+|no) /.exec(
      note,
    );
    if (!found) continue;
    takes.add((found[1] ?? '') + (Number.isNaN(Number(found[2])) ? 1 : found[2]));
    given = Number(found[3]) || 0;
  }
  if (takes.size === 0) return undefined;
  const fewest = Math.min(...[...takes].map((count) => Number(count.slice(-2).trim())));
  const isOpen = [...takes].some((count) => count.startsWith('at least'));
  const counts =
    [...takes].find((count) => count.startsWith('at most')) ??
    (isOpen && given < fewest ? `at least ${fewest}` : [...takes].sort().join(' or '));
  const cause = `${capitalized(callee)} takes ${counts === '0' ? 'no arguments' : `${counts} argument${/^\D*1$/.test(counts) ? '' : 's'}`}, but gets ${given || 'none'} here.`;
  const first = wordsAt(context, call.spans[0]);
  if (
    /^(sort|reverse|find|count|accumulate|m(ax|in)_element|fill|unique)$/.test(name) &&
    first &&
    !/begin|\+/.test(first) &&
    !lookUp(context.code, name, context.at)
  )
    return `${cause} It works on a range, given by its two ends: \`std::begin(${first}), std::end(${first})\`.`;
  if (/^set(w|precision)$/.test(name) && given === 2)
    return `${cause} It only sets the format, and the value follows it: \`<< std::${name}(2) << value\`.`;
  if (name === 'push_back' && given > 1)
    return `${cause} Put the parts of one element in braces, or add several elements one by one.`;
  if (/^l{0,2}round$|^(floor|ceil|trunc)$/.test(name) && given === 2 && !call.isOwn)
    return `${cause} It gives a whole number. To show two decimals, print with \`std::fixed\` and \`std::setprecision(2)\`.`;
  return callee.includes('constructor') && given === 0
    ? `${cause} A class with a constructor of its own has no default constructor. Pass the arguments, or add a constructor that takes none.`
    : `${cause} Give it one for each parameter.`;
}

/** Where the notes on a template name no argument, the declarations may. */
function declaredTypes({ callee, spans, context }: Call): Answer {
  const known = spans.flatMap((span) => {
    const name = wordsAt(context, span) ?? '';
    const type = lookUp(context.code, name, context.at)?.type;
    return type && !/\bauto\b/.test(type) ? `\`${name}\` is ${described(typeOf(type))}` : [];
  });
  return (
    known.length > 0 &&
    `No version of ${callee} takes arguments of these types: ${known.join(', and ')}. Check their types and order.`
  );
}

export function explainCall(
  name: string,
  callee: string,
  context: Context,
  spans = argumentsAt(context.code, context.at),
): Answer {
  if (context.isInLibrary) return undefined;
  const notes = context.diagnostic.notes.filter(
    ({ message }) =>
      /^(candidate|because)/.test(message) &&
      !/wchar_t|wstring|initializer_list|allocator|nullptr_t|\(the implicit (copy|move) constructor/.test(
        message,
      ),
  );
  const own = notes.filter((note) => !isInLibrary(note) || note.message.startsWith('because'));
  const isOwn = own.some((note) => !isInLibrary(note));
  const candidates = (isOwn ? own : notes).map(({ message }) => message);
  const call = { name, callee, spans, candidates, isOwn, context };
  const isAllCounts = candidates.every((note) => /(requires|allows) .*, but /.test(note));
  return (
    constness(call) ||
    wrongType(call) ||
    deduction(call) ||
    (isAllCounts ? wrongCount(call) : declaredTypes(call))
  );
}

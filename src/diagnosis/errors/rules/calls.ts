/** A failed call, explained from what Clang's notes say of each candidate. */
import { capitalized, counted } from '../../wording.ts';
import { described, isNumber, isText, typeOf, type Type } from '../clang-types.ts';
import { argumentsAt, operandUpTo, expressionFrom, textOf, type Span } from '../code.ts';
import { lookUp, ownTypeKind } from '../declarations.ts';
import { isInLibrary } from '../follow-ups.ts';
import { hasAdvice, mismatch } from '../mismatch.ts';
import { whyConst } from './const.ts';
import { edit, withFix, withTypes, wordsAt, type Answer, type Context, type Rule } from './rule.ts';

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
const NO_CONVERSION = withTypes(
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

const argumentCount = (count: number): string =>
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

function explainCall(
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

/** Its overloads are templates, whose notes do not number the argument. */
function getline(context: Context): Answer {
  const { code, at, notes } = context;
  const spans = argumentsAt(code, at);
  const [stream = 'std::cin', target = 'text', delimiter] = spans.map((span) =>
    wordsAt(context, span),
  );
  const targetType = lookUp(code, target, at)?.type ?? '';
  const form = '`std::getline(stream, text)`';
  if (/(\.|->)\s*$/.test(context.before)) {
    const object = wordsAt(context, operandUpTo(code, at))?.replace(/\.$/, '') ?? 'std::cin';
    return /from '(const )?(std::)?string'/.test(notes) ||
      /string/.test(lookUp(code, stream, at)?.type ?? '')
      ? `The member function \`getline\` fills a \`char\` array. For a \`std::string\`, use the free function: \`std::getline(${object}, ${stream})\`.`
      : undefined;
  }
  if (spans.length < 2 || spans.length > 3)
    return `\`getline\` takes two arguments, the stream and the string to fill, and perhaps a delimiter: ${form}.`;
  if (/match 'basic_istream[^']*' against/.test(notes)) {
    if (/istream|cin/.test(targetType + target))
      return `The arguments are in the wrong order. The stream comes first: ${form}.`;
    return `The first argument of \`getline\` must be an input stream, and \`${stream}\` is not one. ${/against '[^']*o\w*stream/.test(notes) ? 'It only writes.' : 'To split a string, put it in a `std::istringstream` first.'}`;
  }
  if (/1st parameter does not match adjusted type 'const /.test(notes))
    return `Reading changes a stream, and \`${stream}\` is const. Remove that \`const\`.`;
  const against = /match 'basic_string[^']*' against ('[^']*')/.exec(notes)?.[1];
  if (against && /char ?[[*]/.test(against))
    return `\`std::getline\` fills a \`std::string\`, and \`${target}\` is a \`char\` array. Make it a \`std::string\`, or write \`${stream}.getline(${target}, size)\`.`;
  if (against)
    return `\`getline\` reads text into a \`std::string\`, and \`${target}\` is ${described(typeOf(against))}. Read ${isNumber(typeOf(against)) ? 'a number with `>>`, or read a string and convert it' : 'into a string'}.`;
  const given = /conflicting types for parameter '_CharT' \('char' vs\. ('[^']*')/.exec(notes)?.[1];
  return (
    delimiter &&
    given &&
    mismatch(
      'The third argument of `getline`, the delimiter, must be a `char`.',
      typeOf(given),
      typeOf('char'),
      context,
      spans[2],
    )
  );
}

export const CALL_RULES: Rule[] = [
  {
    id: 'swap-arguments',
    pattern: /^no matching function for call to 'swap'/,
    explain(_, context) {
      const { code, at, notes, isInLibrary } = context;
      if (isInLibrary || lookUp(code, 'swap', at)) return undefined;
      const names = argumentsAt(code, at).map((span) => /^\w+/.exec(textOf(code, span))?.[0] ?? '');
      const constant = names.find((name) => /\bconst/.test(lookUp(code, name, at)?.type ?? ''));
      if (constant)
        return `\`swap\` changes both of its arguments, and \`${constant}\` is const. Swap copies, or remove the \`const\`.`;
      if (/conflicting types/.test(notes))
        return '`swap` needs two variables of the same type. Give both one type, or go through a third variable.';
      const type = /is_move_assignable<(\w+)>/.exec(notes)?.[1];
      return (
        type &&
        `\`swap\` works by assigning, and a \`${type}\` cannot be assigned. A const or a reference member takes assignment away; make that member an ordinary one.`
      );
    },
  },
  {
    id: 'map-insert',
    pattern: /^no matching member function for call to 'insert'/,
    explain(_, { code, at }) {
      const object = textOf(code, operandUpTo(code, at)).replace(/\.$/, '');
      return (
        /map</.test(lookUp(code, object, at)?.type ?? '') &&
        argumentsAt(code, at).length === 2 &&
        `A map's \`insert\` takes one argument, a pair. Write \`${object}.insert({key, value})\`, or \`${object}[key] = value\`.`
      );
    },
  },
  {
    id: 'getline-arguments',
    lesson: '/streams/lines-and-tokens/',
    pattern: /^no matching (?:member )?function for call to 'getline'/,
    explain: (_, context) => getline(context),
  },
  {
    id: 'wrong-arguments',
    pattern: /^no matching (?:member )?function for call to (?:'(.+?)'|object of type)/,
    explain([called], context) {
      const name = called ?? /^\w+/.exec(context.after)?.[0];
      return explainCall(name ?? '', name ? `\`${name}\`` : 'the function', context);
    },
  },
  {
    id: 'wrong-arguments',
    pattern: withTypes(
      /^no matching (?:constructor for initialization of|conversion for functional-style cast from .* to) TYPE/,
    ),
    explain([quoted], context) {
      const name = typeOf(quoted).name.replace(/^const |\[\w*\]/g, '');
      const isImplicitOnly = context.notes
        .split('\n')
        .every((note) => /the implicit \w+ constructor/.test(note));
      if (isImplicitOnly)
        return `\`${name}\` has no constructor that takes these arguments. Write one; a list in braces fills the members directly only if they are all public.`;
      const [, from] = /no known conversion from ('[^']*')/.exec(context.notes) ?? [];
      if (
        typeOf(quoted).kind === 'string' &&
        from &&
        argumentsAt(context.code, context.at).length === 1
      )
        return mismatch(
          `A \`std::string\` cannot be made from ${described(typeOf(from))} alone.`,
          typeOf(from),
          typeOf(quoted),
          context,
          argumentsAt(context.code, context.at)[0],
        );
      return explainCall(name, `the constructor of \`${name}\``, context);
    },
  },
  {
    id: 'wrong-arguments',
    pattern: withTypes(/^no viable overloaded (?:operator\[\] for type TYPE|'(.+?)')/),
    explain([container, operator = '[]'], context) {
      const { code, at } = context;
      const span = expressionFrom(code, at + (container ? 1 : operator.length));
      const [, from, to] = NO_CONVERSION.exec(context.notes) ?? [];
      if (!from || context.isInLibrary) return undefined;
      const [given, wanted] = [typeOf(from), { ...typeOf(to), isReference: false }];
      const needed = described({ ...wanted, name: wanted.name.replace(/^const /, '') });
      const value = wordsAt(context, span);
      const role = !container
        ? `The left side of \`${operator}\``
        : /map</.test(container)
          ? 'A key of this map'
          : 'An index';
      return mismatch(
        `${role} is ${needed}, but ${value ? `\`${value}\`` : 'the value'} is ${described(given)}.`,
        given,
        wanted,
        context,
        span,
      );
    },
  },
  {
    id: 'wrong-arguments',
    pattern:
      /^too (?:many|few) arguments to function call, (?:expected (at least |at most )?(\d+|single)\b.*have (\d+)|single argument)/,
    explain([bound = '', expected = '1', given = '0'], { notes }) {
      const name = /^'(.+?)' declared here/m.exec(notes)?.[1];
      return `${name ? `\`${name}\`` : 'This function'} takes ${bound}${argumentCount(expected === 'single' ? 1 : Number(expected))}, but gets ${Number(given) || 'none'} here. Give it one for each parameter.`;
    },
  },
  {
    id: 'ambiguous-call',
    pattern: /^call to (?:member function |constructor of )?'(.+?)'.* is ambiguous/,
    explain: ([name]) =>
      `Several versions of \`${name}\` fit these arguments equally well, so the call is ambiguous. Cast the arguments to the exact types of the one that you mean${name === 'abs' ? '; `abs` has no version for unsigned values, which are never negative' : ''}.`,
  },
  {
    id: 'function-not-called',
    pattern:
      /^reference to (?:non-static member function must be called|overloaded function could not be resolved)/,
    explain(_, { after, at, diagnostic }) {
      const [whole = '', name] = /^(?:[\w:]+(?:\.|->))*([\w:]+)/.exec(after) ?? [];
      if (!name) return undefined;
      const help = `\`${name}\` is a function, and without parentheses it is not called. Write \`${name}()\`, with any arguments between them.`;
      if (/^\s*\[/.test(after.slice(whole.length)))
        return `\`${name}\` is a function, so its arguments go in parentheses \`()\`, not square brackets.`;
      if (/^\s*=[^=]/.test(after.slice(whole.length)))
        return `\`${name}\` is a function, not a variable, so it cannot be assigned to. Call it, as in \`${name}(value)\`, or declare a variable.`;
      return /member function.*with no arguments/.test(diagnostic.message)
        ? withFix(help, `Write \`${name}()\``, edit(at + whole.length, 0, '()'))
        : help;
    },
  },
  {
    id: 'not-a-function',
    pattern: withTypes(
      /^(?:called object )?type TYPE (?:is not a function|does not provide a call operator)/,
    ),
    explain([quoted], context) {
      const { code, at, after, isInLibrary } = context;
      if (isInLibrary) return undefined;
      const type = typeOf(quoted);
      const name = after.startsWith('(')
        ? textOf(code, operandUpTo(code, at))
        : (/^[\w:.]+/.exec(after)?.[0] ?? '');
      if (type.kind === 'stream')
        return 'A stream is not called like a function. Write to it with `<<`, or read from it with `>>`.';
      if (/<<\s*$/.test(context.before) && /^[\w:.]+\(\)\s+\(/.test(after))
        return 'A `<<` is missing before the `(` that starts the next item.';
      if (/^["']/.test(name))
        return 'An operator is missing between the text and the `(`. In output, that is `<<`.';
      if (/^[\d(]|\)$/.test(name))
        return 'C++ takes this `(` for a call, since it never multiplies by itself. Write the `*` before it.';
      const cause = `\`${name}\` is ${described(type)}, not a function.`;
      if (/<<\s*\w+\s+$/.test(context.before))
        return `${cause} If the \`(\` starts the next item to print, a \`<<\` is missing before it.`;
      if (type.kind === 'array' || type.kind === 'container' || isText(type))
        return `${cause} An index goes in square brackets, as in \`${name}[0]\`.`;
      return /^\(\s*\)/.test(after)
        ? `${cause} Leave out the parentheses, or rename the variable if it hides a function.`
        : `${cause} If the variable hides a function of the same name, rename it; to multiply, write \`*\`.`;
    },
  },
];

/** `.` and `->` on something that has no such member. */
import { described, isNumber, typeOf, type Type } from '../clang-types.ts';
import { operandUpTo } from '../code.ts';
import { declarationsOf, headsAround, namesIn, ownerIn } from '../declarations.ts';
import { nearest } from '../spelling.ts';
import { rewriting, withTypes, wordsAt, type Context, type Rule } from './rule.ts';

const EVERY_CONTAINER = 'size empty begin end clear insert erase';
const SEQUENCE = `${EVERY_CONTAINER} push_back pop_back front back at resize`;

/** The members that learners use, by a pattern for the type. */
const MEMBERS: [RegExp, string][] = [
  [/^(basic_)?string\b/, `${SEQUENCE} length substr find rfind append replace compare c_str npos`],
  [/^vector</, `${SEQUENCE} emplace_back reserve`],
  [/^\w*(map|set)</, `${EVERY_CONTAINER} find count contains`],
  [/^stack</, 'push pop top size empty'],
  [/^queue</, 'push pop front back size empty'],
  [/^pair</, 'first second'],
  [/^\w*fstream/, 'open close is_open'],
  [/^\w*stringstream/, 'str'],
  [/^\w*(?<!o|of|ostring)stream/, 'ignore peek get getline seekg tellg'],
  [/^\w*(?<!i|if|istring)stream/, 'put flush seekp tellp'],
  [/^\w*stream/, 'clear eof fail good precision width fill setf'],
];

/** What other languages and other containers call it, and the members that may do the same here. */
const SYNONYMS: [RegExp, string][] = [
  [/^(length|len|count|Count|Length|size)$/, 'size'],
  [/^(add|append|push|push_back|put|enqueue)$/, 'push_back push insert'],
  [/^(pop|pop_back|dequeue)$/, 'pop_back pop'],
  [/^(remove|delete)$/, 'erase'],
  [/^(substring|slice)$/, 'substr'],
  [/^(indexOf|index|contains|includes|has|containsKey)$/, 'contains find'],
  [/^(isEmpty|is_empty)$/, 'empty'],
  [/^(charAt|get)$/, 'at'],
  [/^(top|peek|front)$/, 'top front'],
  [/^(toString|to_string|c_str|string)$/, 'str'],
];

const OTHER_WAYS: [RegExp, string][] = [
  [/^(equals|compareTo)$/, 'Compare with `==` or `<`.'],
  [
    /^(sort|reverse|find|count|contains|max_element)$/,
    'Use the free function `std::NAME(v.begin(), v.end(), ...)` from `<algorithm>`.',
  ],
  [
    /^(split|trim|strip)$/,
    'Take the text apart with a `std::istringstream`, using `>>` or `std::getline`.',
  ],
  [/^(to_?)?(upper|lower)(case)?$/i, 'Call `std::toupper` or `std::tolower` on each character.'],
  [
    /^(toInt|to_int|toDouble|stoi|stod)$/,
    'Convert with the free function `std::stoi(text)` or `std::stod(text)`.',
  ],
  [/^(setw|setprecision|setfill|fixed|endl)$/, 'That is a manipulator, which goes after `<<`.'],
];

/** The free functions that do what other languages do with a member of a number. */
const FOR_NUMBERS: [RegExp, string][] = [
  [/^(to_?string|str)$/i, 'For its text, write `std::to_string(VALUE)`.'],
  [/^(length|size)$/, 'To count its digits, write `std::to_string(VALUE).size()`.'],
  [
    /^(setprecision|precision|toFixed|fixed)$/,
    'The precision belongs to the stream: `<< std::setprecision(2) << VALUE`.',
  ],
  [/^(round|floor|ceil|abs|sqrt|isnan|isinf)$/, 'Use the free function `std::NAME(VALUE)`.'],
];

const isMemberOf = (code: string, name: string, owner: string): boolean =>
  declarationsOf(code, name).some(({ at }) => ownerIn(headsAround(code, at)[0]) === owner);

function ofLibraryType(name: string, type: Type, members: string[], { code }: Context): string {
  const synonyms = SYNONYMS.filter(([pattern]) => pattern.test(name)).flatMap(([, names]) =>
    names.split(' '),
  );
  const same = synonyms.find((other) => members.includes(other));
  if (same) return `Use \`${same}\`.`;
  const element = /<(\w+)/.exec(type.plain)?.[1] ?? '';
  if (isMemberOf(code, name, element))
    return `Each \`${element}\` in it has one, so pick an element first, as in \`[i].${name}\`.`;
  if (type.kind === 'stream' && name === 'str')
    return '`<<` and `>>` give back a plain stream, and only a string stream has `.str()`. Call it on the string stream itself, in a statement of its own.';
  if (type.kind === 'stream' && /^(open|close|is_open)$/.test(name))
    return 'Only a file stream has it, such as `std::ifstream`.';
  if (type.kind === 'stream' && /^(getline|get|ignore|peek|seekg|tellg)$/.test(name))
    return 'That is for reading, and this stream only writes.';
  return (
    OTHER_WAYS.find(([pattern]) => pattern.test(name))?.[1].replace(
      'NAME',
      name === 'contains' ? 'find' : name,
    ) ?? 'Check the name against its documentation.'
  );
}

export const MEMBER_RULES: Rule[] = [
  {
    id: 'dot-or-arrow',
    pattern: /did you mean to use '(->|\.)'/,
    explain([meant = ''], { after, at }) {
      const help =
        meant === '.'
          ? '`->` is for pointers, and this is the object itself. Reach its members with a dot, `.`.'
          : 'This is a pointer, or works like one, so the members of what it points to are reached with the arrow `->`, not with `.`.';
      const written = /^(\.|->)/.exec(after)?.[0];
      return written ? rewriting(help, at, written, meant) : help;
    },
  },
  {
    id: 'no-members',
    pattern: withTypes(/^member reference (?:base )?type TYPE is not a (?:structure|pointer)/),
    explain([quoted], context) {
      const type = typeOf(quoted);
      const object = wordsAt(context, operandUpTo(context.code, context.at)) ?? 'value';
      const member = /\w+/.exec(context.after)?.[0] ?? '';
      const cause = `\`${object}\` is ${described(type)}, which has no members.`;
      if (context.after.startsWith('->') && context.diagnostic.message.includes('base type'))
        return `\`->\` reaches into what \`${object}\` holds, and that is ${described(type)}, which has no members. For a member of \`${object}\` itself, use \`.\`.`;
      if (type.kind === 'text')
        return `${cause} Use a \`std::string\`, or get the length with \`std::strlen\`.`;
      if (type.kind === 'void')
        return 'The function before the `.` returns `void`, so there is no object to go on with.';
      const instead = isNumber(type) && FOR_NUMBERS.find(([pattern]) => pattern.test(member))?.[1];
      if (instead) return `${cause} ${instead.replace('NAME', member).split('VALUE').join(object)}`;
      if (type.kind !== 'array' && type.kind !== 'pointer')
        return `${cause} Only an object of a class or a struct, such as a \`std::string\`, can stand before \`.${member}\`.`;
      if (!/^(size|length|begin|end|push_back)$/.test(member))
        return `${cause} Pick an element first, as in \`${object}[i].${member}\`.`;
      return `${cause} Use a \`std::vector\`${/\[\d+\]$/.test(type.plain) ? `, or \`std::size(${object})\`, \`std::begin\` and \`std::end\`` : ', or keep the size in a variable'}.`;
    },
  },
  {
    id: 'no-such-member',
    pattern: withTypes(/^no member named '(\w+)' in TYPE/),
    explain([name = '', quoted], context) {
      const { code, at, after, isInLibrary } = context;
      if (isInLibrary) return undefined;
      const type = typeOf(quoted);
      const cause = `\`${type.name}\` has no member called \`${name}\`.`;
      const members = MEMBERS.filter(([pattern]) => pattern.test(type.plain)).flatMap(([, names]) =>
        names.split(' '),
      );
      const isOwn = declarationsOf(code, type.plain).length > 0;
      const [meant, rival] = isOwn
        ? nearest(name, namesIn(code), (other) => isMemberOf(code, other, type.plain))
        : nearest(name, members);
      const isSynonym = !isOwn && SYNONYMS.some(([pattern]) => pattern.test(name));
      if (meant && !isSynonym) {
        const help = `${cause} Did you mean \`${meant}\`? Check the spelling.`;
        return rival || !after.startsWith(name) ? help : rewriting(help, at, name, meant);
      }
      return `${cause} ${isOwn ? `Check the name, or declare it inside \`${type.plain}\`.` : ofLibraryType(name, type, members, context)}`;
    },
  },
  {
    id: 'declares-a-function',
    pattern: /^base of member reference is a function/,
    explain(_, { after, code }) {
      const name = /^\w+/.exec(after)?.[0] ?? '';
      return new RegExp(String.raw`\w\s+${name}\s*\(\s*\)\s*;`).test(code) &&
        !new RegExp(String.raw`\b${name}\s*\(\s*\)\s*(const\s*)?\{`).test(code)
        ? `With empty parentheses, \`${name}()\` declares a function, not an object. Leave them out of the declaration.`
        : 'What stands before the `.` is a function. Call it with parentheses `()` first.';
    },
  },
  {
    id: 'type-or-object',
    pattern:
      /^cannot use (?:dot|arrow) operator on a type|^call to non-static member function without an object|^'(\w+)' is not a class, namespace, or enum/,
    explain: ([variable]) =>
      variable
        ? `\`${variable}\` is a variable, and \`::\` follows only a class or a namespace. Reach its members with \`.\`.`
        : 'This names the class, but the member belongs to an object. Make an object and use it before the `.`; a `static` member or an enumerator is reached with `::`.',
  },
];

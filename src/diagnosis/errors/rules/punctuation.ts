/** "Expected ';'" and its kin: what is really missing depends on what stands on both sides. */
import {
  closerOf,
  lineAround,
  openerAround,
  operandFrom,
  operandUpTo,
  REACH,
  statementBefore,
  upTo,
} from '../code.ts';
import { KEYWORDS, lookUp } from '../declarations.ts';
import { nearest } from '../spelling.ts';
import {
  ANY_MESSAGE,
  derailing,
  edit,
  lineAt,
  rewriting,
  withFix,
  wordsAt,
  type Context,
  type Rule,
} from './rule.ts';

const STARTS_VALUE = /^\s*[\w"'(]/;
const SIMPLE_TYPE = String.raw`(?:int|double|float|char|bool|long|short|auto|void|(?:std::)?string)`;

/** `<<` or `>>`, if the statement is a chain of them. */
function arrowsOf({ before, after, code, at }: Context): string | undefined {
  const first = /([\w:]+)\s*$/.exec(before)?.[1] ?? '';
  const type = lookUp(code, first, at)?.type ?? '';
  const used = (before.match(/<<|>>(?![\w\s]*$(?<=<.*<.*))/g) ?? []).at(-1);
  if (used || /\b(cout|cerr)$/.test(first) || /\bo\w*stream/.test(type)) return used ?? '<<';
  if (/\bcin$/.test(first) || /\bi\w*stream/.test(type)) return '>>';
  return /stream/.test(type) ? /^[^;]*?(<<|>>)/.exec(after)?.[1] : undefined;
}

/** Whether what follows on the next line can only be more of the same chain. */
function continuesChain({ code, at, before, after }: Context): boolean {
  if (/^\s*(["']|(std::)?(endl|setw|setprecision|fixed)\b)/.test(after)) return true;
  const [start, next] = [at - before.trimStart().length, at + after.search(/\S/)];
  const column = (offset: number): number => offset - lineAround(code, offset).from;
  return (
    column(next) > column(start) + 1 &&
    !/^\s*((std::)?c(out|in|err)\b|return\b|\}|[\w:]+\s*=)/.test(after)
  );
}

const endsLine = ({ after }: Context): boolean => /^[ \t]*([\r\n}]|$)/.test(after);

function bothSides(context: Context): string {
  const left = wordsAt(context, operandUpTo(context.code, context.at));
  const word = /^\s*(?:[\w:.]+|" *"|' *')/.exec(context.after)?.[0] ?? '';
  const right = wordsAt(
    context,
    operandFrom(context.code.slice(0, context.at + word.length), context.at),
  );
  return left && right ? `between \`${left}\` and \`${right}\`` : 'here';
}

const MISSING_SEMICOLON: Rule = {
  id: 'missing-semicolon',
  pattern: /^expected ';'(?: after (struct|class|enum|union))?/,
  explain([type], context) {
    const { at, after, before } = context;
    const startsStatement =
      /^\s*(return|break|if|for|while|int|double|const|(std::)?(cout|cin))\b/.test(after);
    if (!(type || endsLine(context) || startsStatement) || !(before || after)) return undefined;
    if (/^\s*\{/.test(after) || (arrowsOf(context) && continuesChain(context))) return undefined;
    const line = lineAt(context, at);
    const help = type
      ? `The definition of ${type === 'enum' ? 'an' : 'a'} \`${type}\` ends with a semicolon after its closing brace. Add \`;\` after the \`}\` on ${line}.`
      : `A semicolon is missing at the end of the statement on ${line}. Add \`;\` there.`;
    return withFix(help, 'Add the missing `;`', edit(at, 0, ';'));
  },
};

const SLIPS: Rule[] = derailing([
  {
    id: 'single-colon',
    pattern: ANY_MESSAGE,
    explain(_, { code, at, line }) {
      const found = /\bstd ?([:;.]|:::)(?=[a-z])/.exec(line);
      if (!found) return undefined;
      const start = code.indexOf(found[0], lineAround(code, at).from + found.index);
      return rewriting(
        'A name in `std` is reached with two colons, `::`, as in `std::cout`.',
        start,
        found[0],
        'std::',
      );
    },
  },
  {
    id: 'wrong-terminator',
    pattern: /^expected|^unexpected ':'|^use of undeclared label/,
    explain(_, { code, at, line }) {
      const { to } = lineAround(code, at);
      const mark = /[\w)\]"'+}-]\s*([:.])\s*$/.exec(line)?.[1];
      if (!mark || /^\s*(case|default|public|private|protected)\b|\?/.test(line)) return undefined;
      if (/^\s*(if|else|for|while)\b[^;]*$/.test(line) && !/\)\s*\w.*[\w)]:/.test(line))
        return 'A colon does not start a block in C++. Put the body between braces, `{` and `}`.';
      const last = code.slice(0, to).trimEnd().length - 1;
      return (
        last <= at + 2 &&
        rewriting(`A statement ends with a semicolon \`;\`, not with \`${mark}\`.`, last, mark, ';')
      );
    },
  },
  {
    id: 'wrong-terminator',
    pattern:
      /^expected (';' at end of declaration|unqualified-id)|^definition or redeclaration of 'c(out|in)'/,
    explain(_, context) {
      const { code, at } = context;
      const comma =
        code[at] === ',' ? at : code.slice(0, lineAround(code, at).from).trimEnd().length - 1;
      return (
        /^,[ \t]*[\r\n]\s*((std::)?c(out|in)|return|if|for|while|int|double)\b/.test(
          code.slice(comma, comma + REACH),
        ) &&
        code[openerAround(code, comma)] !== '(' &&
        rewriting(
          `The declaration on ${lineAt(context, comma)} ends with a comma, so it runs on into the next line. End it with a semicolon \`;\`.`,
          comma,
          ',',
          ';',
        )
      );
    },
  },
  {
    id: 'keyword-as-name',
    pattern: /^expected|^cannot combine with previous|^declaration of anonymous|is invalid$/,
    explain(_, { line }) {
      const found = line.matchAll(
        new RegExp(String.raw`\b${SIMPLE_TYPE}\s+(?=(\w+)\s*[=;,])`, 'g'),
      );
      const word = [...found].map(([, name = '']) => name).find((name) => KEYWORDS.includes(name));
      return (
        word && `\`${word}\` is a keyword, reserved by C++, so it cannot be a name. Choose another.`
      );
    },
  },
  {
    id: 'missing-name',
    pattern: /^expected (unqualified-id|member name)/,
    explain(_, { before, after }) {
      if (/(\.|->|::)\s*$/.test(before))
        return 'The name of a member is missing here. A `.`, `->` or `::` must be followed by one.';
      if (new RegExp(`\\b${SIMPLE_TYPE}\\s*$`).test(before) && /^[=,]/.test(after))
        return 'The name of the variable is missing after its type.';
      if (!/^\s*[\w:]+(<.*>)?[\s*&]+\w[^]*,\s*$/.test(before)) return undefined;
      return after.startsWith(';')
        ? 'A name is missing after the last comma. Remove the comma.'
        : 'A comma goes on with the same declaration, so only another name can follow it. End the declaration with a semicolon `;` before the next type or statement.';
    },
  },
  {
    id: 'declare-then-insert',
    lesson: '/streams/building-text/',
    pattern: /^expected ';' at end of declaration/,
    explain: (_, { before, after }) =>
      /stream\s+\w+(\(.*\))?$/.test(before) &&
      /^\s*(<<|>>)/.test(after) &&
      'A declaration cannot run on into `<<` or `>>`. End it with `;`, then use the stream in a statement of its own.',
  },
  {
    id: 'missing-arrows',
    lesson: '/streams/building-text/',
    pattern: /^expected (';'|'\)')/,
    explain(_, context) {
      const arrows = arrowsOf(context);
      const { after, at, before } = context;
      if (!arrows || !STARTS_VALUE.test(after) || MISSING_SEMICOLON.explain([], context))
        return undefined;
      if (/^\s*[\w ]*"/.test(after) && /"\s*$/.test(before) && !/^\s*\w+\s+"/.test(after))
        return undefined;
      const help = `A \`${arrows}\` is missing ${bothSides(context)}. Each item in the chain needs its own.`;
      const isPlain =
        !/\([^)]*$/.test(before.split(arrows).at(-1) ?? '') && !/^\s*\w+\s+\w/.test(after);
      const text = /\s$/.test(before) ? `${arrows} ` : ` ${arrows}${/^\s/.test(after) ? '' : ' '}`;
      return isPlain
        ? withFix(help, `Add the missing \`${arrows}\``, edit(at, 0, text))
        : `An operator or a comma is missing ${bothSides(context)}.`;
    },
  },
  {
    id: 'name-with-gap',
    pattern:
      /^expected ';' (?:at end of declaration|after top level|in 'for')|^(default initialization) of an object of const/,
    explain([isAtName], context) {
      const shift = isAtName ? (/^\w*/.exec(context.after)?.[0].length ?? 0) : 0;
      const before = (context.before + context.after.slice(0, shift))
        .replace(/^\s*for\s*\(/, '')
        .trimEnd();
      const after =
        (/\s*$/.exec(context.before)?.[0] ?? '').slice(0, shift ? 0 : 1) +
        context.after.slice(shift);
      const name = /^\s*(?:const\s+)?[\w:<>]+\s+(?:\w+\s*,\s*)*(\w+)$/.exec(before)?.[1];
      if (!name || endsLine({ ...context, after })) return undefined;
      if (/^[-.]\w/.test(after))
        return `A name can hold only letters, digits and \`_\`, so no \`${after.charAt(0)}\`. Write \`${name}_${/\w+/.exec(after)?.[0]}\`.`;
      if (/^\s*==/.test(after))
        return 'A variable gets its value with a single `=`; `==` compares.';
      if (/^\s*[\d"']|^ +\w+\s*(::|[-+*/.])/.test(after))
        return `An \`=\` is missing between \`${name}\` and its value.`;
      const next = /^ +([A-Za-z_]\w*)/.exec(after)?.[1];
      const [keyword] = nearest(name, ['int', 'double', 'float', 'char', 'long', 'const']);
      if (next && keyword) return `There is no type \`${name}\`. Did you mean \`${keyword}\`?`;
      return (
        next &&
        `A name cannot hold a space. Write \`${name}_${next}\` for one variable, or put a comma between two.`
      );
    },
  },
  {
    id: 'operator-order',
    pattern: /^expected expression/,
    explain(_, { before, after, at }) {
      const pair = (/(?<![=<>!])[=<>!]\s*$/.exec(before)?.[0] ?? '') + after.charAt(0);
      const meant =
        { '=>': '>=', '=<': '<=' }[pair] ??
        (/^([<>=!] +=|< +<|> +>)$/.test(pair) && pair.replace(/ /g, ''));
      if (meant)
        return rewriting(
          `The operator is written \`${meant}\`, in that order and with no space.`,
          at - pair.length + 1,
          pair,
          meant,
        );
      if (/(<<|>>)$/.test(before) && /^[<>](?![<>])/.test(after))
        return `There is one arrow too many. Write \`${before.slice(-2)}\`.`;
      return (
        /(&&|\|\||\band|\bor)\s*$/.test(before) &&
        /^([<>]|[=!]=)/.test(after) &&
        'Both sides of `&&` and `||` must be whole comparisons. Repeat the variable, as in `n > 0 && n < 5`.'
      );
    },
  },
  {
    id: 'missing-value',
    pattern: /^expected expression/,
    explain(_, { code, at, after }) {
      const before = upTo(code, at).trimEnd();
      if (/\w\s*\[$/.test(before) && after.startsWith(']'))
        return 'Empty brackets belong only in a declaration. To pass the whole array, write its name without brackets; for one element, put its index between them.';
      const arrows = /^(<<|>>)/.exec(after)?.[0];
      if (
        arrows &&
        /[;{})]$/.test(before) &&
        !statementBefore(before, before.length - 1).includes(arrows)
      )
        return `The stream is missing before this \`${arrows}\`. Start the statement with one, such as \`std::${arrows === '<<' ? 'cout' : 'cin'}\`.`;
      if (/^[^?]*[^:]:$/.test(statementBefore(before, before.length)) && after.startsWith('}'))
        return rewriting(
          'A statement ends with a semicolon `;`, not with `:`.',
          at - upTo(code, at).length + before.length - 1,
          ':',
          ';',
        );
      if (/[({]$/.test(before) && after.startsWith(','))
        return 'A value is missing before this comma. Write it, or remove the comma.';
      if (arrows && before.endsWith(';'))
        return withFix(
          `The semicolon before this \`${after.slice(0, 2)}\` ends the statement, so no stream is left for it. Remove that \`;\`.`,
          'Remove the `;`',
          edit(at - upTo(code, at).length + before.length - 1, 1, ''),
        );
      if (/\b(if|while|switch)\s*\($/.test(before) && after.startsWith(')'))
        return 'The parentheses are empty. Write the condition between them.';
      const keyword = /^(return|if|for|while|break|continue)\b/.exec(after)?.[1];
      const opening = /(\?|<<|[=(]|&&|\|\|)$/.exec(before)?.[0];
      if (keyword && opening)
        return `A value is needed after the \`${opening}\`, but \`${keyword}\` starts a statement. Only values can stand there, as in \`condition ? a : b\`.`;
      if (/\bcase$/.test(before))
        return 'A `case` label is one constant value, not a condition. Use `if` and `else if` to test a range.';
      const operator = /(<<|>>|&&|\|\||[-+*/%<>=!]=?|[,?:])$/.exec(before)?.[0];
      if (operator && /=$/.test(operator) && after.startsWith('[')) return undefined;
      return (
        operator &&
        /^([;,:)\]}]|<<|>>|[*/%])/.test(after) &&
        `A value is missing after the \`${operator}\`. Write it, or remove the \`${operator}\`.`
      );
    },
  },
  {
    id: 'list-in-square-brackets',
    pattern: /^expected (variable name or 'this' in lambda|body of lambda)/,
    explain: (_, { before }) =>
      /=\s*\[[^\]]*\]?\s*$/.test(before) &&
      'A list of values stands between braces, as in `{1, 2, 3}`, not square brackets.',
  },
  {
    id: 'missing-colon',
    pattern: /^expected ':'(?: after '(case|default)')?/,
    explain([label], { before, notes, after, at }) {
      if (/to match this '\?'/.test(notes))
        return 'A `?` needs both of its results: `condition ? a : b`. The `:` and what follows it are missing.';
      const word = label ?? /\b(public|private|protected)$/.exec(before)?.[1];
      const help = `\`${word}\` starts a label, which ends with a colon \`:\`.`;
      return (
        word &&
        (after.startsWith(';')
          ? rewriting(help, at, ';', ':')
          : withFix(help, 'Add the missing `:`', edit(at, 0, ':')))
      );
    },
  },
  {
    id: 'missing-angle-bracket',
    pattern: /^expected '>'/,
    explain: () =>
      'The `<` after the name of this template is never closed. Add the `>`, as in `std::vector<int>`.',
  },
  {
    id: 'type-in-call',
    pattern:
      /^expected '\(' for function-style cast|^unexpected type name '\w+'|^'\w+' does not refer to a value/,
    explain(_, { code, at, before, after }) {
      if (/^\w+\s*\./.test(after))
        return `\`${/\w+/.exec(after)?.[0]}\` is a type, not an object. Use the name of a variable before \`.\`, or \`::\` for a static member.`;
      if (/=\s*\{\s*\w+\s*$/.test(upTo(code, at)) && /^[^}]*;/.test(after))
        return 'Braces after `=` hold values, not statements. To work a value out in steps, call a lambda at once: `[&] { ...; return value; }()`.';
      if (
        /\w\s*\([^)]*$/.test(before) &&
        /^\w+(\s*[,)[]|[\s&]+\w)/.test(after) &&
        !/^\w+\s*[,)]/.test(/[(,]\s*$/.test(before) ? after : '')
      )
        return 'A call takes only the values, without their types. Write `f(a, b)`, not `f(int a, int b)`.';
      return 'A type stands here where a value is needed. Use the name of a variable or an object of that type.';
    },
  },
  {
    id: 'missing-comma',
    pattern: /^expected ('[)}\];]'|parameter declarator)/,
    explain(_, context) {
      const { code, at, after, before, diagnostic } = context;
      if (
        MISSING_SEMICOLON.pattern.test(diagnostic.message) &&
        MISSING_SEMICOLON.explain([], context)
      )
        return undefined;
      if (after.startsWith(',') && diagnostic.message === "expected ']'")
        return 'Each dimension of an array has brackets of its own, as in `grid[2][3]`.';
      if (after.startsWith('{') && /\}\s*$/.test(upTo(code, at)))
        return 'A comma `,` is missing between these two lists.';
      const hidden = lookUp(code, before.trim(), at);
      if (hidden?.kind === 'variable' && /^ +\w+\s*[;=({]/.test(after))
        return `\`${hidden.name}\` is the variable from ${lineAt(context, hidden.at)} here, not a type. If it hides a type of that name, rename it; otherwise an operator is missing after it.`;
      if (after.startsWith(';') && /^expected '[)}]'/.test(diagnostic.message))
        return 'The items of a list are parted by commas `,`, and a semicolon cannot stand among them.';
      if (
        !/^\s*[\w"']/.test(after) ||
        !/[\w"')\]]\s*$/.test(before) ||
        /after (struct|class|enum|union)/.test(diagnostic.message)
      )
        return undefined;
      const isInList =
        /[({]/.test(code.charAt(openerAround(code, at))) &&
        !diagnostic.message.startsWith("expected ';'");
      return `${isInList ? 'A comma `,` or an operator' : 'An operator or a semicolon `;`'} is missing ${bothSides(context)}.`;
    },
  },
]);

export const PUNCTUATION_RULES: Rule[] = [
  {
    id: 'missing-typename',
    lesson: '/streams/generic-parsers/',
    pattern: /^missing 'typename'|^expected ';' after expression/,
    explain: (_, { before, after, diagnostic }) =>
      (diagnostic.message.startsWith('missing') ||
        (/^\s*[\w:]+<.*>::\w+$/.test(before) && /^ +\w/.test(after))) &&
      'Inside a template, C++ takes a name such as `std::vector<T>::iterator` for a value. Write `typename` before it, or use `auto`.',
  },
  ...SLIPS,
  MISSING_SEMICOLON,
  {
    id: 'missing-semicolon',
    pattern: /cannot be defined in the result type of a function/,
    explain(_, context) {
      const { code, at } = context;
      const end = closerOf(code, code.indexOf('{', at)) + 1;
      const help = `The definition of a class ends with a semicolon after its closing brace. Add \`;\` after the \`}\` on ${lineAt(context, end)}.`;
      return { ...withFix(help, 'Add the missing `;`', edit(end, 0, ';')), derails: true };
    },
  },
];

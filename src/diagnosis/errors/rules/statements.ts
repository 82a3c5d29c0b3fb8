/** Slips in the shape of `if`, loops, `switch` and functions. */
import { described, typeOf } from '../clang-types.ts';
import { closerOf, headOf, openerAround, statementBefore, upTo } from '../code.ts';
import { blockAround, functionIn, headsAround } from '../declarations.ts';
import {
  ANY_MESSAGE,
  derailing,
  edit,
  lineAt,
  lineOfNote,
  rewriting,
  withFix,
  withTypes,
  type Answer,
  type Context,
  type Rule,
} from './rule.ts';

const lastMarkBefore = (code: string, at: number): number => code.slice(0, at).trimEnd().length - 1;

/** The `;` that parts the statement at `at` from its head, and that head's first word. */
function strayBefore(code: string, at: number): { semicolon: number; word: string } | undefined {
  const semicolon = lastMarkBefore(code, at);
  const closer = lastMarkBefore(code, semicolon);
  if (code[semicolon] !== ';' || code[closer] !== ')') return undefined;
  const lead = upTo(code, openerAround(code, closer));
  const word = /(\w+)\s*$/.exec(lead)?.[1];
  return word && !/\}\s*while\s*$/.test(lead) ? { semicolon, word } : undefined;
}

const withoutSemicolon = (help: string, at: number): Answer =>
  withFix(help, 'Remove the `;`', edit(at, 1, ''));

function endedEarly(context: Context, statement: number, words: RegExp, effect: string): Answer {
  const stray = strayBefore(context.code, statement);
  return (
    stray &&
    words.test(stray.word) &&
    withoutSemicolon(
      `The semicolon after \`${stray.word} (...)\` on ${lineAt(context, stray.semicolon)} ends the \`${stray.word}\` there, ${effect}. Remove that \`;\`.`,
      stray.semicolon,
    )
  );
}

function strayElse(context: Context): Answer {
  const { code, at } = context;
  const last = lastMarkBefore(code, at);
  const start =
    code[last] === '}'
      ? openerAround(code, last)
      : last - statementBefore(code, last).trimStart().length;
  const early = endedEarly(context, start, /^if$/, 'so this `else` has no `if`');
  if (early) return early;
  if (code[last] === ';' && code[lastMarkBefore(code, last)] === '}')
    return withoutSemicolon(
      `The semicolon after the \`}\` on ${lineAt(context, last)} ends the \`if\`, so this \`else\` has none. Remove that \`;\`.`,
      last,
    );
  if (code[last] === '}' && headOf(code, start) === 'else')
    return 'The `if` above already has its `else`, and can have only one. Make the earlier one an `else if (...)`.';
  const block = blockAround(code, at);
  if (code[last] === ';' && /\bif\s*\([^{}]*$/.test(code.slice(block + 1, at)))
    return 'Without braces, an `if` covers only one statement, so it has ended before this `else`. Put `{` and `}` around all of its statements.';
  return 'An `else` must come directly after the body of an `if`, and this one does not. Check that the `}` of the `if` stands just before it.';
}

/** The parts between the parentheses of the `for` on the diagnostic's line. */
function loopHeader({ code, at, line }: Context): string | undefined {
  const found = [...upTo(code, at + 1).matchAll(/\bfor\s*\(/g)].at(-1);
  if (!found || !/\bfor\b/.test(line)) return undefined;
  const opener = at + 1 - upTo(code, at + 1).length + found.index + found[0].length - 1;
  const closer = closerOf(code, opener);
  return at <= closer ? code.slice(opener + 1, closer).replace(/\{[^{}]*\}/g, '') : undefined;
}

const SHAPES: Rule[] = derailing([
  {
    id: 'else-without-if',
    pattern: /^expected expression/,
    explain: (_, context) => /^else\b/.test(context.after) && strayElse(context),
  },
  {
    id: 'else-with-condition',
    pattern: /^expected ';'/,
    explain(_, { before, after, at }) {
      const found = /\belse\s*\([^]*\)$/.exec(before);
      if (!found || /^\s*\}/.test(after)) return undefined;
      return rewriting(
        'An `else` takes no condition. Write `else if (...)`, or leave the condition out.',
        at - found[0].length,
        'else',
        'else if',
      );
    },
  },
  {
    id: 'semicolon-before-body',
    pattern: /^expected (unqualified-id|member name)/,
    explain(_, context) {
      const { code, at, after } = context;
      const semicolon = lastMarkBefore(code, at);
      return (
        after.startsWith('{') &&
        code[semicolon] === ';' &&
        withoutSemicolon(
          `The semicolon on ${lineAt(context, semicolon)} ends the declaration before its body, so this \`{\` belongs to nothing. Remove that \`;\`.`,
          semicolon,
        )
      );
    },
  },
  {
    id: 'semicolon-before-body',
    pattern: /^(?:use of undeclared identifier '(\w+)'|'\w+' statement not in)/,
    explain([name], context) {
      const { code, at, before } = context;
      const starts = [at - before.trimStart().length];
      for (let block = blockAround(code, at); block >= 0; block = blockAround(code, block))
        starts.push(block);
      const declares = (start: number): boolean =>
        !name ||
        new RegExp(String.raw`\bfor\s*\([\w:<>\s]+[\s&]${name}\b.*\)\s*;\s*$`).test(
          upTo(code, start),
        );
      return starts
        .filter(declares)
        .map((start) =>
          endedEarly(context, start, /^(for|while|switch)$/, 'so what follows is not its body'),
        )
        .find(Boolean);
    },
  },
  {
    id: 'for-header',
    pattern: ANY_MESSAGE,
    explain(_, context) {
      const header = loopHeader(context);
      if (header === undefined) return undefined;
      const semicolons = header.split(';').length - 1;
      if (
        semicolons === 2 ||
        (semicolons < 2 && /(?<!:):(?!:)/.test(header) && !/[=<].*(\+\+|--)|=.*;/.test(header))
      )
        return undefined;
      return `The parentheses of a \`for\` hold three parts with exactly two semicolons \`;\` between them, and these have ${semicolons || 'none'}${header.includes(',') ? '; a comma does not count' : ''}. Write it as \`for (int i = 0; i < n; i++)\`.`;
    },
  },
  {
    id: 'condition-parentheses',
    pattern: /^expected/,
    explain(_, { before, after, diagnostic }) {
      if (/\bcatch\s*$/.test(before))
        return '`catch` needs parentheses that say what it catches, as in `catch (const std::exception& error)` or `catch (...)`.';
      const keyword = /^expected '\(' after '(if|while|for|switch)'/.exec(diagnostic.message)?.[1];
      if (keyword)
        return `What follows \`${keyword}\` must stand in parentheses: \`${keyword} (...)\`.`;
      const lead = before + (/^(&&|\|\||[<>=!]=?)/.exec(after)?.[0] ?? '');
      const [, word, rest = ''] =
        /\b(if|while)\s*(\([^]*\))\s*(?:&&|\|\||[<>=!]=?)\s*$/.exec(lead) ?? [];
      return (
        word &&
        closerOf(rest, 0) === rest.length - 1 &&
        `The condition of \`${word}\` ends at its first closing parenthesis. Put one more pair of parentheses around the whole: \`${word} ((a) && (b))\`.`
      );
    },
  },
  {
    id: 'function-inside-function',
    pattern: /^function definition is not allowed here/,
    explain(_, { code, at, before }) {
      const outer = headsAround(code, at).map(functionIn).findLast(Boolean);
      return `\`${functionIn(before.trim()) ?? 'This function'}\` is defined inside ${outer ? `\`${outer}\`` : 'another function'}, and functions cannot be nested. Move it outside, or close the other one with its brace \`}\` first.`;
    },
  },
  {
    id: 'function-without-parentheses',
    pattern: /^main cannot be declared as a variable|^variable has incomplete type 'void'/,
    explain: (_, { after }) =>
      /^(int\s+)?\w+\s*\{/.test(after) &&
      'A function needs parentheses after its name, even with no parameters, as in `int main()`.',
  },
  {
    id: 'function-without-body',
    pattern: /^expected function body after function declarator/,
    explain: () =>
      'After its parameter list, a function needs either a body in braces, `{` to `}`, or a semicolon `;` if this only declares it.',
  },
  {
    id: 'half-a-statement',
    pattern: /^expected (?:'(while)' in do|catch)/,
    explain: ([loop]) =>
      loop
        ? 'A `do` loop must end with its test: `do { ... } while (condition);`.'
        : 'A `try` block must be followed at once by a `catch (...) { ... }`.',
  },
]);

export const STATEMENT_RULES: Rule[] = [
  ...SHAPES,
  {
    id: 'outside-its-statement',
    pattern: /^'(\w+)' statement not in (loop or switch|loop|switch)/,
    explain: ([word, home = ''], { code, at }) =>
      /\bswitch\s*\([^{]*$/.test(upTo(code, at))
        ? {
            help: 'Without braces, a `switch` covers only one statement. Put `{` and `}` around all of its cases.',
            derails: true,
          }
        : `\`${word}\` works only inside a ${home.replace('switch', '`switch`')}, and there is none around this line. Check where the braces close${word === 'break' ? '; an `if` needs no `break`, and `return` leaves a function' : ''}.`,
  },
  {
    id: 'case-skips-initialization',
    lesson: '/const/scope-and-using/',
    pattern: /^cannot jump from (switch|this goto) statement/,
    explain([kind], context) {
      const line = lineOfNote(context, /^jump bypasses/);
      return `The variable that is initialized on line ${line} is still in scope at ${kind === 'switch' ? 'this label' : 'the label'}, so the jump would skip its initialization. Put braces \`{ }\` around ${kind === 'switch' ? 'the statements of the `case` that declares it' : 'it and its uses'}.`;
    },
  },
  {
    id: 'switch-needs-integer',
    pattern: withTypes(/^statement requires expression of integer type \(TYPE/),
    explain: ([type]) =>
      `\`switch\` works only on an integer, a \`char\` or an enum, and this is ${described(typeOf(type))}. Use \`if\` and \`else if\`.`,
  },
  {
    id: 'case-label',
    pattern: /^duplicate case value|^case value is not a constant|is not implicitly convertible to/,
    explain(_, { diagnostic: { message }, before, after, notes }) {
      if (message.startsWith('duplicate'))
        return 'Two `case` labels of this `switch` have the same value. Give each its own; to share code, write two labels in a row, as in `case 1: case 2:`.';
      if (!/\bcase\s*$/.test(before)) return undefined;
      if (after.startsWith('"'))
        return "A `case` cannot be text in double quotes. For a `char`, use single quotes, as in `case 'a':`; for a string, use `if` and `else if`.";
      if (/^[^:]*[<>=]/.test(after))
        return 'A `case` label is one constant value, not a condition. Use `if` and `else if` to test a range.';
      const name = /read of non-const\w* variable '(\w+)'/.exec(notes)?.[1];
      return `A \`case\` label must be an integer constant that is known while compiling${name ? `, and \`${name}\` is a variable. Make it \`constexpr\`, or use` : '. Otherwise use'} \`if\` and \`else if\`.`;
    },
  },
  {
    id: 'return-mismatch',
    pattern: /^(non-)?void (?:function|method) '(.+?)' should (?:not )?return/,
    explain: ([needsValue, name]) =>
      needsValue
        ? `\`${name}\` promises a result, so each \`return\` in it needs a value${name === 'main' ? ', as in `return 0;`' : '. Give it one, or make the return type `void`'}.`
        : `\`${name}\` is declared \`void\`, so it cannot return a value. Write the value's type in place of \`void\`, or return nothing.`,
  },
  {
    id: 'not-a-range',
    pattern: withTypes(
      /^invalid range expression of type TYPE|^cannot build range expression with array function parameter/,
    ),
    explain([quoted]) {
      if (!quoted)
        return 'An array parameter is only a pointer, which does not know how many elements there are. Pass the size too and count with an index, or use a `std::vector`.';
      return `This kind of \`for\` goes through the elements of a container or an array, and ${described(typeOf(quoted))} offers none. To count, write \`for (int i = 0; i < n; i++)\`.`;
    },
  },
];

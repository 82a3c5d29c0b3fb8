/** Turns C++ as the stepper shows it, such as `in >> age;`, into the tokens that it keeps. */
import { refuse } from '../cpp/parsed.ts';
import { code } from '../parts/wording.ts';
import { isManipulator, isTypeToken, parseReads } from './tokens.ts';

const LITERAL = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
const STATEMENT = new RegExp(`(?:${LITERAL}|[^;])+`, 'g');
const DECLARATION = /^(?:std::)?(long long|\w+)\s+(\w+)$/;
const EXTRACTION = /^([\w:]+)\s*>>(.*)$/;
const MEMBER_CALL = /^([\w:]+)\s*\.\s*(\w+)\s*\((.*)\)$/;
const GETLINE = /^(?:std::)?getline\s*\(\s*([\w:]+)\s*,\s*(\w+)\s*(?:,(.*))?\)$/;
const LARGEST_COUNT = /^\s*(std::)?numeric_limits<\s*(std::)?streamsize\s*>::max\(\)/;

/** The token of each variable's type, by its name. */
type Types = Map<string, string>;

function tokenOfOperand(written: string, types: Types): string {
  const operand = written.trim().replace(/^std::/, '');
  const quoted = /^quoted\s*\(\s*(\w+)\s*\)$/.exec(operand);
  if (quoted) return `quoted ${quoted[1]}`;
  if (types.has(operand)) return `${types.get(operand)} ${operand}`;
  if (isManipulator(operand) || /^setw\b/.test(operand)) return operand;
  if (!/^[A-Za-z]\w*$/.test(operand) || isTypeToken(operand))
    refuse('After `>>` comes the name of a variable, or a manipulator such as `std::ws`.');
  return refuse(
    `${code(operand)} has no type yet. Declare it first, as in ${code(`int ${operand}; in >> ${operand};`)}.`,
  );
}

/** Nothing if the statement is none of the stream's. */
function tokensOfStatement(statement: string, types: Types): string[] | undefined {
  const [chain, call, line] = [EXTRACTION, MEMBER_CALL, GETLINE].map((form) =>
    form.exec(statement),
  );
  const [, stream, first = '', second = ''] = chain ?? call ?? line ?? [];
  if (stream === undefined) return undefined;
  if (stream !== 'in') refuse(`Here the stream is called \`in\`, not ${code(stream)}.`);
  if (chain) return first.split('>>').map((operand) => tokenOfOperand(operand, types));
  const argument = second.trim();
  if (line) return [`getline${argument && `(${argument})`} ${first}`];
  if (first === 'get') return [`get ${argument}`.trim()];
  if (first === 'getline') refuse('To read a line into a string, write `std::getline(in, line);`.');
  if (!/^(ignore|seekg|str|peek|unget|tellg|clear)$/.test(first))
    refuse(`The stepper does not know ${code(`in.${first}()`)}.`);
  return [`${first}(${argument.replace(LARGEST_COUNT, 'max')})`];
}

function tokensOf(typed: string, types: Types): string[] {
  const statements = (typed.match(STATEMENT) ?? []).map((each) => each.trim()).filter(Boolean);
  const tokens = statements.flatMap((statement, index) => {
    const [, type = '', name = ''] = DECLARATION.exec(statement) ?? [];
    // At the end, `int age` is the short way to write a read.
    if (!isTypeToken(type) || index === statements.length - 1)
      return tokensOfStatement(statement, types) ?? statement;
    types.set(name, type);
    return [];
  });
  return tokens.length > 0 ? tokens : [''];
}

/** The list with what was typed put in at an index. Refuses what the stepper cannot run. */
export function withTyped(tokens: string[], at: number, typed: string): string[] {
  const variables = parseReads(tokens).map(({ variable }) => variable);
  const types: Types = new Map(
    variables.flatMap((each) => (each ? [[each.name, each.spelling.replace('std::', '')]] : [])),
  );
  const added = tokensOf(typed, types);
  // A name that the stepper chose would give way to one that is written out, so it is kept now.
  const named = tokens.map((token, index) => {
    const suffix = ` ${variables[index]?.name}`;
    const isMeant = added.some((each) => each !== typed.trim() && each.endsWith(suffix));
    return isMeant && !token.trim().endsWith(suffix) ? token.trim() + suffix : token;
  });
  const all = named.toSpliced(at, 0, ...added);
  parseReads(all);
  return all;
}

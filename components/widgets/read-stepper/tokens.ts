import type { FlagManipulator, Operation, Value, ValueType } from '../../../src/core/index.ts';
import { count } from '../cpp/arguments.ts';
import { refuse } from '../cpp/parsed.ts';
import { unquote, unquoteChar } from '../cpp/program.ts';
import { code } from '../parts/wording.ts';

export const MAX_READS = 16;
export const MAX_INPUT_BYTES = 200;
/** The field takes more than can be shown, so that a long paste is refused and not cut. */
export const MAX_TYPED_LENGTH = 2000;
export const MAX_TOKEN_LENGTH = 80;

export interface Variable {
  name: string;
  type: ValueType;
  /** The type as a program spells it. */
  spelling: string;
  initial: Value;
}

export interface Read {
  operation: Operation;
  statement: string;
  variable?: Variable;
}

type Kind = [type: ValueType, spelling: string, initial: Value, defaultName: string];

const STRING: Kind = ['string', 'std::string', '?', 'word'];
const CHAR: Kind = ['char', 'char', '?', 'c'];
const EXTRACTED: Record<string, Kind> = {
  int: ['int', 'int', 77, 'n'],
  unsigned: ['unsigned', 'unsigned', 77, 'u'],
  short: ['short', 'short', 77, 's'],
  'long long': ['long long', 'long long', 77n, 'big'],
  uint8_t: ['unsigned char', 'std::uint8_t', '?', 'small'],
  bool: ['bool', 'bool', true, 'flag'],
  float: ['float', 'float', 77, 'f'],
  double: ['double', 'double', 77, 'x'],
  char: CHAR,
  string: STRING,
};
const MANIPULATORS = /^(ws|dec|hex|oct|(no)?(boolalpha|skipws))$/;
const TOKEN = /^(?:std::)?(long long|\w+)\s*(?:\((.*)\))?(?:\s+([A-Za-z]\w*))?$/;
const NOT_A_NAME =
  /^(in|std|and|asm|auto|bool|break|case|catch|char|class|concept|const|continue|default|delete|do|double|else|enum|explicit|export|extern|false|float|for|friend|goto|if|inline|int|long|mutable|namespace|new|not|operator|or|private|protected|public|register|requires|return|short|signed|sizeof|static|struct|switch|template|this|throw|true|try|typedef|typename|union|unsigned|using|virtual|void|volatile|while|xor|errno|EOF|NULL)$/;

export const isTypeToken = (word: string): boolean => Object.hasOwn(EXTRACTED, word);
export const isManipulator = (word: string): boolean => MANIPULATORS.test(word);

const delimiterIn = (argument: string): string =>
  unquoteChar(argument.trim()) ??
  refuse("A delimiter is one ASCII character in single quotes, such as `','`.");

function parseIgnore(argument: string): Read {
  if (argument === '') return { operation: { op: 'ignore' }, statement: 'in.ignore();' };
  const [, size = '', delimiter] = /^([^,]*?)\s*(?:,(.*))?$/.exec(argument) ?? [];
  const operation: Operation = {
    op: 'ignore',
    count: size === 'max' ? 'max' : count('ignore', size, 1_000_000),
    ...(delimiter !== undefined && { delimiter: delimiterIn(delimiter) }),
  };
  return { operation, statement: `in.ignore(${argument});` };
}

/** The reads that store nothing. */
function parseAction(word: string, argument: string): Read {
  const member = (operation: Operation): Read => ({
    operation,
    statement: `in.${word}(${argument});`,
  });
  if (word === 'ignore') return parseIgnore(argument);
  if (word === 'seekg') return member({ op: word, offset: count(word, argument, MAX_INPUT_BYTES) });
  if (word === 'str')
    return member({
      op: word,
      text: unquote(argument) ?? refuse('`str` takes text in double quotes.'),
    });
  if (word === 'setw')
    return {
      operation: { op: word, width: count(word, argument, MAX_INPUT_BYTES) },
      statement: `in >> std::setw(${argument});`,
    };
  const isMember = word === 'peek' || word === 'unget' || word === 'tellg' || word === 'clear';
  if (!isMember && !isManipulator(word)) refuse(`The stepper does not know ${code(word)}.`);
  if (argument) refuse(`Here ${code(word)} takes no argument.`);
  return isMember
    ? member({ op: word })
    : { operation: { op: word as FlagManipulator }, statement: `in >> std::${word};` };
}

/** `taken` holds the names that a variable with no name of its own must avoid. */
function parseRead(written: string, taken: ReadonlySet<string> = new Set()): Read {
  const token = written.trim().replace(/^ignore line$/, "ignore(max, '\\n')");
  const [, word = '', given = '', name] =
    TOKEN.exec(token) ??
    refuse("Write a read such as `in >> age;`, or for short `int age` or `getline(';')`.");
  const argument = given.trim();
  const into = (
    [type, spelling, initial, stem]: Kind,
    operation: Operation,
    statement: (name: string) => string,
  ): Read => {
    if (argument && word !== 'getline') refuse(`Here ${code(word)} takes no argument.`);
    if (name && (NOT_A_NAME.test(name) || name.includes('__')))
      refuse(`${code(name)} cannot name a variable here.`);
    let chosen = name ?? stem;
    for (let number = 2; !name && taken.has(chosen); number++) chosen = stem + number;
    return {
      operation,
      statement: statement(chosen),
      variable: { name: chosen, type, spelling, initial },
    };
  };

  const kind = isTypeToken(word) && EXTRACTED[word];
  if (kind) return into(kind, { op: 'read', type: kind[0] }, (target) => `in >> ${target};`);
  if (word === 'quoted')
    return into(STRING, { op: 'readQuoted' }, (target) => `in >> std::quoted(${target});`);
  if (word === 'get') return into(CHAR, { op: 'get' }, (target) => `in.get(${target});`);
  if (word === 'getline') {
    const operation: Operation = argument
      ? { op: word, delimiter: delimiterIn(argument) }
      : { op: word };
    return into(
      ['string', 'std::string', '?', argument ? 'field' : 'line'],
      operation,
      (target) => `std::getline(in, ${target}${argument && `, ${argument}`});`,
    );
  }
  const action = parseAction(word, argument);
  return name ? refuse(`${code(word)} stores nothing, so it takes no variable.`) : action;
}

export function parseReads(tokens: string[]): Read[] {
  const taken = new Set(
    tokens.flatMap((token) =>
      token.trim() === 'ignore line' ? [] : (TOKEN.exec(token.trim())?.[3] ?? []),
    ),
  );
  const types = new Map<string, string>();
  return tokens.map((token) => {
    const read = parseRead(token, taken);
    if (!read.variable) return read;
    const { name, spelling } = read.variable;
    const earlier = types.get(name) ?? spelling;
    if (earlier !== spelling) refuse(`${code(name)} already has type ${code(earlier)}.`);
    taken.add(name);
    types.set(name, spelling);
    return read;
  });
}

export const PALETTE: Record<string, string[]> = {
  '>> a value': [
    'int',
    'double',
    'string',
    'char',
    'unsigned',
    'bool',
    'float',
    'short',
    'long long',
    'uint8_t',
    'quoted',
  ],
  Characters: [
    'getline',
    "getline(',')",
    'ws',
    'ignore',
    "ignore(max, '\\n')",
    'get',
    'peek',
    'unget',
  ],
  Stream: [
    'clear',
    'seekg(0)',
    'tellg',
    'str("7")',
    'hex',
    'oct',
    'dec',
    'boolalpha',
    'noskipws',
    'skipws',
  ],
};

/** What a program declares, read from its text, since a program with errors has no syntax tree. */
import { closerOf, headOf, openerAround, REACH, scanTo, upTo } from './code.ts';

export interface Declaration {
  name: string;
  at: number;
  /** As written, such as `const std::string&`, `int[]` or `struct`. */
  type: string;
  kind: 'variable' | 'function' | 'type' | 'enumerator';
}

export const KEYWORDS = (
  'and asm auto bool break case catch char class const consteval constexpr constinit continue ' +
  'default delete do double else enum explicit export extern false float for friend goto if ' +
  'inline int long mutable namespace new not nullptr operator or private protected public ' +
  'register requires return short signed sizeof static static_cast struct switch template this ' +
  'throw true try typedef typename union unsigned using virtual void volatile while xor'
).split(' ');

const SPECIFIERS = String.raw`(?:(?:const|constexpr|static|extern|inline|virtual|friend|unsigned|signed|long|short)\s+)*`;
const NOT_A_TYPE = String.raw`(?!(?:return|else|case|new|delete|throw|goto|using|do|and|or|not|operator|cout|cin)\b)`;
const TYPE = String.raw`${SPECIFIERS}${NOT_A_TYPE}[A-Za-z_](?:\w|::)*(?:\s*<(?!<)[\w\s:,<>*&]*>(?:::\w+)?)?(?:\s+const)?`;
const ONLY_A_TYPE = new RegExp(String.raw`^(${TYPE})([\s*&]*)(?:const\s+)?(?:\w+::)*$`);
const EARLIER_DECLARATORS = new RegExp(String.raw`^(${TYPE})[\s*&]+\w+[^]*,([\s*&]*)$`);
/** Tells `Point* p` from the product `width * height`. */
const SURELY_A_TYPE =
  /^[A-Z]|[<:\s]|^(auto|bool|char|double|float|int|long|void|string|\w*stream)$/;

/** The statement or parameter list before `at`, without what its brackets hold. */
function leadIn(code: string, at: number): string {
  const flat = upTo(code, at)
    .replace(/\([^()]*\)|\[[^[\]]*\]|\{[^{};]*\}(?=\s*,)/g, '#')
    .replace(/\([^()]*\)/g, '#');
  const last = flat.split(/[;{}(]|\b(?:public|private|protected|default|case [^:]*)\s*:/).at(-1);
  return (last ?? '').replace(/^\s*template\s*<[^<>]*>/, '').trimStart();
}

function declarationAt(code: string, name: string, at: number): Declaration | undefined {
  const lead = leadIn(code, at);
  const after = code.slice(at + name.length, at + REACH);
  const keyword =
    /\b(struct|class|enum|union|namespace|typename|using)\s+(?:(?:class|struct)\s+)?$/.exec(
      lead,
    )?.[1];
  if (keyword) {
    const isUse = keyword === 'using' ? !/^\s*=/.test(after) : /\busing\b/.test(lead);
    return isUse ? undefined : { name, at, type: keyword, kind: 'type' };
  }
  if (/^typedef\b/.test(lead) && /^\s*;/.test(after))
    return { name, at, type: 'typedef', kind: 'type' };
  if (/\benum\b[^;{}]*\{([^{}]*,)?\s*$/.test(upTo(code, at)))
    return { name, at, type: 'enum', kind: 'enumerator' };
  if (!/^\s*(?:[;,({[)]|=(?!=)|:(?!:))/.test(after)) return undefined;

  const parameter = lead.slice(
    lead.replace(/<.*>/, (all) => ' '.repeat(all.length)).lastIndexOf(',') + 1,
  );
  const [, base, marks = ''] =
    ONLY_A_TYPE.exec(parameter.trimStart()) ?? EARLIER_DECLARATORS.exec(lead) ?? [];
  if (
    !base ||
    lead.startsWith(`${base}::`) ||
    (/\w::$/.test(parameter) && !/[\s*&>]\w+::$/.test(parameter.trimStart()))
  )
    return undefined;
  if (/[*&]/.test(marks) && !SURELY_A_TYPE.test(base)) return undefined;
  const type = base + marks.replace(/\s/g, '') + (/^\s*\[/.test(after) ? '[]' : '');
  const isFunction =
    /^\s*\(\s*(?:\)|void\b|[\w:]+(?:<.*>)?[\s*&]+\w|(?:int|double|float|char|bool|long|(?:std::)?string)[\s*&]*[,)[])/.test(
      after,
    );
  return { name, at, type, kind: isFunction ? 'function' : 'variable' };
}

const MOST_USES = 200;

export function declarationsOf(code: string, name: string): Declaration[] {
  if (!/^\w+$/.test(name) || KEYWORDS.includes(name)) return [];
  const uses = [...code.matchAll(new RegExp(`\\b${name}\\b`, 'g'))].slice(0, MOST_USES);
  return uses.flatMap(({ index }) => declarationAt(code, name, index) ?? []);
}

/** The `{` of the innermost block around `at`, or -1. */
export function blockAround(code: string, at: number): number {
  let opener = openerAround(code, at);
  while (opener >= 0 && code[opener] !== '{') opener = openerAround(code, opener);
  return opener;
}

/** The heads of the blocks around `at`, innermost first. */
export function headsAround(code: string, at: number): string[] {
  const heads: string[] = [];
  for (let block = blockAround(code, at); block >= 0; block = blockAround(code, block))
    heads.push(headOf(code, block));
  return heads;
}

/** The name in the head of a class, an enumeration or a namespace. */
export const ownerIn = (head = ''): string | undefined =>
  /\b(?:struct|class|enum|union|namespace)\s+(?:class\s+)?(\w+)[^()]*$/.exec(head)?.[1];

/** The name in the head of a function. */
export const functionIn = (head = ''): string | undefined =>
  /^(?!(?:if|else|for|while|switch|catch|do)\b)[^(=]*?([\w:~]+)\s*\(/.exec(head)?.[1];

/** Where the name that is declared at `at` goes out of scope. */
export function scopeEnd(code: string, at: number): number {
  const opener = openerAround(code, at);
  if (opener < 0) return Infinity;
  const closer = closerOf(code, opener);
  if (code[opener] === '{') {
    const isPlainEnum = /\benum\b(?!\s+(class|struct)\b)/.test(headOf(code, opener));
    return isPlainEnum ? scopeEnd(code, opener) : closer;
  }
  // A parameter or a loop's variable lasts through the statement or body that follows.
  const end = scanTo(code, closer + 1, /^[;{]/);
  return code[end] === '{' ? closerOf(code, end) : end;
}

/** The declaration that `name` means at `at`. */
export const lookUp = (code: string, name: string, at: number): Declaration | undefined =>
  declarationsOf(code, name).findLast((found) => found.at <= at && at <= scopeEnd(code, found.at));

/** `struct`, `class`, `enum` and so on, if the program defines a type of this name. */
export const ownTypeKind = (code: string, name: string): string | undefined =>
  declarationsOf(code, name).find(({ kind }) => kind === 'type')?.type;

export const namesIn = (code: string): string[] => [...new Set(code.match(/\b[A-Za-z_]\w*/g))];

export const definesOperator = (code: string, operator: string): boolean =>
  [...code.matchAll(/\boperator\s*([^\s\w(]+)/g)].some(([, defined]) => defined === operator);

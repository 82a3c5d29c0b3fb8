import type { Language } from '../runner/types.ts';

export interface Span {
  kind: 'comment' | 'literal';
  start: number;
  end: number;
}

// An unclosed literal runs to the end of its line, so that no text is scanned twice.
const QUOTED = String.raw`"(?:[^"\\\n]|\\\r?[^])*"?|'(?:[^'\\\n]|\\\r?[^])*'?`;
const BLOCK_COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const RAW_STRING = String.raw`(?:u8|[uUL])?R"(?<tag>[^\s()\\]{0,16})\([^]*?(?:\)\k<tag>"|$)`;
// Numbers are matched whole because 1'000 holds no character literal.
const CPP_TOKEN = new RegExp(
  String.raw`(?<comment>//(?:\\\r?\n|[^\n])*|${BLOCK_COMMENT})|(?<literal>${RAW_STRING}|${QUOTED})|\d(?:'?\w|\.)*|\w+`,
  'g',
);
const TS_TOKEN = new RegExp(
  String.raw`(?<comment>//[^\n]*|${BLOCK_COMMENT})|(?<literal>${QUOTED})|[\p{ID_Continue}$]+|\+\+|--|[!-~]`,
  'gu',
);
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)?/y;
const REGEXP_BODY = /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\]?)*\/?/y;
const BEFORE_REGEXP = /^(?:[(,=:[&|?{};+\-*%<>~^]|return|typeof|case|of|in|else|yield|await|)$/;

function* scanCpp(source: string): Generator<Span> {
  for (const { groups, index, 0: text } of source.matchAll(CPP_TOKEN)) {
    const kind = groups?.comment ? 'comment' : groups?.literal ? 'literal' : undefined;
    if (kind) yield { kind, start: index, end: index + text.length };
  }
}

function* scanTs(source: string): Generator<Span> {
  const token = new RegExp(TS_TOKEN);
  const braces: ('block' | 'template')[] = [];
  let previous = '';
  const readOn = (pattern: RegExp): string => {
    pattern.lastIndex = token.lastIndex;
    const text = pattern.exec(source)?.[0] ?? '';
    token.lastIndex += text.length;
    return text;
  };

  for (let match = token.exec(source); match; match = token.exec(source)) {
    const { groups, index: start } = match;
    let text = match[0];
    if (groups?.comment) {
      yield { kind: 'comment', start, end: token.lastIndex };
      continue;
    }
    let isLiteral = groups?.literal !== undefined;
    if (text === '{') braces.push('block');
    if (text === '`' || (text === '}' && braces.pop() === 'template')) {
      text = readOn(TEMPLATE_TEXT).endsWith('${') ? '{' : '`';
      if (text === '{') braces.push('template');
      isLiteral = true;
    } else if (text === '/' && BEFORE_REGEXP.test(previous)) {
      readOn(REGEXP_BODY);
      isLiteral = true;
    }
    if (isLiteral) yield { kind: 'literal', start, end: token.lastIndex };
    // Whether `!` negates or asserts, what came before it decides what a slash means.
    if (text !== '!') previous = text;
  }
}

export const spansOf = (source: string, language: Language): Iterable<Span> =>
  language === 'cpp' ? scanCpp(source) : scanTs(source);

/** Applies `change` to all of the source but its comments, or all but its literals. */
export function replaceOutside(
  kept: Span['kind'],
  source: string,
  language: Language,
  change: (text: string) => string,
  changeKept: (text: string) => string = (text) => text,
): string {
  let result = '';
  let position = 0;
  for (const { kind, start, end } of spansOf(source, language)) {
    if (kind !== kept) continue;
    result += change(source.slice(position, start)) + changeKept(source.slice(start, end));
    position = end;
  }
  return result + change(source.slice(position));
}

export const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
const same = (text: string): string => text;

/** The source with its comments and the insides of its literals blanked, every offset kept. */
export function codeOf(source: string, language: Language = 'cpp'): string {
  const uncommented = replaceOutside('comment', source, language, same, blank);
  return replaceOutside('literal', uncommented, language, same, (text) =>
    text.replace(/(?<!^)[^\n](?!$)/g, ' '),
  );
}

export const lineOf = (source: string, offset: number): number =>
  source.slice(0, offset).split('\n').length;

import { codeOf, lineOf } from '../../text/scan.ts';
import { listed, type Layer } from './layer.ts';

const ENTITIES: Record<string, string> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  ldquo: '“',
  rdquo: '”',
  lsquo: '‘',
  rsquo: '’',
  ndash: '–',
};
const ENTITY = new RegExp(
  String.raw`&(?:amp;)*(?:(${Object.keys(ENTITIES).join('|')})|#(\d{1,5}|x[\da-fA-F]{1,4}));`,
  'g',
);
const TAG = /<\/?(?:pre|code)(?: [^<>\n]*)?>|<span [^<>\n]*>|<\/span>|(<br ?\/?>\n?)/g;

export const htmlEntities: Layer = (source) => {
  const code = codeOf(source);
  const names = new Set(code.replace(ENTITY, ' ').match(/\w+/g));
  // `p = &amp;` takes the address of a variable, if the program has one of that name.
  const first = [...code.matchAll(ENTITY)].find(([, name = '']) => !names.has(name));
  if (!first) return undefined;
  const decode = (_: string, name?: string, number?: string): string =>
    ENTITIES[name ?? ''] ?? String.fromCodePoint(Number(`0${number}`));
  // Where `<` is written `&lt;`, a real one can only start a tag.
  const untagged = source.includes('&lt;')
    ? source.replace(TAG, (_, lineBreak?: string) => (lineBreak ? '\n' : ''))
    : source;
  return {
    id: 'pasted-html',
    message: 'HTML entities were pasted with the code',
    help: `\`${first[0]}\` is an HTML entity, a web page's way of writing a character that C++ needs as it is. Put the characters back.`,
    label: 'Replace the HTML entities',
    line: lineOf(source, first.index),
    source: untagged.replace(ENTITY, decode),
  };
};

/** What a keyboard has for the signs of a typeset page. */
export const PLAIN: Record<string, string> = {
  '‐': '-',
  '‑': '-',
  '−': '-',
  '∗': '*',
  '×': '*',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '«': '<<',
  '»': '>>',
  '˜': '~',
  '∼': '~',
};

/** Comments and sound literals come first, because any character may stand in them. */
const TOKEN = new RegExp(
  [
    String.raw`(?<sound>//.*|/\*[^]*?(?:\*/|$)|R"(?<tag>[^\s()\\]{0,16})\([^]*?(?:\)\k<tag>"|$)|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.\w*)'|\d(?:'?\w)*)`,
    // A quotation inside the text does not end it: the closing quote is the one that code follows.
    String.raw`["“”„″](?<text>(?:[^\\\n]|\\.){0,500}?)["“”″](?=\s*(?:[;,)\]}+:?]|<<|«|[=!]=|//|\n|$))`,
    String.raw`['‘’′](?<character>[^\\\n]|\\.\w*)['‘’′]`,
    `[“”‘’–—ﬀ-ﬄ！-～${Object.keys(PLAIN).join('')}]`,
  ].join('|'),
  'g',
);

/** Blogs set `--` as one long dash, and also a minus between spaces. */
function dashAt(source: string, at: number): string {
  const before = source.slice(Math.max(at - 40, 0), at);
  const isPostfix = /^\s*[;)\],]/.test(source.slice(at + 1, at + 40));
  const isPrefix = /[;{}]\s*$/.test(before);
  return isPostfix || isPrefix ? '--' : '-';
}

export const typography: Layer = (source) => {
  const found: { at: number; character: string }[] = [];
  let mended = '';
  let position = 0;
  for (const { 0: token, index: at, groups = {} } of source.matchAll(TOKEN)) {
    if (groups.sound !== undefined) continue;
    let plain = PLAIN[token] ?? token.normalize('NFKC');
    if (groups.text !== undefined) plain = `"${groups.text}"`;
    else if (groups.character !== undefined) plain = `'${groups.character}'`;
    else if (/[“”]/.test(token)) plain = '"';
    else if (/[‘’]/.test(token)) plain = "'";
    else if (/[–—]/.test(token)) plain = dashAt(source, at);
    if (plain === token) continue;
    found.push({ at, character: token.length > 1 ? '“' : token });
    mended += source.slice(position, at) + plain;
    position = at + token.length;
  }
  if (!found[0]) return undefined;
  const kinds = found.map(({ character }) =>
    /[“”‘’]/.test(character) ? 'curly quotes' : `\`${character}\``,
  );
  const areQuotes = kinds.every((kind) => kind === 'curly quotes');
  return {
    id: areQuotes ? 'curly-quotes' : 'typographic-character',
    message: `the code holds ${areQuotes ? 'curly quotes' : 'typographic characters'}`,
    help: areQuotes
      ? 'These are curly quotes, as a word processor or a web page writes them, and C++ knows only straight ones. Retype each as `"` or `\'`.'
      : `The code has ${listed([...new Set(kinds)].slice(0, 5))}, as a document or a web page writes them. C++ knows only the plain characters of the keyboard, so retype each.`,
    label: areQuotes ? 'Straighten the quotes' : 'Use plain characters',
    line: lineOf(source, found[0].at),
    source: mended + source.slice(position),
  };
};

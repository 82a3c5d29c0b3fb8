import { toBytes } from '../../../../core/bytes.ts';
import type { Place } from '../../../observations.ts';

export interface Token {
  text: string;
  line: number;
  column: number;
  /** The first token of its statement. */
  first: Token;
  /** For a brace that holds statements, and not a list of values. */
  isBlock?: boolean;
  /** The brace that opens the block around it, and for that brace the line of its partner. */
  block?: Token;
  lastLine?: number;
}

const SKIPPED = String.raw`\/\/.*|\/\*[^]*?\*\/|^[ \t]*#(?:.*\\\r?\n)*.*|\n`;
const LITERAL = String.raw`(?:u8|[uUL])?R"(\w*)\([^]*?\)\2"|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'`;
const TOKEN = new RegExp(String.raw`(${SKIPPED})|${LITERAL}|\d[\w.']*|[\w\x80-\xff]+|::|\S`, 'gm');
const OPENS = /^[([{]$/;
const CLOSES = /^[)\]}]$/;
const HAS_CONDITION = /^(if|for|while|switch|catch)$/;

/** Clang counts columns in bytes. */
function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let [line, lineStart] = [1, 0];
  for (const { 0: text, 1: skipped, index } of toBytes(source).matchAll(TOKEN)) {
    const token = { text, line, column: index - lineStart + 1 } as Token;
    if (skipped === undefined) tokens.push(token);
    if (!text.includes('\n')) continue;
    line += text.split('\n').length - 1;
    lineStart = index + text.lastIndexOf('\n') + 1;
  }
  return tokens;
}

/** A block has a `;` or another block directly in it, or is empty and follows a `)`. */
function markBlocks(tokens: Token[]): void {
  const open: Token[] = [];
  for (const [index, token] of tokens.entries()) {
    if (OPENS.test(token.text)) open.push(token);
    if (token.text === '{' && tokens[index - 1]?.text === ')' && tokens[index + 1]?.text === '}')
      token.isBlock = true;
    const closed = CLOSES.test(token.text) ? open.pop() : undefined;
    if (closed) closed.lastLine = token.line;
    const around = open.at(-1);
    if (around?.text === '{' && (token.text === ';' || closed?.isBlock)) around.isBlock = true;
  }
}

/** Each declarator and each member initializer counts as a statement. */
function markStatements(tokens: Token[]): void {
  const open: { bracket: Token; first: Token; block?: Token }[] = [];
  let first: Token | undefined;
  let block: Token | undefined;
  let conditionals = 0;
  tokens.forEach((token, index) => {
    const { text } = token;
    const next = tokens[index + 1]?.text ?? '';
    const closed = CLOSES.test(text) ? open.pop() : undefined;
    token.first = first = closed?.bracket.isBlock ? token : (first ?? token);
    token.block = block;
    if (OPENS.test(text)) open.push({ bracket: token, first, block });
    if (token.isBlock) [first, block] = [undefined, token];
    else if (closed?.bracket.isBlock) {
      block = closed.block;
      // The statement around a lambda goes on.
      first = /^[;,.()]$/.test(next) ? closed.first : undefined;
    } else if (open.at(-1)?.bracket === block) {
      if (text === '?') conditionals++;
      else if (text === ':' && conditionals > 0) conditionals--;
      else if (/^([;,:}]|else|do)$/.test(text) && !(text === '}' && /^\W/.test(next)))
        first = undefined;
      else if (text === ')' && (HAS_CONDITION.test(first.text) || /^\w/.test(next)))
        first = undefined;
    }
  });
}

/** Tells which statement a place is in, so that one which runs over several lines is one step. */
export class Statements {
  private readonly tokens: Token[];

  constructor(source: string) {
    this.tokens = tokensOf(source);
    markBlocks(this.tokens);
    markStatements(this.tokens);
  }

  at(place: Place): Token | undefined {
    return this.tokens[this.indexAt(place)];
  }

  /** The first token on a line that has this text. */
  find(line: number, text: string): Token | undefined {
    for (let at = this.indexAt({ line, column: 0 }) + 1; this.tokens[at]?.line === line; at++)
      if (this.tokens[at]?.text === text) return this.tokens[at];
    return undefined;
  }

  /** The line on which `extern` announces a name. */
  externLine(name: string): number | undefined {
    return this.tokens.find(({ text, first }) => text === name && first.text === 'extern')?.line;
  }

  /** Where the declarator that starts at a place ends, with its initializer. */
  declaratorEnd(place: Place): Place {
    let depth = 0;
    for (let at = this.indexAt(place), token; (token = this.tokens[at]); at++) {
      depth += Number(OPENS.test(token.text)) - Number(CLOSES.test(token.text));
      if (depth < 0 || (depth === 0 && /^[;,]$/.test(token.text)))
        return { file: place.file, line: token.line, column: token.column };
    }
    return place;
  }

  private indexAt({ line, column }: Omit<Place, 'file'>): number {
    let [low, high] = [0, this.tokens.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const token = this.tokens[middle] as Token;
      if (token.line < line || (token.line === line && token.column <= column)) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}

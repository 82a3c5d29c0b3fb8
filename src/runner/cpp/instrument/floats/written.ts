/** Reads the numbers in the source, since the compiler keeps only their bits, and folds some sums. */
import { parseNumber } from '../../../../core/floats/parse.ts';
import type { Place } from '../../../observations.ts';
import type { Written } from './plan.ts';

interface Token {
  text: string;
  place: Place;
}

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|R"(\w*)\([^]*?\)\1"|"(?:\\.|[^"\\\n])*"|\.?\d(?:[eEpP][+-]|[\w.'])*|'(?:\\.|[^'\\\n])*'|(?:\w+::)*\w+|\n|\S/g;
const NUMERAL = /^(?:(0|[1-9]\d*)[ul]*|((?:\d*\.\d*|\d+(?=e))(?:e[+-]?\d{1,3})?)(f?))$/i;
const PI = /^(M_PI|(std::)?numbers::pi)$/;
const LONGEST_NUMERAL = 400;
const MOST_TOKENS = 200;

const extraBytes = (text: string): number =>
  /[^\0-~]/.test(text) ? new TextEncoder().encode(text).length - text.length : 0;

function tokensOf(file: string, source: string): Token[] {
  const tokens: Token[] = [];
  let [line, lineStart] = [1, 0];
  for (const { 0: text, index } of source.matchAll(TOKEN)) {
    const column = index - lineStart + 1;
    // Clang counts columns in bytes.
    lineStart -= text.length > 1 && text.includes('\n') ? 0 : extraBytes(text);
    if (text !== '\n' && !/^\/[/*]/.test(text))
      tokens.push({ text, place: { file, line, column } });
    if (!text.includes('\n')) continue;
    line += text.split('\n').length - 1;
    lineStart = index + text.lastIndexOf('\n') + 1;
  }
  return tokens;
}

function literalOf({ text: token, place }: Token): Written | undefined {
  if (PI.test(token)) return { value: Math.PI, type: 'double', place, text: 'pi', operands: [] };
  const [, whole, text = whole, suffix] = NUMERAL.exec(token.replaceAll("'", '')) ?? [];
  if (!text || text.length > LONGEST_NUMERAL) return undefined;
  const type = whole ? 'integer' : suffix ? 'float' : 'double';
  const value = type === 'float' ? parseNumber(text, type) : Number(text);
  return value === null || isNaN(value) ? undefined : { value, type, place, text, operands: [] };
}

function combined({ text, place }: Token, a: Written, b: Written): Written {
  const type = (['double', 'float'] as const).find((wide) => a.type === wide || b.type === wide);
  const stored = type === 'float' ? Math.fround : type ? Number : Math.trunc;
  const [x, y] = [stored(a.value), stored(b.value)];
  const value = stored(text === '+' ? x + y : text === '-' ? x - y : text === '*' ? x * y : x / y);
  return { value, type: type ?? 'integer', place, text, operands: [a, b] };
}

/** The first division of integers in it that drops a remainder. */
export function cutDivisionIn(written: Written): Written | undefined {
  const { text, type, operands } = written;
  const [a, b] = operands;
  const isCut = text === '/' && type === 'integer' && a && b && a.value % b.value;
  return operands.map(cutDivisionIn).find(Boolean) ?? (isCut ? written : undefined);
}

/** One file's numbers. Nothing here is trusted until its value has matched the compiler's. */
export class WrittenNumbers {
  readonly all: Written[] = [];
  private readonly tokens: Token[];
  /** A name that is defined twice has no value. */
  private readonly names = new Map<string, Written | undefined>();
  /** The indexes of each line's tokens. */
  private readonly lines = new Map<number, number[]>();
  private at = 0;
  private end = 0;

  constructor(file: string, source: string) {
    this.tokens = tokensOf(file, source);
    let depth = 0;
    this.tokens.forEach((token, index) => {
      depth += Number(token.text === '{') - Number(token.text === '}');
      const { line } = token.place;
      (this.lines.get(line) ?? this.lines.set(line, []).get(line))?.push(index);
      const literal = literalOf(token);
      if (literal) this.all.push(literal);
      else if (/^(float|double|int|long|auto|unsigned|(std::)?size_t|define)$/.test(token.text))
        this.define(token.text, index + 1, depth === 0 || this.isFixed(index));
    });
  }

  /** The integer expressions of that value which start at a place, or else are arguments of the call there. */
  integersAt({ line, column }: Place, value: number, startsThere: boolean): Written[] {
    const isCast = /^(double|float|static_cast)$/.test(this.tokenAt(line, column));
    return (this.lines.get(line) ?? []).flatMap((index) => {
      const start = this.tokens[index]?.place.column ?? 0;
      const isArgument = start > column && /^[(,]$/.test(this.tokens[index - 1]?.text ?? '');
      if (start !== column && !(isArgument && (!startsThere || isCast))) return [];
      const found = [this.read(index, true), this.read(index, true, true)];
      return found.flatMap((each) =>
        each?.type === 'integer' && each.value === value ? each : [],
      );
    });
  }

  private tokenAt(line: number, column: number): string {
    const tokens = (this.lines.get(line) ?? []).map((index) => this.tokens[index]);
    return (
      tokens.find((token) => token && token.place.column >= column && token.text !== '(')?.text ??
      ''
    );
  }

  private isFixed(index: number): boolean {
    const before = this.tokens.slice(Math.max(0, index - 2), index);
    return before.some(({ text }) => /^(const|constexpr|static|#)$/.test(text));
  }

  /** The compiler works out the value of a variable that `isFolded`. The program works out the others. */
  private define(keyword: string, index: number, isFolded: boolean): void {
    const name = this.tokens[index]?.text ?? '';
    const isMacro = keyword === 'define';
    if (!isMacro && !/^[={]$/.test(this.tokens[index + 1]?.text ?? '')) return;
    let written = this.read(index + (isMacro ? 1 : 2));
    const next = this.tokens[this.at]?.text ?? '';
    if (!isMacro && !/^[;,}]$/.test(next)) written = undefined;
    if (written && (keyword === 'float' || keyword === 'double')) {
      const value = keyword === 'float' ? Math.fround(written.value) : written.value;
      written = { ...written, value, type: keyword, text: 'convert', operands: [written] };
      if (isFolded && written.operands[0]?.operands.length) this.all.push(written);
    } else if (written && written.type !== 'integer') {
      if (!isMacro && keyword !== 'auto') written = undefined;
      else if (isFolded) this.all.push(written);
    }
    this.names.set(name, this.names.has(name) ? undefined : written);
    if (next === ',' && !isMacro) this.define(keyword, this.at + 1, isFolded);
  }

  /** With `integers`, it stops before the first operand that is none. */
  private read(index: number, integers = false, productOnly = false): Written | undefined {
    [this.at, this.end] = [index, index + MOST_TOKENS];
    return productOnly ? this.product(true) : this.sum(integers);
  }

  private sum(integers: boolean): Written | undefined {
    return this.chain(/^[+-]$/, integers, () =>
      this.product(integers && this.at === this.end - MOST_TOKENS),
    );
  }

  private product(integers: boolean): Written | undefined {
    return this.chain(/^[*/]$/, integers, () => this.operand());
  }

  private chain(
    operators: RegExp,
    integers: boolean,
    next: () => Written | undefined,
  ): Written | undefined {
    let left = next();
    for (let token; left && (token = this.tokens[this.at]) && operators.test(token.text);) {
      const before = this.at++;
      const right = next();
      if (!right || (integers && right.type !== 'integer')) {
        this.at = before;
        break;
      }
      left = combined(token, left, right);
    }
    return left;
  }

  private operand(): Written | undefined {
    const token = this.tokens[this.at++];
    if (!token || this.at > this.end) return undefined;
    if (token.text === '(') {
      const inner = this.sum(false);
      return this.tokens[this.at++]?.text === ')' ? inner : undefined;
    }
    if (token.text !== '-') return literalOf(token) ?? this.names.get(token.text);
    const inner = this.operand();
    return inner && { ...inner, value: -inner.value, text: 'negate', operands: [inner] };
  }
}

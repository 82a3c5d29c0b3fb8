import {
  integerLimits,
  parseNumber,
  Rational,
  roundTo,
  type FloatFormat,
  type FloatType,
} from '../../../src/core/index.ts';
import { code } from '../parts/wording.ts';
import { refuse } from './parsed.ts';

export const MAX_NUMBER_LENGTH = 120;

/** In the order of the usual arithmetic conversions. `long` is left out as its size varies. */
const WHOLE_TYPES = ['int', 'unsigned', 'long long', 'unsigned long long'] as const;
type WholeType = (typeof WHOLE_TYPES)[number];

interface Whole {
  type: WholeType;
  value: bigint;
}

interface Real {
  type: FloatType;
  value: number;
  /** The result with no rounding anywhere, if it is finite. */
  onPaper: Rational | null;
}

export type CppNumber = Whole | Real;

const LITERAL =
  /\s*([+-]?)\s*(INFINITY|NAN|0x[\da-f]*\.?[\da-f]*p[+-]?\d+f?|0x[\da-f]+u?(?:ll)?|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:f|u?(?:ll)?))\s*([-+*/]|$)/giy;

export const isWhole = (number: CppNumber): number is Whole => typeof number.value === 'bigint';

/** The exact value of a numeral. Past every format's range it would only be slow to compute. */
export function exactValue(numeral: string): Rational | null {
  if (/^[+-]?[0.]+e/i.test(numeral)) return new Rational(0n);
  const exponent = /^[+-]?0x/i.test(numeral) ? /p([+-]?\d+)$/i : /e([+-]?\d+)$/i;
  return Math.abs(Number(exponent.exec(numeral)?.[1] ?? 0)) > 1200 ? null : Rational.parse(numeral);
}

function whole(type: WholeType, value: bigint): Whole {
  const { bits, signed, min, max } = integerLimits(type);
  if (!signed) return { type, value: BigInt.asUintN(bits, value) };
  if (value < min || value > max)
    refuse(`That overflows ${code(type)}, which is undefined behaviour.`);
  return { type, value };
}

function wholeLiteral(digits: string, suffix: string): Whole {
  const octal = /^0\d/.test(digits);
  if (octal && /[89]/.test(digits))
    refuse('A leading zero makes a literal octal, so it cannot hold 8 or 9.');
  const value = BigInt(octal ? `0o${digits}` : digits);
  const type = WHOLE_TYPES.find((candidate) => {
    const { signed, bits, max } = integerLimits(candidate);
    const signFits = /u/i.test(suffix) ? !signed : signed || digits.startsWith('0');
    return signFits && (bits === 64 || !/ll/i.test(suffix)) && value <= max;
  });
  return type
    ? { type, value }
    : refuse(`${code(digits)} is too large for an integer literal. Add \`.0\`.`);
}

function literal(text: string): CppNumber {
  if (/^(infinity|nan)$/i.test(text)) {
    if (text !== text.toUpperCase()) refuse(`C++ spells it ${code(text.toUpperCase())}.`);
    return { type: 'float', value: text === 'NAN' ? NaN : Infinity, onPaper: null };
  }
  const [, digits, suffix = ''] = /^(0x[\da-f]+|\d+)([ul]*)$/i.exec(text) ?? [];
  if (digits) return wholeLiteral(digits, suffix);
  if (/^\d+f$/i.test(text))
    refuse(`A \`float\` literal needs a point: ${code(`${text.slice(0, -1)}.0f`)}.`);
  const type = /f$/i.test(text) ? 'float' : 'double';
  const numeral = text.replace(/f$/i, '');
  const value = parseNumber(numeral, type) ?? refuse(`${code(text)} is not a C++ number.`);
  if (value === Infinity) refuse(`${code(text)} is too large for a ${code(type)} literal.`);
  return { type, value, onPaper: exactValue(numeral) };
}

function negate(number: CppNumber): CppNumber {
  if (isWhole(number)) return whole(number.type, -number.value);
  if (Number.isNaN(number.value)) refuse('Write `NAN` without a sign.');
  return { ...number, value: -number.value, onPaper: number.onPaper?.negate() ?? null };
}

/** The number as a variable of the format would hold it. */
export function convert(number: CppNumber, format: FloatFormat): number {
  return isWhole(number)
    ? new Rational(number.value).toNumber(format)
    : roundTo(number.value, format);
}

export const onPaper = (number: CppNumber): Rational | null =>
  isWhole(number) ? new Rational(number.value) : number.onPaper;

function applyToWholes(left: Whole, operator: string, right: Whole): Whole {
  const type = WHOLE_TYPES.findLast((each) => each === left.type || each === right.type) ?? 'int';
  const [a, b] = [whole(type, left.value).value, whole(type, right.value).value];
  if (operator !== '/')
    return whole(type, operator === '*' ? a * b : a + (operator === '+' ? b : -b));
  return b === 0n
    ? refuse('Dividing an integer by zero is undefined behaviour.')
    : whole(type, a / b);
}

const EXACT_METHODS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' } as const;
type Operator = keyof typeof EXACT_METHODS;

function apply(left: CppNumber, operator: Operator, right: CppNumber): CppNumber {
  if (isWhole(left) && isWhole(right)) return applyToWholes(left, operator, right);
  const type = left.type === 'double' || right.type === 'double' ? 'double' : 'float';
  const [a, b] = [convert(left, type), convert(right, type)];
  const value = roundTo({ '+': a + b, '-': a - b, '*': a * b, '/': a / b }[operator], type);
  if (Number.isNaN(value))
    refuse('That gives a NaN whose sign depends on the machine. Write `NAN` instead.');
  const [x, y] = [onPaper(left), onPaper(right)];
  const defined = x && y && !(operator === '/' && y.numerator === 0n);
  return { type, value, onPaper: defined ? x[EXACT_METHODS[operator]](y) : null };
}

/** Refuses a number that is written with a comma, as much of the world writes them. */
export function refuseCommas(text: string): void {
  if (!/\d,\d/.test(text)) return;
  // `1,000` may be either a thousand or one.
  if (/\d,\d{3}(?!\d)|,\d+[,.]|\.\d+,/.test(text))
    refuse('A C++ number has no commas. Write a thousand as `1000`, and a half as `0.5`.');
  const mended = code(text.trim().replace(/(\d),(?=\d)/g, '$1.'));
  refuse(`C++ writes decimals with a point, not a comma: ${mended}.`);
}

const dropsRemainder = (left: CppNumber, operator: Operator, right: CppNumber): boolean =>
  operator === '/' && isWhole(left) && isWhole(right) && left.value % right.value !== 0n;

/** Evaluates literals joined by `+ - * /` as C++ does. Refuses anything else. */
export function evaluate(text: string): CppNumber & { droppedRemainder: boolean } {
  refuseCommas(text);
  const matches = [...text.matchAll(LITERAL)];
  if (matches.at(-1)?.[3] !== '' || /\+\+|--/.test(text) || /0x[\da-f]*e[+-]/i.test(text)) {
    refuse('Write a number such as `0.1`, `1e-9`, `0.1f` or `0.1 + 0.2`.');
  }
  // `sum` and `term` wait for their right-hand sides, so that `*` and `/` bind first.
  let sum: [CppNumber, Operator] | undefined;
  let term: [CppNumber, Operator] | undefined;
  let droppedRemainder = false;
  for (const [, sign, digits = '', next] of matches) {
    let value = sign === '-' ? negate(literal(digits)) : literal(digits);
    if (term) {
      const right = value;
      value = apply(...term, right);
      droppedRemainder ||= dropsRemainder(...term, right);
    }
    term = next === '*' || next === '/' ? [value, next] : undefined;
    if (!term) sum = [sum ? apply(...sum, value) : value, next as Operator];
  }
  return sum ? { ...sum[0], droppedRemainder } : refuse('Write a number.');
}

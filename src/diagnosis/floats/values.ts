/** How the findings and the history view write floats. */
import { Precise } from '../../core/floats/precise.ts';
import { shortest } from '../../core/floats/shortest.ts';
import type { FloatType } from '../../core/values.ts';
import type { FloatHistory, FloatStep, OnPaper } from '../../runner/float-observations.ts';

/** Enough to tell any value from its neighbours. */
export const ALL_DIGITS = { float: 9, double: 17 };
/** As many as the type keeps of any decimal. */
export const KEPT_DIGITS = { float: 6, double: 15 };

export const valueOf = ({ steps }: FloatHistory): FloatStep => steps.at(-1) as FloatStep;
export const blamedIn = ({ steps }: FloatHistory): FloatStep | undefined =>
  steps.find(({ cause }) => cause);

export function storedText(stored: number, type: FloatType): string {
  if (!Number.isFinite(stored))
    return Number.isNaN(stored) ? 'NaN' : `${stored < 0 ? '-' : ''}infinity`;
  if (Object.is(stored, -0)) return '-0';
  const isWhole = Number.isInteger(stored) && Math.abs(stored) < 1e21;
  return isWhole ? String(BigInt(stored)) : new Precise(stored).toString(ALL_DIGITS[type]);
}

/** With an ellipsis if it has more digits than these. */
export function paperText(fields: OnPaper, digits: number): string {
  const paper = new Precise(...fields);
  const all = paper.toString(28);
  if (/^-?\d+$/.test(all) || paper.toString(digits) === all) return all;
  const [mantissa = '', exponent] = all.split('e');
  const start = mantissa.search(/[1-9]/);
  const point = mantissa.indexOf('.');
  const end = Math.max(point + 2, start + digits + Number(point > start));
  return `${mantissa.slice(0, end)}…${exponent ? `e${exponent}` : ''}`;
}

/** An operand, in as few digits as name it. */
function operandText(value: number, type: FloatType): string {
  if (!Number.isFinite(value) || (Number.isInteger(value) && Math.abs(value) < 1e21))
    return storedText(value, type);
  return shortest(value, Math.fround(value) === value ? type : 'double');
}

/** An operation with its operands, such as `0.1 + 0.2` or `sqrt(-1)`. */
export function operationText({ op, operands, type, text }: FloatStep): string | undefined {
  const [a, b] = operands.map((operand) => operandText(operand, type));
  if (a === undefined) return text;
  if (op === 'negate') return `-(${a})`;
  if (op === 'convert') return `${type}(${a})`;
  if (/^\w/.test(op)) return `${op}(${b === undefined ? a : `${a}, ${b}`})`;
  return `${a} ${op} ${b?.startsWith('-') ? `(${b})` : b}`;
}

export const significant = (text: string): string => text.replace(/e.*|\D/g, '').replace(/^0+/, '');

/** The power of ten of a numeral's first digit. */
export function exponentOf(text: string): number {
  const [mantissa = '', exponent = 0] = text
    .replace('-', (sign, at) => (at ? sign : ''))
    .split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return Number(exponent) + whole.length - 1 - Math.max(0, (whole + fraction).search(/[1-9]/));
}

/** How many of their first `most` significant digits two numerals share. */
export function matchingDigits(a: string, b: string, most: number): number {
  if (!(Number(a) * Math.sign(Number(b)) > 0) || exponentOf(a) !== exponentOf(b)) return 0;
  const [x = '', y = ''] = [a, b].map((text) => significant(text).padEnd(most, '0'));
  let count = 0;
  while (count < most && x[count] === y[count]) count++;
  return count;
}

/** How many significant digits of a stored value are right. Infinity if it is exact. */
export function rightDigits(stored: number, fields: OnPaper): number {
  const paper = new Precise(...fields);
  const { high, error } = new Precise(stored).subtract(paper);
  if (Math.abs(high) <= error) return Infinity;
  if (Math.abs(paper.high) <= paper.error) return 0;
  // A digit is right if the error is under half of its worth, so 0.999 has two right digits of 1.
  const first = Math.floor(Math.log10(Math.abs(stored || paper.high)));
  const close = Math.floor(first + 1 - Math.log10(2 * Math.abs(high)) - 1e-9);
  return Math.max(close, matchingDigits(new Precise(stored).toString(), paper.toString(), 30));
}

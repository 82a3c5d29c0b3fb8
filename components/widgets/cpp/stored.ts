import { parseNumber, type FloatFormat, type Rational } from '../../../src/core/index.ts';
import type { Reason } from '../parts/controls.tsx';
import { code } from '../parts/wording.ts';
import { convert, evaluate, exactValue, isWhole, onPaper } from './number.ts';

/** What a variable of some format holds after being given some text. */
export interface Stored {
  value: number;
  /** The value that the text means, with no rounding, if it is finite. */
  meant: Rational | null;
  /** An initializer that gives a `float` or `double` this value. */
  initializer: string;
  origin: 'decimal' | 'expression' | 'integer-division';
}

function literalFor(decimal: string, value: number, format: FloatFormat): string {
  if (!Number.isFinite(value))
    return (decimal.startsWith('-') ? '-' : '') + (Number.isNaN(value) ? 'NAN' : 'INFINITY');
  const completed = /x/i.test(decimal)
    ? decimal + (/p/i.test(decimal) ? '' : 'p0')
    : decimal + (/[.e]/i.test(decimal) ? '' : '.0');
  return completed + (format === 'float' ? 'f' : '');
}

export const explainIntegerDivision = ({ initializer }: Stored, format: FloatFormat): Reason => ({
  text: `${code(initializer)} divides integers, which drops any remainder before a ${format} is involved. Write one of them with \`.0\`.`,
  tone: 'warn',
});

/** A lone decimal is rounded straight to the format. Anything else follows the rules of C++. */
export function store(typed: string, format: FloatFormat): Stored {
  const suffix = format === 'float' ? /^([+-]?(?=.*[.e])[\d.]+(?:e[+-]?\d+)?)f$/i : undefined;
  const text = suffix?.exec(typed.trim())?.[1] ?? typed.trim();
  const value = parseNumber(text, format);
  if (value !== null) {
    return {
      value,
      meant: exactValue(text),
      initializer: literalFor(text, value, format),
      origin: 'decimal',
    };
  }
  const number = evaluate(text);
  const dividesIntegers = number.droppedRemainder || (isWhole(number) && text.includes('/'));
  const origin = dividesIntegers ? 'integer-division' : 'expression';
  return { value: convert(number, format), meant: onPaper(number), initializer: text, origin };
}

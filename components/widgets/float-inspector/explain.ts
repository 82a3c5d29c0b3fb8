import { FLOAT_FORMATS, numericLimits, shortest, type Rational } from '../../../src/core/index.ts';
import { mainOf, programOf } from '../cpp/program.ts';
import { explainIntegerDivision, type Stored } from '../cpp/stored.ts';
import type { Reason } from '../parts/controls.tsx';
import { roughly } from '../parts/digits.ts';
import { code } from '../parts/wording.ts';
import type { Inspected } from './model.ts';

const isBinaryFraction = ({ denominator }: Rational): boolean =>
  (denominator & (denominator - 1n)) === 0n;

function explainBits({ kind, significand, exponent, negative }: Inspected): string {
  const product = `${negative ? '-' : ''}${significand} × 2^${exponent}`;
  return {
    zero: 'With the exponent and fraction all zeros, the value is zero. It has a sign, but the two zeros compare equal.',
    subnormal: `An exponent of all zeros marks a subnormal: it has no hidden leading 1, so it keeps fewer digits. It is exactly ${product}.`,
    normal: `The exponent picks a power of two, and the fraction a place between that power and the next. This is exactly ${product}.`,
    infinite: 'An exponent of all ones with a fraction of zero means infinity.',
    nan: 'An exponent of all ones with any other fraction than zero means NaN, which equals nothing, not even itself.',
  }[kind];
}

function explainTyped(inspected: Inspected, typed: Stored): Reason {
  const { meant, origin } = typed;
  const { value, format, kind } = inspected;
  const text = code(inspected.text);
  const { digits, max, denormMin } = numericLimits(format);
  if (origin === 'integer-division') return explainIntegerDivision(typed, format);
  if (origin === 'decimal' && kind === 'infinite' && !/inf/i.test(text)) {
    return {
      text: `${text} is past the largest ${format}, about ${roughly(max)}, so it rounds to infinity.`,
      tone: 'warn',
    };
  }
  if (origin === 'decimal' && kind === 'zero' && meant?.numerator !== 0n) {
    return {
      text: `${text} is too far below the smallest ${format} above zero, about ${roughly(denormMin)}, so it rounds to zero.`,
      tone: 'warn',
    };
  }
  if (!meant || !Number.isFinite(value) || kind === 'zero') return { text: explainBits(inspected) };
  if (meant.equals(value)) {
    return {
      text: `${text} is stored exactly: it is a whole number times a power of two, and fits in the ${digits} significant bits of a ${format}.`,
      tone: 'good',
    };
  }
  const direction = meant.compare(value) < 0 ? 'above' : 'below';
  if (origin === 'expression') {
    return {
      text: `C++ rounds each literal and each result to its own type, so this ${format} ends up ${direction} the answer on paper.`,
    };
  }
  const room =
    kind === 'subnormal' ? `a subnormal ${format} has` : `the ${digits} that a ${format} has`;
  const cause = isBinaryFraction(meant)
    ? `needs more significant bits than ${room}`
    : 'never ends in binary, as 1/3 never ends in decimal';
  return {
    text: `${text} ${cause}. The nearest ${format} is stored instead, and it lies ${direction}.`,
  };
}

export function explain(inspected: Inspected): Reason {
  return inspected.typed
    ? explainTyped(inspected, inspected.typed)
    : { text: explainBits(inspected) };
}

function declaration({ format, bits, value, typed, kind, negative }: Inspected): string[] {
  if (format === 'half' || format === 'bfloat16') {
    const special = (negative ? '-' : '') + (kind === 'nan' ? 'NAN' : 'INFINITY');
    const exact = Number.isFinite(value) ? shortest(value).replace(/^-?\d+$/, '$&.0') : special;
    return [
      `// C++20 has no ${format} type, but a double holds this value exactly.`,
      `const double x = ${exact};`,
    ];
  }
  const pattern = `std::uint${FLOAT_FORMATS[format].bits}_t{0x${bits.toString(16)}}`;
  return [`const ${format} x = ${typed?.initializer ?? `std::bit_cast<${format}>(${pattern})`};`];
}

export function program(inspected: Inspected): string {
  const lines = declaration(inspected);
  const { maxDigits10 } = numericLimits(inspected.format);
  const uses = (pattern: RegExp, headers: string[]): string[] =>
    pattern.test(lines.join()) ? headers : [];
  return programOf(
    [
      'iomanip',
      'iostream',
      ...uses(/bit_cast/, ['bit', 'cstdint']),
      ...uses(/INFINITY|NAN/, ['cmath']),
    ],
    mainOf([
      ...lines,
      `std::cout << x << '\\n';`,
      `std::cout << std::setprecision(${maxDigits10}) << x << '\\n';`,
      '// No double has more significant digits than this.',
      `std::cout << std::setprecision(767) << x << '\\n';`,
      `std::cout << std::hexfloat << x << '\\n';`,
    ]),
  );
}

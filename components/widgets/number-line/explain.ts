import { exactFraction, signbit, ulp, ulpDistance } from '../../../src/core/index.ts';
import { mainOf, programOf } from '../cpp/program.ts';
import { explainIntegerDivision } from '../cpp/stored.ts';
import type { Reason } from '../parts/controls.tsx';
import { roughly, roughlyExact } from '../parts/digits.ts';
import { code, plural } from '../parts/wording.ts';
import { printedText, type Comparison, type Line, type Rounding } from './model.ts';

function explainSpacing({ text, format, stored, meant }: Line): Reason {
  const gap = `Here the gap between ${format}s is about ${roughly(ulp(stored.value, format))}`;
  const error = exactFraction(stored.value).subtract(meant);
  if (error.numerator === 0n)
    return { text: `${gap}, and ${code(text)} is exactly one of them.`, tone: 'good' };
  const which =
    stored.origin === 'decimal' ? 'The nearest one is stored' : 'The stored result is one of them';
  return {
    text: `${gap}. ${which}, about ${roughlyExact(error.abs())} ${error.numerator < 0n ? 'below' : 'above'} ${code(text)}.`,
  };
}

function explainRounding({ text, format, stored, meant }: Line, rounding: Rounding): Reason {
  const { unit, printed } = rounding;
  const shown = code(printedText(printed, rounding, signbit(stored.value)));
  const units = exactFraction(stored.value).divide(unit);
  if (units.denominator === 2n) {
    return {
      text: `The stored ${format} is exactly halfway between two results. A tie goes to the even digit, so it prints ${shown}.`,
      tone: 'warn',
    };
  }
  if (meant.divide(unit).denominator === 2n) {
    const side = meant.compare(stored.value) > 0 ? 'below' : 'above';
    return {
      text: `${code(text)} looks like a tie, but the stored ${format} lies just ${side} it. Printing rounds what is stored, so it gives ${shown}.`,
      tone: 'warn',
    };
  }
  if (meant.divide(unit).round() !== printed) {
    return {
      text: `This many decimals are finer than the error in the stored ${format}, so the error shows: ${shown}.`,
      tone: 'warn',
    };
  }
  return {
    text: `${code(text)} and the stored ${format} both round to ${shown}, so at this precision you see no difference.`,
    tone: 'good',
  };
}

function explainComparison({ format, stored }: Line, { other, accepts }: Comparison): Reason {
  const steps = ulpDistance(stored.value, other.value, format);
  if (steps === 0n)
    return {
      text: `\`a\` and \`b\` are the same ${format}, so \`a == b\` is true and any tolerance accepts them.`,
      tone: 'good',
    };
  const distance = roughlyExact(exactFraction(stored.value).subtract(other.value).abs());
  const apart = `\`a\` and \`b\` are ${plural(steps, 'step')} apart, about ${distance}, so \`a == b\` is false.`;
  return accepts(other.value)
    ? { text: `${apart} That is within the tolerance, so they count as close.`, tone: 'good' }
    : { text: `${apart} That is more than the tolerance allows.`, tone: 'warn' };
}

export function explain(line: Line): Reason {
  const typed = [line.stored, line.comparison?.other, line.comparison?.tolerance];
  const divided = typed.find((each) => each?.origin === 'integer-division');
  if (divided) return explainIntegerDivision(divided, line.format);
  if (line.rounding) return explainRounding(line, line.rounding);
  return line.comparison ? explainComparison(line, line.comparison) : explainSpacing(line);
}

function closeness({ measure, tolerance }: Comparison): string[] {
  if (measure === 'ulps') {
    return [
      `auto reach = a;`,
      `for (int i = 0; i < ${tolerance.value} && reach != b; ++i)`,
      '  reach = std::nextafter(reach, b);',
      'const bool close = reach == b;',
    ];
  }
  const scale = measure === 'relative' ? ' * std::max(std::abs(a), std::abs(b))' : '';
  return [`const bool close = std::abs(a - b) <= tolerance${scale};`];
}

export function program({ format, stored, rounding, comparison }: Line): string {
  const declare = (name: string, initializer: string): string =>
    `const ${format} ${name} = ${initializer};`;
  if (comparison) {
    return programOf(
      ['algorithm', 'cmath', 'iostream'],
      mainOf([
        declare('a', stored.initializer),
        declare('b', comparison.other.initializer),
        ...(comparison.measure === 'ulps'
          ? []
          : [declare('tolerance', comparison.tolerance.initializer)]),
        ...closeness(comparison),
        `std::cout << std::boolalpha << "equal: " << (a == b) << "\\nclose: " << close << '\\n';`,
      ]),
    );
  }
  const body = rounding
    ? [`std::cout << std::fixed << std::setprecision(${rounding.decimals}) << x << '\\n';`]
    : [
        `const ${format} far = INFINITY;`,
        `std::cout << std::setprecision(25) << std::nextafter(x, -far) << '\\n'`,
        `          << x << '\\n' << std::nextafter(x, far) << '\\n';`,
      ];
  return programOf(
    ['cmath', 'iomanip', 'iostream'],
    mainOf([declare('x', stored.initializer), ...body]),
  );
}

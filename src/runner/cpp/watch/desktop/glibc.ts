/** What `<cmath>` gives under g++ on x86-64 Linux, as measured. glibc.test.ts measures it again. */
import { fromBits, toBits } from '../../../../core/floats/bits.ts';
import * as math from '../../../../core/floats/precise-math.ts';
import { Precise } from '../../../../core/floats/precise.ts';
import type { FloatType } from '../../../../core/values.ts';
import type { UnportableSite } from '../../instrument/plan.ts';

/** There these give the nearest value, and here they sometimes do not. */
export const NEAREST: Record<FloatType, string[]> = {
  double: ['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'hypot'],
  float: ['hypot'],
};

/** For 1, 3, 5 and so on: whether `cbrt` of its cube is a step low, exact or a step high. Doubling a root keeps that. */
export const ROOTS_OF_ODD_CUBES =
  '0+00+00-+0++0-+00+-000+00+0000000-+-++00+0++++000+00+00000--000+00000-000000000+-+0+00+0+00+++0-00+000-0+00000-0-0-0++--00+000-0';
/** The same for `tgamma` of 1, 2, 3 and so on. */
export const FACTORIALS = { double: '000000000000-+-0+', float: '00++0+000+0+' };

/** The processor makes a negative NaN, but these functions return one of their own. */
export const makesNegativeNan = (name = ''): boolean => !/^(asin|acos|log10|tgamma)$/.test(name);

/** The value that many steps further from zero. */
export const stepped = (value: number, type: FloatType, steps: number): number =>
  fromBits(toBits(value, type) + BigInt(steps), type);

function nearest({ name = '', type }: UnportableSite, args: number[], here: number): number {
  const functions = math as unknown as Record<string, (...operands: Precise[]) => Precise>;
  const exact = functions[name]?.(...args.map((arg) => new Precise(arg)));
  if (!exact?.isKnown) return here;
  const best = type === 'float' ? Math.fround(exact.high) : exact.high;
  const distance = (value: number): number => Math.abs(value - exact.high - exact.low);
  return distance(best) + 2 * exact.error < distance(here) ? best : here;
}

const marked = (here: number, type: FloatType, mark: string | undefined): number | undefined =>
  mark === undefined ? undefined : stepped(here, type, '-0+'.indexOf(mark) - 1);

function cubeRoot(type: FloatType, cube: number, here: number): number | undefined {
  let odd = Math.abs(here);
  while (odd % 1 !== 0) odd *= 2;
  while (odd % 2 === 0) odd /= 2;
  const step = ROOTS_OF_ODD_CUBES[(odd - 1) / 2];
  if (!step || here * here * here !== cube) return undefined;
  return type === 'float' ? here : marked(here, type, step);
}

/**
 * Undefined for `cbrt` and `tgamma`, most of whose results differ, to either side. Any other function
 * that is not named here agrees so often that it counts as the same.
 */
export function resultOnLinux(
  site: UnportableSite,
  args: number[],
  here: number,
): number | undefined {
  const { name = '', type, isFolded } = site;
  const [x = 0] = args;
  if (here === 0 || !Number.isFinite(here)) return here;
  // The compiler works out a call with constant arguments itself, to the nearest value.
  if (isFolded || NEAREST[type].includes(name)) return nearest(site, args, here);
  if (name === 'cbrt') return cubeRoot(type, x, here);
  return name === 'tgamma' ? marked(here, type, FACTORIALS[type][x - 1]) : here;
}

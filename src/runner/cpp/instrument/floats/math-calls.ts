import { libraryCallee } from '../symbols.ts';

const FUNCTIONS =
  `sqrt cbrt hypot pow exp exp2 expm1 log log2 log10 log1p sin cos tan asin acos atan
  atan2 sinh cosh tanh asinh acosh atanh erf erfc tgamma lgamma floor ceil trunc round rint fmod
  remainder fma fabs fmax fmin fdim ldexp lerp copysign modf lround lrint isnan`.split(/\s+/);

const ALIASES: Record<string, string> = {
  abs: 'fabs',
  maxnum: 'fmax',
  minnum: 'fmin',
  nearbyint: 'rint',
  scalbn: 'ldexp',
  llround: 'lround',
  llrint: 'lrint',
  // For our ends, each of these says that the program expects values that are not finite.
  is: 'isnan',
  isinf: 'isnan',
  isfinite: 'isnan',
  isnormal: 'isnan',
  fpclassify: 'isnan',
};

const known = (name: string): string | undefined =>
  Object.hasOwn(ALIASES, name) ? ALIASES[name] : FUNCTIONS.find((each) => each === name);

/** The function of `<cmath>` that a symbol stands for, be it LLVM's, C's or an overload of C++. */
export function mathFunctionOf(symbol: string): string | undefined {
  if (symbol.startsWith('llvm.')) return known(symbol.split('.')[1] ?? '');
  const { owner = '__math', name = '' } = libraryCallee(symbol) ?? {};
  return owner === '__math' ? (known(name) ?? known(name.replace(/f$/, ''))) : undefined;
}

/** Whether such an overload takes that argument as an unsigned integer. LLVM's types do not tell. */
export const takesUnsigned = (symbol: string, index: number): boolean =>
  /[hjmty]/.test(/B\d+[a-z]+\d+I([a-z]+)/.exec(symbol)?.[1]?.charAt(index) ?? '');

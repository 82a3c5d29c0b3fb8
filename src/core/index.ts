export { fromBytes, toBytes, type Bytes } from './bytes.ts';
export { DEFAULT_LIBRARY, LIBRARIES, type Library, type LibraryOption } from './library.ts';
export { CORE_LIMITS } from './limits.ts';
export {
  VALUE_TYPES,
  integerLimits,
  toValue,
  type CharType,
  type FloatType,
  type IntegerLimits,
  type IntegerType,
  type Literal,
  type Value,
  type ValueOf,
  type ValueType,
} from './values.ts';

export {
  decodeBits,
  decompose,
  fromBits,
  roundTo,
  signbit,
  toBits,
  type FloatKind,
  type FloatParts,
} from './floats/bits.ts';
export { exactDecimal } from './floats/digits.ts';
export {
  FLOAT_FORMATS,
  numericLimits,
  type FloatFormat,
  type FloatLayout,
  type NumericLimits,
} from './floats/formats.ts';
export { Money } from './floats/money.ts';
export { nextDown, nextUp, nextafter, ulp, ulpDistance } from './floats/neighbours.ts';
export { parseNumber } from './floats/parse.ts';
export { Precise } from './floats/precise.ts';
export * as preciseMath from './floats/precise-math.ts';
export {
  Rational,
  exactFraction,
  roundingError,
  type RationalLike,
  type RoundingMode,
} from './floats/rational.ts';
export { shortest } from './floats/shortest.ts';
export {
  exactSum,
  kahanSum,
  naiveSum,
  neumaierSum,
  runningSum,
  type RunningSum,
  type SumMethod,
} from './floats/sums.ts';

export type * from './streams/types.ts';
export { FLAGS, FLAG_FIELDS } from './streams/flags.ts';
export { isInputOperation, isOutputOperation } from './streams/direction.ts';
export { initialState, runOperations } from './streams/run.ts';
export { toCppLiteral } from './cpp/literals.ts';
export { toCppProgram } from './cpp/program.ts';
export { toCppStatement } from './cpp/statements.ts';

export type { Ios, StreamOptions } from './streams/ios.ts';
export {
  EOF,
  IStringStream,
  getline,
  type Extractable,
  type IStringStream as IStream,
} from './streams/istringstream.ts';
export { OStringStream, type Insertable, type OStream } from './streams/ostringstream.ts';
export { StringStream } from './streams/stringstream.ts';
export * from './streams/manipulators.ts';
export {
  bool,
  char,
  double,
  float,
  int,
  long,
  longLong,
  short,
  signedChar,
  string,
  unsigned,
  unsignedChar,
  unsignedLong,
  unsignedLongLong,
  unsignedShort,
  variable,
  type Argument,
  type Variable,
} from './variables.ts';

export { FormatError, format } from './convert/format.ts';
export { fromChars, type FromCharsOptions, type FromCharsResult } from './convert/from-chars.ts';
export { sprintf } from './convert/printf.ts';
export * from './convert/sto.ts';
export {
  toChars,
  toString,
  type CharsFormat,
  type ToCharsOptions,
  type ToStringOptions,
} from './convert/to-chars.ts';
export * from './files.ts';

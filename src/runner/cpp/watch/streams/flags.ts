import type { Observation } from '../../../stream-events.ts';
import type { Directory } from '../../wasi/index.ts';

const TRACE_OBJECT = 'lib/trace.o';

/** `>>` and `<<` for the arithmetic types. */
const NUMBER_OPERATION = /(rsER|lsE)[a-z]$/;

export const traceCompileFlags = (observation: Observation | undefined): string[] =>
  observation === 'everything' ? ['-debug-info-kind=line-tables-only', '-dwarf-version=4'] : [];

export function traceLinkFlags(observation: Observation | undefined, sysroot: Directory): string[] {
  if (!observation) return ['--strip-all'];
  const object = new TextDecoder('latin1').decode(sysroot.read(TRACE_OBJECT));
  const symbols = [...object.matchAll(/__wrap_(\w+)/g)].map(([, symbol = '']) => symbol);
  const wanted = symbols.filter(
    (symbol) => observation === 'everything' || NUMBER_OPERATION.test(symbol),
  );
  const strip = observation === 'everything' ? [] : ['--strip-all'];
  return [...strip, `/usr/${TRACE_OBJECT}`, ...wanted.map((symbol) => `--wrap=${symbol}`)];
}

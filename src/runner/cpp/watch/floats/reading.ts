import { Precise } from '../../../../core/floats/precise.ts';
import type { FloatType } from '../../../../core/values.ts';
import { FORMAT_AT, scannedItems } from '../library/formats.ts';
import { FILE, stringText, wordAt } from '../library/layout.ts';
import type { Modeller } from '../library/model.ts';
import type { WatchedRun } from '../run.ts';
import type { StdioRecorder } from '../streams/stdio.ts';
import type { StreamRecorder } from '../streams/recorder.ts';
import { meanTheSame, readShadow } from './numerals.ts';
import { FLAG, Shadow } from './shadow.ts';
import type { Shadows } from './shadows.ts';

const TYPE_OF_SIZE: Partial<Record<number, FloatType>> = { 4: 'float', 8: 'double' };
/** How much text is searched for the numeral. */
const NEARBY_BYTES = 200;

export const floatAt = (
  { memory: { view } }: WatchedRun,
  address: number,
  type: FloatType,
): number | undefined =>
  address >>> 0 > view.byteLength - 8
    ? undefined
    : type === 'float'
      ? view.getFloat32(address, true)
      : view.getFloat64(address, true);

export const typeOfSize = (bytes: number | undefined): FloatType | undefined =>
  TYPE_OF_SIZE[bytes ?? 0];

export interface TextSources {
  streams: StreamRecorder;
  stdio: StdioRecorder;
  /** The latest floats that the program has itself written to a string or a file. */
  saved: Shadow[];
}

/** Gives a float that the library reads from text the meaning of its numeral. */
export function readingModeller(
  run: WatchedRun,
  shadows: Shadows,
  { streams, stdio, saved }: TextSources,
): Modeller {
  const { memory } = run;
  const textFrom = (start: number, end = start + NEARBY_BYTES): string =>
    memory.text(start, Math.max(0, Math.min(end - start, NEARBY_BYTES))).split('\0')[0] ?? '';

  function read(type: FloatType, stored: number, text: string): Shadow {
    const shadow = readShadow(type, run.place, stored, text);
    // A test of a round trip asks about the stored values.
    const isBack = saved.some(
      (each) =>
        each.stored !== stored &&
        Math.abs(each.stored - stored) <= 2 * (each.off + shadow.off) &&
        meanTheSame(each, shadow),
    );
    return isBack ? shadow.restart(FLAG.unsure) : shadow;
  }

  function readInto(address: number, type: FloatType | undefined, text: string): void {
    const stored = type && run.checking ? floatAt(run, address, type) : undefined;
    if (type && stored !== undefined) shadows.memory.store(address, type, read(type, stored, text));
  }

  /** A failed read may leave the variable as it was. */
  const isUnchanged = (address: number, type: FloatType): boolean =>
    shadows.memory.peek(address)?.stored === floatAt(run, address, type);

  let wasReported = false;
  streams.onFloatRead = (address, type, text) => {
    wasReported = true;
    if (/\d/.test(text)) readInto(address, type, text);
  };

  return ({ parameters }, { owner = '', name, symbol }) => {
    if (name === 'rs' && /^_ZNSt3__213basic_istream.*rsER[fd]$/.test(symbol)) {
      const type = symbol.endsWith('f') ? 'float' : 'double';
      // The streams stop reporting once the trace is full.
      return {
        before: () => void (wasReported = false),
        after([, target]) {
          if (!wasReported && !isUnchanged(target, type)) readInto(target, type, '');
        },
      };
    }
    if (name === 'from_chars' && /from_chars\w*R[fd]/.test(symbol))
      return {
        after: ([first, last, target]) =>
          readInto(target, typeOfSize(parameters[2]?.bytes), textFrom(first, last)),
      };
    if (/^(sto[fd]|strto[fd]|atof)$/.test(name)) {
      return {
        after([source]) {
          const text = name.startsWith('sto')
            ? stringText(memory, source, NEARBY_BYTES)
            : textFrom(source);
          shadows.interpret = ({ type }, stored) => read(type, stored, text);
        },
      };
    }
    if (/^[fs]?scanf$/.test(symbol)) {
      const at = FORMAT_AT[symbol] ?? 0;
      return {
        after(args, count) {
          const items = scannedItems(memory.cString(args[at] ?? 0)).slice(0, Math.max(0, count));
          items.forEach(({ letter, bytes }, index) => {
            if (!/[aefg]/i.test(letter)) return;
            const file = symbol === 'scanf' ? stdio.stdin : args[0];
            const end = wordAt(memory, file + FILE.readNext);
            const text =
              symbol === 'sscanf'
                ? textFrom(args[0])
                : memory.text(Math.max(0, end - NEARBY_BYTES), NEARBY_BYTES);
            readInto(args[at + 1 + index] ?? 0, typeOfSize(bytes), text);
          });
        },
      };
    }
    if (
      /^(assign|fill|fill_n|resize|iota|memset|calloc)$/.test(name) ||
      (owner === 'vector' && /^(C[12]|aS)$/.test(name))
    )
      return { before: () => shadows.memory.refilling() };
    // These give values that mean just what they are.
    if (owner === 'numeric_limits' || owner.endsWith('_distribution')) {
      return {
        after() {
          shadows.interpret = (site, stored) =>
            new Shadow(
              { ...site, op: 'constant' },
              site.place,
              stored,
              new Precise(stored),
            ).restart(Number.isFinite(stored) ? 0 : FLAG.unsure);
        },
      };
    }
    return undefined;
  };
}

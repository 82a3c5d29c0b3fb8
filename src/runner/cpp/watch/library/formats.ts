import type { MemoryChecks } from '../memory/checks.ts';
import { partsAt } from '../memory/subject.ts';
import type { WatchedRun } from '../run.ts';
import type { CStrings } from './c-strings.ts';
import type { Modeller } from './model.ts';

/** The index of the format among the arguments. */
export const FORMAT_AT: Record<string, number> = {
  printf: 0,
  fprintf: 1,
  sprintf: 1,
  snprintf: 2,
  scanf: 0,
  fscanf: 1,
  sscanf: 1,
};

export const PRINTED = /%%|%[-+ #0']*(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hljztL])?([a-zA-Z])/g;
const SCANNED = /%%|%(\*?)(\d*)(hh|ll|[hljztL])?([a-zA-Z]|\[\^?\]?[^\]]*\])/g;

const isFloating = (letter: string): boolean => /^[aefg]$/i.test(letter);

/** As LLVM passes it. */
function printedType(length: string, letter: string): string {
  if (isFloating(letter)) return length === 'L' ? 'fp128' : 'double';
  if (/[snp]/.test(letter)) return 'ptr';
  return length === 'll' || length === 'j' ? 'i64' : 'i32';
}

const PASSED: Record<string, string> = {
  i32: 'an `int`',
  i64: 'a `long long`',
  double: 'a `double`',
  fp128: 'a `long double`',
  ptr: 'a pointer or an object',
};

const INTEGER_BYTES: Record<string, number> = { hh: 1, h: 2, ll: 8, j: 8 };
const FLOATING_BYTES: Record<string, number> = { l: 8, L: 16 };

export interface ScannedItem {
  conversion: string;
  letter: string;
  /** 0 for text, whose length the input decides. */
  bytes: number;
}

/** The conversions of a `scanf` format that store something. */
export function scannedItems(format: string): ScannedItem[] {
  return [...format.matchAll(SCANNED)].flatMap(
    ([conversion, skips, width, length = '', letter]) => {
      if (!letter || skips) return [];
      const size = (isFloating(letter) ? FLOATING_BYTES : INTEGER_BYTES)[length] ?? 4;
      const bytes = letter === 'c' ? Number(width || 1) : /^[s[]/.test(letter) ? 0 : size;
      return { conversion, letter, bytes };
    },
  );
}

/** The arguments of `printf` and `scanf`, which nothing but the format describes. */
export const formatChecks =
  (run: WatchedRun, checks: MemoryChecks, text: CStrings): Modeller =>
  ({ parameters }, { symbol: via }) => {
    const at = FORMAT_AT[via];
    if (typeof at !== 'number') return undefined;
    const mismatch = (conversion: string, given?: string): void =>
      run.fail({ kind: 'format', via, conversion, given });

    function checkPrinted(format: string, args: number[]): void {
      let next = (at as number) + 1;
      for (const [conversion, width, precision, length = '', letter] of format.matchAll(PRINTED)) {
        if (!letter || letter === 'm') continue;
        next += Number(width === '*') + Number(precision === '*');
        const [wanted, given] = [printedType(length, letter), parameters[next]?.type];
        const address = args[next++] ?? 0;
        // An address printed as an integer, or the reverse, has the right size here.
        const isNear = /[^sn]/.test(letter) && [wanted, given].sort().join() === 'i32,ptr';
        // `int64_t` is `long` on a desktop.
        const isRightThere = length === 'l' && given === 'i64';
        if (given !== wanted && !isNear && !isRightThere)
          return mismatch(conversion, given && PASSED[given]);
        if (letter === 's' && !length && precision === undefined) text.read(address);
      }
    }

    function checkScanned(format: string, args: number[]): void {
      scannedItems(format).forEach(({ conversion, letter, bytes }, index) => {
        const position = (at as number) + 1 + index;
        const [given, address = 0] = [parameters[position]?.type, args[position]];
        if (given !== 'ptr') return mismatch(conversion, given && `${PASSED[given]} without \`&\``);
        const block = checks.reach(address, 1, true);
        const { type } = (block && partsAt(block, address).at(-1)) ?? {};
        const isText = bytes === 0 || letter === 'c';
        const fits =
          type?.kind !== 'number' ||
          (isText
            ? type.bytes === 1
            : (type.bytes === bytes || (/l[diux]/.test(conversion) && type.bytes === 8)) &&
              /float|double/.test(type.name) === isFloating(letter));
        const isString = type?.name.startsWith('basic_string<');
        if (type && (!fits || isString))
          mismatch(conversion, `the address of a \`${isString ? 'std::string' : type.name}\``);
        else checks.reach(address, bytes, true);
      });
    }

    return {
      before(args) {
        if (!run.checking) return;
        text.read(args[at] as number);
        const format = run.memory.cString(args[at] as number);
        if (via === 'sscanf') text.read(args[0]);
        // Numbered arguments are not standard.
        if (!/%\d+\$/.test(format))
          (via.endsWith('scanf') ? checkScanned : checkPrinted)(format, args);
      },
      after(args, result) {
        if (!run.checking || result <= 0) return;
        if (via === 'sprintf') text.write(args[0], result + 1);
        if (via === 'snprintf' && args[1]) text.write(args[0], Math.min(result + 1, args[1] >>> 0));
        if (!via.endsWith('scanf')) return;
        const stored = scannedItems(run.memory.cString(args[at] as number)).slice(0, result);
        stored.forEach(({ bytes }, index) => bytes || text.written(args[at + 1 + index] ?? 0));
      },
    };
  };

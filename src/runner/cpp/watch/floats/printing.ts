import { signedText } from '../../../../core/floats/digits.ts';
import { decimalText } from '../../../../core/floats/print.ts';
import { shortest } from '../../../../core/floats/shortest.ts';
import type { PrintStyle } from '../../../float-observations.ts';
import { FLOAT_LIMITS } from '../../../limits.ts';
import type { Call, Callee } from '../../instrument/plan.ts';
import { FORMAT_AT } from '../library/formats.ts';
import { IOS, iosOf, wordAt } from '../library/layout.ts';
import type { Arguments, Modeller } from '../library/model.ts';
import type { WatchedRun } from '../run.ts';
import type { Decisions } from './decisions.ts';
import { historyOf } from './history.ts';
import { floatAt, typeOfSize, type TextSources } from './reading.ts';
import { FLAG, type Shadow } from './shadow.ts';
import type { Shadows } from './shadows.ts';
import { formatStyles, printfStyles, streamStyle, toCharsStyle } from './styles.ts';

type Shown = [Shadow | undefined, PrintStyle][];

/** As in `ostringstream() << x`. */
const INTO_TEMPORARY = /^_ZNSt3__2lsB\w+stream\w+E[fd]Tn/;
const MOST_SAVED = 64;
const MOST_PRECISION = 400;
const LONGEST_FORMAT = 4096;

/** Roughly, how many units of its last digit a number is off by. What is no proper number is worst. */
function badness(
  { stored, off, cause, paper }: Shadow,
  { notation, precision }: PrintStyle,
): number {
  const size = Math.max(Math.abs(stored), Math.abs(paper.high));
  const unit = 10 ** -precision * (notation === 'fixed' ? 1 : size);
  if (cause === 'born' || cause === 'by-zero') return Infinity;
  return Object.is(stored, -0) || (stored < 0 && -stored < unit / 2) ? 1e9 : off / unit;
}

/** Reports the floats that are turned into text: the first ones all, later ones if they look wrong. */
export function printingModeller(
  run: WatchedRun,
  shadows: Shadows,
  decisions: Decisions,
  { stdio, saved }: TextSources,
): Modeller {
  const { memory } = run;
  let count = 0;

  function formatted(call: Call, at: number, args: Arguments): Shown {
    const view = args[at] ?? 0;
    const format = memory.text(
      wordAt(memory, view),
      Math.min(wordAt(memory, view + 4), LONGEST_FORMAT),
    );
    const integerAt = (index: number): number => wordAt(memory, args[at + 1 + index] ?? 0);
    return formatStyles(format, integerAt).map(([index, style]) => [
      referred(call, args, at + 1 + index),
      style,
    ]);
  }

  /** The bits of an integer, taken for a float, are those of no float that the program has made. */
  function referred({ parameters }: Call, args: Arguments, index: number): Shadow | undefined {
    const [address = 0, type] = [args[index], typeOfSize(parameters[index]?.bytes)];
    const stored = type && floatAt(run, address, type);
    return type && stored !== undefined
      ? shadows.memory.recognize(address, type, stored)
      : undefined;
  }

  function styleOf(stream: number): PrintStyle {
    const ios = iosOf(memory, stream);
    return streamStyle(wordAt(memory, ios + IOS.flags), wordAt(memory, ios + IOS.precision) | 0);
  }

  function readerOf(
    call: Call,
    { owner, name, symbol }: Callee,
  ): ((args: Arguments) => Shown) | undefined {
    const first = (style: PrintStyle): Shown => [[shadows.passed[0], style]];
    if (!owner && /^(format(_to(_n)?)?|print(ln)?)$/.test(name) && symbol !== name) {
      const hasTarget = name.startsWith('print') && /_IO_FILE|basic_ostream/.test(symbol);
      const at = name === 'format_to_n' ? 2 : Number(name === 'format_to' || hasTarget);
      return /NS_6localeE/.test(symbol) ? undefined : (args) => formatted(call, at, args);
    }
    if (INTO_TEMPORARY.test(symbol)) return (args) => [[referred(call, args, 1), styleOf(args[0])]];
    if (!call.parameters.some(({ type }) => type === 'float' || type === 'double'))
      return undefined;
    if (name === 'to_string') return () => first({ notation: 'fixed', precision: 6 });
    if (name === 'to_chars')
      return (args) =>
        first(toCharsStyle(args[3], call.parameters[4]?.type === 'i32' ? args[4] : undefined));
    if (name === 'ls' && owner === 'basic_ostream') return ([stream]) => first(styleOf(stream));
    const at = symbol.endsWith('printf') ? FORMAT_AT[symbol] : undefined;
    if (at === undefined) return undefined;
    return (args) =>
      printfStyles(memory.cString(args[at] ?? 0), args.slice(at + 1)).map((style, index) => [
        shadows.passed[index],
        style,
      ]);
  }

  function report(shadow: Shadow, style: PrintStyle, from: number): void {
    const { stored, site, flags, blamed } = shadow;
    const { notation, precision } = style;
    if (notation === 'hex' || precision > MOST_PRECISION) return;
    run.note({
      kind: 'float-printed',
      text:
        notation === 'shortest'
          ? shortest(stored, site.type)
          : signedText(stored, (size) => decimalText(size, { ...style, notation })),
      style,
      from,
      history: historyOf(shadow),
      narrowest: flags & FLAG.narrow ? 'float' : 'double',
      isCareful: shadow.isCareful || (!!blamed && decisions.expected.has(blamed.site)),
    });
  }

  return (call, callee) => {
    const read = readerOf(call, callee);
    if (!read) return undefined;
    let shown: Shown = [];
    let [from, worst] = [0, 0.1];
    return {
      before(args) {
        shown = run.checking ? read(args) : [];
        from = stdio.printedBytes;
        for (const [shadow, style] of shown) {
          if (!shadow) continue;
          const isWorse = badness(shadow, style) > 2 * worst;
          if (isWorse) worst = badness(shadow, style);
          if (count++ < FLOAT_LIMITS.histories || isWorse) report(shadow, style, from);
        }
      },
      after() {
        if (stdio.printedBytes > from) return;
        for (const [shadow] of shown) if (shadow && saved.push(shadow) > MOST_SAVED) saved.shift();
      },
    };
  };
}

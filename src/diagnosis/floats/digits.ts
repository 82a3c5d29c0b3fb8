import { Precise } from '../../core/floats/precise.ts';
import { Rational } from '../../core/floats/rational.ts';
import type { PrintedFloat } from '../../runner/float-observations.ts';
import { exponentOf, matchingDigits, significant, valueOf } from './values.ts';

/** How a printed number compares with its value on paper. */
export interface Digits {
  /** How many significant digits were asked for or shown, and how many of them are right. */
  shown: number;
  right: number;
  /** How many can be seen to be right, which is none in 0.999 for 1. */
  matching: number;
  /** What would be printed on paper. */
  meant: string;
  /** The error, in units of the last digit. */
  units: number;
  /** Whether the value on paper ends within the digits shown, or just half a unit after them. */
  isExact: boolean;
  isTie: boolean;
}

/** Absent if the text is what it would be on paper, or if that is not known well enough. */
export function wrongDigits({ text, style, history }: PrintedFloat): Digits | undefined {
  const { stored, paper: fields } = valueOf(history);
  if (!fields || !Number.isFinite(stored)) return undefined;
  const paper = new Precise(...fields);
  const off = Math.abs(new Precise(stored).subtract(paper).high);
  if (!(paper.error * 2 ** 10 < off)) return undefined;

  const { notation, precision } = style;
  const asked =
    notation === 'shortest'
      ? significant(text).length || 1
      : Math.max(1, precision + Number(notation === 'scientific'));
  const first = exponentOf(Number(text) === 0 ? paper.toString(17) : text);
  const places = notation === 'fixed' ? precision : asked - 1 - first;
  const scale = Rational.from(`1e${places}`);
  const scaled = Precise.from(paper.toRational().multiply(scale)).widen(paper.error * 10 ** places);
  const units = off * 10 ** places;
  if (!scaled.isKnown) return undefined;
  const half = new Precise(0.5);
  const nearest = scaled.abs().add(half).floor();
  const printed = Precise.from(Rational.from(text).multiply(scale));
  if (printed.compare(paper.high < 0 ? nearest.negate() : nearest) === 0) return undefined;

  const isZero = paper.compare(new Precise(0)) === 0;
  const shown = notation === 'fixed' ? significant(text).length : asked;
  const meant =
    notation === 'fixed' && scaled.error < 0.01
      ? (paper.high < 0 && nearest.high ? '-' : '') +
        nearest.toRational().divide(scale).toDecimal(places)
      : paper.toString(asked);
  return {
    shown,
    right: isZero ? 0 : Math.max(0, Math.min(shown - 1, shown - Math.ceil(Math.log10(2 * units)))),
    matching: matchingDigits(text, meant, shown),
    meant,
    units,
    isExact: scaled.floor().compare(scaled) === 0,
    isTie: units < 0.5 && scaled.abs().add(half).compare(nearest) === 0,
  };
}

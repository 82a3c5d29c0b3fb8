import type { FloatHistory, PrintedFloat } from '../../runner/float-observations.ts';
import type { Incident, Place } from '../../runner/observations.ts';
import { sourceOf, type Evidence } from '../evidence.ts';

export interface ShownFloat {
  printed: Incident & PrintedFloat;
  /** Where its text starts in standard output, in UTF-16 units. Absent if it went to a file. */
  start?: number;
}

/** How far after its making a number's text is looked for. */
const REACH = 20_000;

export const sourceLine = ({ program }: Evidence, place: Place | undefined): string =>
  (place && sourceOf(program, place.file).split('\n')[place.line - 1]) ?? '';

/** Finds `numeral` where it is not part of a longer number or word. */
function findIn(
  text: string,
  numeral: string,
  taken: (index: number) => boolean,
): number | undefined {
  const edge = /\d/.test(numeral) ? String.raw`\d` : '[a-z]';
  const pattern = `(?<!${edge}|\\d\\.)${numeral.replace(/[.+]/g, '\\$&')}(?!${edge}|\\.\\d|e[+-]\\d)`;
  for (const { index } of text.matchAll(new RegExp(pattern, 'gi'))) if (!taken(index)) return index;
  return undefined;
}

/** A number in standard output, which the learner can open. */
export interface OutputNumber {
  start: number;
  text: string;
  history: FloatHistory;
}

export const outputNumbers = (evidence: Evidence): OutputNumber[] =>
  shownFloats(evidence)
    .flatMap(({ start, printed: { text, history } }) =>
      start === undefined
        ? []
        : { start, text: evidence.stdout.slice(start, start + text.length), history },
    )
    .sort((a, b) => a.start - b.start);

/** The floats whose text reached the output or a file. Text that the program mended first does not count. */
export function shownFloats({ printedFloats = [], stdout, files = {} }: Evidence): ShownFloat[] {
  const taken = new Set<number>();
  let bytes: Uint8Array | undefined;
  let written: string | undefined;
  let [byte, unit] = [0, 0];
  return printedFloats.flatMap((printed): ShownFloat | [] => {
    bytes ??= new TextEncoder().encode(stdout);
    // Each character has one leading byte, and one of four bytes takes two units.
    for (; byte < Math.min(printed.from, bytes.length); byte++) {
      const value = bytes[byte] ?? 0;
      unit += Number(value >> 6 !== 2) + Number(value >= 0xf0);
    }
    const index = findIn(stdout.slice(unit, unit + REACH), printed.text, (at) =>
      taken.has(unit + at),
    );
    if (index !== undefined) {
      taken.add(unit + index);
      return { printed, start: unit + index };
    }
    written ??= Object.entries(files)
      .flatMap(([name, content]) =>
        name.startsWith('.') ? [] : new TextDecoder().decode(content.subarray(0, REACH)),
      )
      .join('\n');
    return findIn(written, printed.text, () => false) === undefined ? [] : { printed };
  });
}

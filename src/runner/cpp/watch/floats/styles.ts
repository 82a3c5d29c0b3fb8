/** How each way of printing is asked to show a float. */
import { NOTATION_OF_LETTER } from '../../../../core/floats/print.ts';
import type { PrintStyle } from '../../../float-observations.ts';
import { PRINTED } from '../library/formats.ts';
import { flagsIn } from '../streams/event.ts';

export function streamStyle(mask: number, precision: number): PrintStyle {
  const flags = flagsIn(mask);
  const [isFixed, isScientific] = [flags.includes('fixed'), flags.includes('scientific')];
  const notation = isFixed
    ? isScientific
      ? 'hex'
      : 'fixed'
    : isScientific
      ? 'scientific'
      : 'general';
  return {
    notation,
    precision: precision < 0 ? 6 : precision,
    showPoint: flags.includes('showpoint'),
  };
}

/** One for each float conversion. `args` are those after the format. */
export function printfStyles(format: string, args: number[]): PrintStyle[] {
  let next = 0;
  return [...format.matchAll(PRINTED)].flatMap(([conversion, width, places, length, letter]) => {
    if (!letter) return [];
    next += Number(width === '*');
    const precision = places === '*' ? (args[next++] ?? 6) : Number(places ?? 6);
    next++;
    const notation = NOTATION_OF_LETTER[letter.toLowerCase()];
    if (!notation || length === 'L') return [];
    return {
      notation,
      precision: precision < 0 ? 6 : precision,
      showPoint: conversion.includes('#'),
    };
  });
}

const FIELD = /\{\{|\{(\d*)(?::((?:[^{}]|\{\d*\})*))?\}/g;

/** Each field of a `std::format` string that could show a float, with the index of its argument. */
export function formatStyles(
  format: string,
  integerAt: (index: number) => number,
): [number, PrintStyle][] {
  let next = 0;
  const indexOf = (id: string): number => (id ? Number(id) : next++);
  return [...format.matchAll(FIELD)].flatMap(([, id, spec = '']): [number, PrintStyle][] => {
    if (id === undefined) return [];
    const index = indexOf(id);
    const filled = spec.replace(/\{(\d*)\}/g, (_, inner: string) =>
      String(integerAt(indexOf(inner))),
    );
    const [, places, letter = ''] = /(?:\.(\d+))?L?([a-zA-Z]?)$/.exec(filled) ?? [];
    const notation = letter
      ? NOTATION_OF_LETTER[letter.toLowerCase()]
      : places
        ? 'general'
        : 'shortest';
    return notation ? [[index, { notation, precision: Number(places ?? 6) }]] : [];
  });
}

/** By the value of `std::chars_format`. */
const CHARS_FORMATS = [undefined, 'scientific', 'fixed', 'general', 'hex'] as const;

export const toCharsStyle = (
  format: number | undefined,
  precision: number | undefined,
): PrintStyle => ({
  notation: (precision !== undefined && CHARS_FORMATS[format ?? 0]) || 'shortest',
  precision: precision ?? 6,
});

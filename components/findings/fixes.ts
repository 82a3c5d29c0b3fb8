import { applyEdits, type Fix, type TextEdit } from '../../src/diagnosis/fix.ts';

const isSame = (a: TextEdit, b: TextEdit): boolean =>
  a.from === b.from && a.to === b.to && a.text === b.text;

const addsLines = ({ from, to, text }: TextEdit): boolean => from === to && text.endsWith('\n');

/** Edits that so much as touch could come out in the wrong order, unless both add whole lines. */
const clash = (a: TextEdit, b: TextEdit): boolean =>
  a.from <= b.to && b.from <= a.to && !isSame(a, b) && !(addsLines(a) && addsLines(b));

export const includes = (whole: Fix, part: Fix): boolean =>
  part.edits.every((edit) => whole.edits.some((other) => isSame(edit, other)));

/** The text with several of its fixes made, or nothing if they get in each other's way. */
export function withFixes(source: string, fixes: readonly Fix[]): string | undefined {
  const editsOf = (some: readonly Fix[]): TextEdit[] => some.flatMap(({ edits }) => edits);
  const clashes = fixes.some(({ edits }, index) =>
    editsOf(fixes.slice(0, index)).some((earlier) => edits.some((edit) => clash(earlier, edit))),
  );
  return clashes ? undefined : applyEdits(source, editsOf(fixes));
}

export function firstChangedLine(before: string, after: string): number {
  const [old, lines] = [before.split('\n'), after.split('\n')];
  return lines.findIndex((line, index) => line !== old[index]) + 1 || lines.length;
}

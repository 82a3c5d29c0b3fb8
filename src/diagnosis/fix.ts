/** Puts `text` in place of the UTF-16 units from `from` up to `to`. */
export interface TextEdit {
  from: number;
  to: number;
  text: string;
}

/** A change to the main file that one press makes. */
export interface Fix {
  /** The button's text, with `code` between backticks. */
  label: string;
  /** The text that the edits were made for. They fit no other. */
  source: string;
  edits: TextEdit[];
}

/** Edits must not overlap, but one that several fixes share is made once. */
export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  const distinct = new Map(edits.map((edit) => [[edit.from, edit.to, edit.text].join(), edit]));
  return [...distinct.values()]
    .sort((a, b) => b.from - a.from || b.to - a.to)
    .reduce((code, { from, to, text }) => code.slice(0, from) + text + code.slice(to), source);
}

/** The fixed code, or nothing if the code has changed since the fix was made. */
export const applyFix = (source: string, fix: Fix): string | undefined =>
  source === fix.source ? applyEdits(source, fix.edits) : undefined;

/**
 * Memory without a value holds this filling. Library code is not instrumented, so only the bytes
 * themselves can tell whether it has stored something, and they go along when it moves an object.
 * None of them occurs in UTF-8 text.
 */
const FILLING = Uint8Array.of(0xf7, 0xfb, 0xf5, 0xfa);
const FILLING_WORD = new DataView(FILLING.buffer).getInt32(0, true);
const WORD_BYTES = 4;
const SHORT_BYTES = 64;

export const isFillingByte = (byte: number | undefined): boolean => FILLING.includes(byte ?? 0);
export const fillingAt = (address: number): number | undefined => FILLING[address % WORD_BYTES];

/** `start` is on a word. The last word may run over into the margin. */
export function fill(view: DataView, start: number, end: number): void {
  if (end - start > SHORT_BYTES) {
    new Int32Array(view.buffer, start, Math.ceil((end - start) / WORD_BYTES)).fill(FILLING_WORD);
  } else for (let at = start; at < end; at += WORD_BYTES) view.setInt32(at, FILLING_WORD, true);
}

export function holdsFilling(bytes: Uint8Array, address: number, count: number): boolean {
  for (let at = address; at < address + count; at++) if (bytes[at] !== fillingAt(at)) return false;
  return true;
}

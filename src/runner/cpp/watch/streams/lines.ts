import type { Llvm } from '../../compile/llvm.ts';
import { Directory } from '../../wasi/index.ts';

export interface SourcePosition {
  line: number;
  column: number;
}

export interface LineQuery {
  wasm: Uint8Array;
  offsets: number[];
}

const HEADER_BYTES = 8;
const CODE_SECTION = 10;

/** Stack traces count from the start of the module, and debug information from here. */
function codeSectionStart(wasm: Uint8Array): number {
  for (let at = HEADER_BYTES; at < wasm.length;) {
    const id = wasm[at++];
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      const byte = wasm[at++] ?? 0;
      size += (byte & 0x7f) * 2 ** shift;
      more = byte >= 0x80;
    }
    if (id === CODE_SECTION) return at;
    at += size;
  }
  throw new Error('The program has no code section.');
}

interface Symbolized {
  Symbol?: { FileName: string; Line: number; Column: number }[];
}

/** Where each offset is in the learner's file; null for library code. */
export async function findLines(
  llvm: Llvm,
  { wasm, offsets }: LineQuery,
): Promise<(SourcePosition | null)[]> {
  const root = new Directory();
  root.put('a.wasm', wasm);
  const start = codeSectionStart(wasm);
  const addresses = offsets.map((offset) => `0x${(offset - start).toString(16)}`);
  const { output } = await llvm.run(
    ['addr2line', '--output-style=JSON', '-e', 'a.wasm', ...addresses],
    root,
  );
  return (JSON.parse(output) as Symbolized[]).map(({ Symbol: [place] = [] }) =>
    place?.Line && /(^|\/)main\.cpp$/.test(place.FileName)
      ? { line: place.Line, column: place.Column }
      : null,
  );
}

import type { Directory } from '../wasi/index.ts';

export type Files = Map<string, Uint8Array>;

export function concatenate(pieces: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** One line of JSON that lists names and sizes, and then the contents. */
export function pack(files: Files): Uint8Array {
  const index = JSON.stringify([...files].map(([path, bytes]) => [path, bytes.length]));
  return concatenate([new TextEncoder().encode(`${index}\n`), ...files.values()]);
}

/** The files share the archive's storage. */
export function unpack(archive: Uint8Array): Files {
  let at = archive.indexOf('\n'.charCodeAt(0)) + 1;
  const index: [string, number][] = JSON.parse(new TextDecoder().decode(archive.subarray(0, at)));
  return new Map(index.map(([path, size]) => [path, archive.subarray(at, (at += size))]));
}

export function mount(files: Files, directory: Directory): Directory {
  for (const [path, bytes] of files) directory.put(path, bytes);
  return directory;
}

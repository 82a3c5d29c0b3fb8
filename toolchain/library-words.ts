import { LIBRARY_WORDS } from '../src/runner/cpp/compile/module-use.ts';
import type { Files } from '../src/runner/cpp/delivery/archive.ts';

const LITERAL_OR_COMMENT = /'(?:\\.|[^'\\\n])'|"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g;

/** The file that tells whether a learner's macro could change a header. */
export function listWords(headers: Files): Files {
  const words = [...headers.values()].flatMap(
    (bytes) =>
      new TextDecoder()
        .decode(bytes)
        .replace(LITERAL_OR_COMMENT, ' ')
        .match(/\b[a-z]\w*/g) ?? [],
  );
  return new Map([[LIBRARY_WORDS, Buffer.from(`\n${[...new Set(words)].sort().join('\n')}\n`)]]);
}

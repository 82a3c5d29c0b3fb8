import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseTar } from 'nanotar';
import { PROJECT_ROOT } from '../scripts/root.ts';
import type { Files } from '../src/runner/cpp/delivery/archive.ts';

const read = (name: string): Uint8Array =>
  readFileSync(join(PROJECT_ROOT, 'node_modules/@yowasp/clang/gen', name));

export const upstreamModule = (): Uint8Array => read('llvm.core.wasm');

/** The package's headers and libraries, by their path under /usr. */
export function upstreamSysroot(): Files {
  const files = parseTar(read('llvm-resources.tar')).filter(({ type }) => type === 'file');
  return new Map(
    files.map(({ name, data }) => [name.replace(/^\.\//, ''), data ?? new Uint8Array()]),
  );
}

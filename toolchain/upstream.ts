import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../src/runner/cpp/delivery/archive.ts';
import { PROJECT_ROOT } from './cache.ts';

const PACKAGE = join(PROJECT_ROOT, 'node_modules/@yowasp/clang');

export function upstreamVersion(): string {
  return JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8')).version;
}

export function upstreamModule(): Uint8Array {
  return readFileSync(join(PACKAGE, 'gen/llvm.core.wasm'));
}

/** The package's headers and libraries, by their path under /usr. */
export function upstreamSysroot(): Files {
  const tar = readFileSync(join(PACKAGE, 'gen/llvm-resources.tar'));
  const field = (at: number, length: number): string =>
    tar.toString('utf8', at, at + length).split('\0')[0] ?? '';
  const files: Files = new Map();
  let longName: string | undefined;
  for (let at = 0; tar[at];) {
    const size = parseInt(field(at + 124, 12), 8);
    const type = field(at + 156, 1);
    const name = longName ?? field(at, 100);
    at += 512;
    longName = type === 'L' ? field(at, size) : undefined;
    if (type === '0') files.set(name.replace(/^\.\//, ''), tar.subarray(at, at + size));
    at += Math.ceil(size / 512) * 512;
  }
  return files;
}

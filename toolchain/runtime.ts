import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../src/runner/cpp/delivery/archive.ts';
import { frontEnd } from '../src/runner/cpp/compile/commands.ts';
import { cached, PROJECT_ROOT } from './cache.ts';
import { upstreamVersion } from './upstream.ts';
import { Workshop } from './workshop.ts';

/** Object files under /usr/lib, each with its source. */
export const RUNTIME_SOURCES: Record<string, string> = {
  'exceptions.o': 'toolchain/runtime/exceptions.cpp',
  'throwing.o': 'toolchain/runtime/throwing.cpp',
  'streams.o': 'toolchain/runtime/streams.cpp',
  'process.o': 'toolchain/runtime/process.cpp',
  'trace.o': 'toolchain/runtime/trace.cpp',
  'watch.o': 'toolchain/runtime/watch.cpp',
};

const read = (path: string): Uint8Array => readFileSync(join(PROJECT_ROOT, path));

export async function buildRuntime(sysroot: Files): Promise<Files> {
  const objects: Files = new Map();
  const args = [...frontEnd('c++20'), '-O1', '-emit-obj', 'source.cpp'];
  const headers = new Map(
    ['host.h', 'trace.h'].map((name) => [name, read(`toolchain/runtime/${name}`)]),
  );
  for (const [name, path] of Object.entries(RUNTIME_SOURCES)) {
    const source = read(path);
    const object = await cached(
      name,
      [upstreamVersion(), ...args, ...headers.values(), source],
      () => {
        const workshop = new Workshop(sysroot);
        for (const [header, text] of headers) workshop.root.put(header, text);
        workshop.root.put('source.cpp', source);
        return workshop.make(name, args);
      },
    );
    objects.set(`lib/${name}`, object);
  }
  return objects;
}

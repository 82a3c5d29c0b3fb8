import type { Directory } from '../wasi/index.ts';

/** The parts of our runtime that do nothing until an instrumented program turns them on. */
const WATCHING_OBJECTS = ['lib/trace.o', 'lib/watch.o'];

/** Links them, and sends each call that they have a `__wrap_` function for through it. */
export function watchingLinkFlags(sysroot: Directory): string[] {
  return WATCHING_OBJECTS.flatMap((path) => {
    const object = new TextDecoder('latin1').decode(sysroot.read(path));
    const wraps = [...object.matchAll(/__wrap_(\w+)/g)].map(([, symbol]) => `--wrap=${symbol}`);
    return [`/usr/${path}`, ...wraps];
  });
}

import type { Directory } from '../wasi/index.ts';

/** The parts of our runtime that correct the prebuilt libraries. */
const MENDING_OBJECTS = ['lib/files.o', 'lib/cleanups.o'];
/** The parts that do nothing until an instrumented program turns them on. */
const WATCHING_OBJECTS = ['lib/trace.o', 'lib/watch.o'];

/** Links them, and sends each call that they have a `__wrap_` function for through it. */
export function wrappingLinkFlags(sysroot: Directory, isWatched: boolean): string[] {
  return [...MENDING_OBJECTS, ...(isWatched ? WATCHING_OBJECTS : [])].flatMap((path) => {
    const object = new TextDecoder('latin1').decode(sysroot.read(path));
    const wraps = [...object.matchAll(/__wrap_(\w+)/g)].map(([, symbol]) => `--wrap=${symbol}`);
    return [`/usr/${path}`, ...wraps];
  });
}

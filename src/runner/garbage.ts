const CALLS_BETWEEN_COLLECTIONS = 4;
/** Enough for V8 to count as memory pressure. Nothing touches it, so it takes no real memory. */
const BALLAST_BYTES = 128 * 1024 * 1024;

let calls = 0;

/**
 * A thread that makes little garbage a run is left uncollected until it idles, and the tab grows by
 * 100 MB. Now and then this gives the engine a reason to collect.
 */
export function encourageCollection(): void {
  if (++calls % CALLS_BETWEEN_COLLECTIONS !== 0) return;
  try {
    // The minifier would remove a plain `new` whose result is unused.
    Reflect.construct(ArrayBuffer, [BALLAST_BYTES]);
  } catch {
    // An engine that is this short of memory has just collected.
  }
}

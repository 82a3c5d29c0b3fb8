import type { MemoryChecks } from '../memory/checks.ts';
import type { WatchedRun } from '../run.ts';
import type { Modeller } from './model.ts';

/** Which element each function removes, by the function that gives it. */
const REMOVED_BY: Record<string, Record<string, string>> = {
  vector: { back: 'pop_back' },
  deque: { back: 'pop_back', front: 'pop_front' },
  queue: { front: 'pop' },
  stack: { top: 'pop' },
};

/**
 * A popped element's memory stays with its container. It counts as dead until the next call into the
 * library that does more than print, since that might put a new element there.
 */
export function poppedElements(run: WatchedRun, checks: MemoryChecks): Modeller {
  let given: { container: number; pop: string; start: number; end: number } | undefined;
  return ({ place, resultBytes }, { owner = '', name }) => {
    // A structured binding calls `get`.
    if (/^(ls|get)$/.test(name) && (owner === '' || owner === 'basic_ostream')) return undefined;
    const pop = REMOVED_BY[owner]?.[name];
    return {
      before() {
        checks.removed = undefined;
        if (given?.pop !== name) given = undefined;
      },
      after([container], start) {
        if (pop && resultBytes > 0) given = { container, pop, start, end: start + resultBytes };
        else if (given?.container === container && given.pop === name && run.checking) {
          checks.removed = { ...given, ended: { by: name, owner, place } };
          given = undefined;
        }
      },
    };
  };
}

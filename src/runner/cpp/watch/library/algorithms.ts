import type { MemoryChecks } from '../memory/checks.ts';
import { holdsFilling } from '../memory/filling.ts';
import type { WatchedRun } from '../run.ts';
import { vectorEnd } from './containers.ts';
import type { Modeller } from './model.ts';

const READS_ALL = /^(accumulate|reduce|(stable_)?sort|count(_if)?|(min|max|minmax)_element)$/;
const TOUCHES_ALL = /^(fill|iota|generate|reverse|copy|transform|for_each|replace|remove(_if)?)$/;
/** The index of the iterator that each writes through. Its result is where it stopped. */
const OUTPUT_AT: Record<string, number> = {
  copy: 2,
  copy_if: 2,
  copy_n: 2,
  fill_n: 0,
  transform: 2,
};
/** A first template argument that is a pointer, or a container's iterator, to these. */
const OVER_POINTERS = /^_ZNSt3__2\w+?B\w+?I(?:NS_11__wrap_iterI)?PK?(\w)/;
const NUMBER_BYTES: Record<string, number> = { i: 4, j: 4, l: 4, m: 4, f: 4, x: 8, y: 8, d: 8 };

/** A name outside `std`, other than a lambda's. */
const hasOwnClass = (types: string): boolean =>
  /(?<![\d_])\d+[A-Za-z]/.test(types.replace(/Z\w+E\d+\$_\d+|NS_\d+[a-z_]+|[ST]\d+_/g, ''));

/** The ranges that are handed to an algorithm over contiguous memory. */
export const algorithmChecks =
  (run: WatchedRun, checks: MemoryChecks): Modeller =>
  ({ parameters }, { owner, name, symbol }) => {
    const element = owner ? undefined : OVER_POINTERS.exec(symbol)?.[1];
    const isPosition = (index: number): boolean =>
      parameters[index]?.type === 'ptr' && parameters[index].bytes === 0;
    const takesRange = (READS_ALL.test(name) || TOUCHES_ALL.test(name)) && isPosition(1);
    if (!element || !isPosition(0) || !(takesRange || name in OUTPUT_AT)) return undefined;
    const numberBytes = READS_ALL.test(name) ? NUMBER_BYTES[element] : undefined;
    // Any other iterator that holds one pointer is passed as that pointer, and need not move with it.
    const types = symbol.replace(/^.*?B\w+?I/, '');
    const hasOnlyPointers = !/\d(?!__wrap_iter)[a-z_]*iter/.test(types) && !hasOwnClass(types);
    const outputAt = name === 'transform' && isPosition(3) ? undefined : OUTPUT_AT[name];

    function checkRange(first: number, last: number, writes: boolean): void {
      const block = last > first ? checks.reach(first, last - first, writes) : undefined;
      const end = block && vectorEnd(run, checks.blocks, block);
      if (end && last > end) run.fail({ kind: 'past-the-end', via: name });
    }

    return {
      before([first, last]) {
        if (!run.checking || !takesRange) return;
        checkRange(first, last, false);
        const block = checks.blocks.at(first);
        if (!block || !numberBytes) return;
        for (let at = first; at < Math.min(last, block.end); at += numberBytes) {
          if (holdsFilling(run.memory.bytes, at, numberBytes))
            checks.checkValue(block, at, numberBytes);
        }
      },
      after(args, result) {
        if (!run.checking || outputAt === undefined || !isPosition(outputAt) || !hasOnlyPointers)
          return;
        const output = args[outputAt] as number;
        if (result === output) return;
        // An empty vector has no storage.
        if (output === 0) run.fail({ kind: 'past-the-end', via: name });
        else checkRange(output, result, true);
      },
    };
  };

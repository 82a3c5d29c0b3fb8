import type { Modeller } from '../library/model.ts';
import type { WatchedRun } from '../run.ts';
import type { StdioRecorder } from '../streams/stdio.ts';

/** Fewer elements often come in the same order from both libraries, and so do small integers. */
const TELLING_COUNT = 4;
const HAS_TEXT_KEYS = /(?:__hash_value_typeI|__hash_nodeI)NS_12basic_string/;

/** Notices a loop that prints the elements of an unordered container one by one. */
export function hashOrderModeller(run: WatchedRun, stdio: StdioRecorder): Modeller {
  let [printedBytes, printedElements, isTold] = [0, 0, false];
  return (_call, { owner = '', name, symbol }) => {
    if (owner.startsWith('unordered_') && /^c?begin$/.test(name))
      return { after: () => void ([printedBytes, printedElements] = [stdio.printedBytes, 0]) };
    if (!owner.startsWith('__hash_') || name !== 'pp' || !HAS_TEXT_KEYS.test(symbol))
      return undefined;
    return {
      before() {
        printedElements += Number(stdio.printedBytes > printedBytes);
        printedBytes = stdio.printedBytes;
        if (isTold || printedElements < TELLING_COUNT) return;
        isTold = true;
        run.note({ kind: 'hash-order' });
      },
    };
  };
}

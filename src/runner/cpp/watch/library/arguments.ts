import type { Callee } from '../../instrument/plan.ts';
import { isConstructor } from '../../instrument/symbols.ts';
import type { MemoryChecks } from '../memory/checks.ts';
import { partsAt } from '../memory/subject.ts';
import type { WatchedRun } from '../run.ts';
import { hasFailed, iosOf, wordAt } from './layout.ts';
import type { Modeller } from './model.ts';

/** These take an object's address and do not look at it. */
const ONLY_REFERS = /^(c?ref|addressof|tie|forward_as_tuple|as_const)$/;
/** These take by reference what they will read. */
const READS_ITS_REFERENCES = /^(format|print|println|min|max|clamp)$/;
/** What a view can do without its characters. */
const NEEDS_NO_TEXT = /^(aS|size|length|empty|data|remove_\w+|swap)$/;
const RELEASES = /^(delete|free|realloc)/;

const isRead = ({ owner, name, symbol }: Callee): boolean =>
  /^(rs|get)$/.test(name) && (owner === 'basic_istream' || /basic_\w*stream/.test(symbol));

/** What holds for any call: whatever it is handed must exist. */
export const argumentChecks =
  (run: WatchedRun, checks: MemoryChecks): Modeller =>
  ({ parameters }, callee) => {
    const { memory } = run;
    const { blocks } = checks;
    const { owner, name, symbol } = callee;
    if (ONLY_REFERS.test(name) || !parameters.some(({ type }) => type === 'ptr')) return undefined;
    const usesOwnText = owner === 'basic_string_view' && !isConstructor(name);
    const followsPointers = symbol !== '' && !RELEASES.test(name) && !/PK?v$|printf$/.test(symbol);
    const readsReferences = !owner && READS_ITS_REFERENCES.test(name);
    const readsStream = isRead(callee) && (parameters[1]?.bytes ?? 0) > 0;
    const changesThis = !!owner && symbol.startsWith('_ZNSt') && !isConstructor(name);
    const checksOwnText = usesOwnText && !NEEDS_NO_TEXT.test(name);

    function checkView(view: number): void {
      if (wordAt(memory, view + 4) > 0) checks.checkText(wordAt(memory, view), 'view');
    }

    return {
      before(args) {
        if (!run.checking) return;
        parameters.forEach(({ type, bytes, holds }, index) => {
          if (type !== 'ptr') return;
          const address = args[index] as number;
          let block = blocks.at(address);
          const isTarget = readsStream && index === 1;
          // An empty class takes one byte, which may lie just past the object that holds it.
          if (bytes > 0)
            block = checks.reach(
              address,
              bytes > 1 ? bytes : 0,
              isTarget || (index === 0 && changesThis),
            );
          else if (followsPointers) checks.isAlive(block, holds === 'iterator' ? holds : 'pointer');
          if (holds === 'view' || (index === 0 && checksOwnText)) checkView(address);
          if (!block) return;
          const held = readsReferences ? partsAt(block, address).at(-1)?.type : undefined;
          if (held?.kind === 'number' && held.bytes === bytes)
            checks.checkValue(block, address, bytes);
          if (!isTarget) block.isExposed = true;
        });
      },
      after([stream, target]) {
        if (!readsStream || hasFailed(memory, iosOf(memory, stream))) return;
        const block = blocks.at(target);
        if (block) block.isExposed = true;
      },
    };
  };

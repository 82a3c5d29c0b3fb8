import type { AnyStandard } from '../../types.ts';
import { frontEnd } from './commands.ts';
import type { Llvm } from './llvm.ts';
import type { Directory } from '../wasi/index.ts';

const HEADER = '.preamble.h';
const PRECOMPILED = '.preamble.pch';
/** Comments, blank lines and library includes. */
const LEADING = /^(?:\s|\/\/[^\n\\]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/|#[ \t]*include[ \t]*<[\w./+]+>)*/;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** The library headers that a file includes before anything else, each with its angle brackets. */
export function leadingIncludes(source: string): string[] {
  return LEADING.exec(source)?.[0].replace(COMMENT, '').match(/<.+?>/g) ?? [];
}

/**
 * For standards that have no library module: precompiles exactly the includes that open a file,
 * so that the next edit of the same program is quick.
 */
export class Preambles {
  private latest: { key: string; bytes: Uint8Array } | undefined;

  /** Puts the preamble into `root` and returns the flags that use it. */
  async use(llvm: Llvm, root: Directory, standard: AnyStandard, source: string): Promise<string[]> {
    const header = leadingIncludes(source)
      .map((name) => `#include ${name}\n`)
      .join('');
    if (header === '') return [];
    root.put(HEADER, header);

    const key = standard + header;
    if (this.latest?.key !== key) {
      this.latest = undefined;
      const emit = ['-emit-pch', '-fpch-instantiate-templates', '-o', PRECOMPILED];
      const { status } = await llvm.run(
        [...frontEnd(standard), ...emit, '-xc++-header', HEADER],
        root,
      );
      const bytes = root.read(PRECOMPILED);
      if (status !== 0 || !bytes) return [];
      this.latest = { key, bytes };
    }
    root.put(PRECOMPILED, this.latest.bytes);
    return ['-fno-validate-pch', '-include-pch', PRECOMPILED];
  }
}

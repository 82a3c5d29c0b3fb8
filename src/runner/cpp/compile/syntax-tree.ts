import { ADVICE_LIMITS } from '../../limits.ts';
import { DEFAULT_STANDARD, type Program } from '../../types.ts';
import type { Directory } from '../wasi/index.ts';
import { USE_LIBRARY_MODULE } from './commands.ts';
import type { ToolResult } from './llvm.ts';
import { needsPlainCompile } from './module-use.ts';
import type { Toolchain } from './toolchain.ts';

const LIBRARY_INCLUDE = /^[ \t]*#[ \t]*include[ \t]*<([\w./+]+)>/gm;
const INCLUDE_FOLDERS = ['usr/include/c++/v1', 'usr/include', 'usr/include/wasm32-wasip1'];

/** Every library header that the program names, wherever it does so, as the text of one file. */
function libraryIncludes(
  { source, sources = {}, epilogue = '' }: Program,
  root: Directory,
): string {
  const text = [source, ...Object.values(sources), epilogue].join('\n');
  return [...new Set([...text.matchAll(LIBRARY_INCLUDE)].map(([, name]) => name))]
    .filter((name) => INCLUDE_FOLDERS.some((folder) => root.read(`${folder}/${name}`)))
    .map((name) => `#include <${name}>\n`)
    .join('');
}

/**
 * Clang leaves precompiled declarations out of its dump. As text, `<iostream>` alone would pass the
 * limit, so here the library is always precompiled, even where a macro stands above an include.
 */
export async function dumpSyntaxTree(
  { llvm, preambles }: Toolchain,
  root: Directory,
  args: readonly string[],
  program: Program,
): Promise<ToolResult> {
  const dump = (shortcut: readonly string[]): Promise<ToolResult> =>
    llvm.run([...args, '-ast-dump=json', ...shortcut], root, ADVICE_LIMITS.treeBytes);

  const { standard = DEFAULT_STANDARD } = program;
  if (standard === DEFAULT_STANDARD) {
    const result = await dump(USE_LIBRARY_MODULE);
    if (result.status === 0 || !needsPlainCompile(result.output)) return result;
  }
  return dump(await preambles.use(llvm, root, standard, libraryIncludes(program, root)));
}

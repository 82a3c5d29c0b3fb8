/**
 * The library module knows what a program has not included. Clang's search for typos finds such a
 * name, slowly, and its errors then speak of modules.
 */
import { DEFAULT_STANDARD } from '../../types.ts';
import type { Directory } from '../wasi/index.ts';
import { frontEnd, USE_LIBRARY_MODULE } from './commands.ts';
import type { Llvm, ToolResult } from './llvm.ts';

const PROBE = '.probe.cpp';
const NO_TYPO_SEARCH = '-fno-spell-checking';

const MAY_BE_TYPO =
  /error: .*(undeclared|unknown type| named '|not found|expected (class|namespace) name|does not (name|refer|match))/;
const UNKNOWN_NAME =
  /error: (?:use of undeclared identifier|unknown type name|no \w+ named) '(\w+)'( in .*)?$/m;
const HIDDEN_DECLARATION = /error: declaration of '.+' must be imported from module/;

/** The class templates that other headers declare ahead, as `<iosfwd>` does. */
const HIDDEN_DEFINITION =
  /^(?!\/usr\/)(.+ error: )definition of '(basic_\w+|array|deque|queue|stack|tuple|vector)' must be imported from module.*\n((?: .*\n)*)(?:In module .*\n)*\/usr\/\S+ note: definition here is not reachable\n(?: .*\n)*/gm;

const asUndefinedTemplate = (_: string, start: string, name: string, quoted: string): string =>
  `${start}implicit instantiation of undefined template 'std::${name}<...>'\n${quoted}`;

/** The first unknown name in the log, if it was looked for in `std`. */
function soughtInStd(log: string, source: string): string | undefined {
  const [, name, scope] = UNKNOWN_NAME.exec(log) ?? [];
  const isInStd = scope ? scope === " in namespace 'std'" : /^using namespace std;/m.test(source);
  return isInStd ? name : undefined;
}

/** Compiles, and gives the errors in the words that the text of the headers would bring. */
export async function compileWithModule(
  llvm: Llvm,
  root: Directory,
  args: readonly string[],
  source: string,
): Promise<ToolResult> {
  const run = (...words: string[]): Promise<ToolResult> =>
    llvm.run([...words, ...USE_LIBRARY_MODULE], root);
  async function lacksInclude(log: string): Promise<boolean> {
    const name = soughtInStd(log, source);
    if (name === undefined) return false;
    root.put(PROBE, `#include <bits/stdc++.h>\nusing std::${name};`);
    const probe = await run(...frontEnd(DEFAULT_STANDARD), NO_TYPO_SEARCH, '-fsyntax-only', PROBE);
    return probe.status === 0;
  }

  let result = await run(...args, NO_TYPO_SEARCH);
  if (MAY_BE_TYPO.test(result.output) && !(await lacksInclude(result.output))) {
    const corrected = await run(...args);
    if (!HIDDEN_DECLARATION.test(corrected.output)) result = corrected;
  }
  return { ...result, output: result.output.replace(HIDDEN_DEFINITION, asUndefinedTemplate) };
}

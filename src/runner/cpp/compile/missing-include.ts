/** The library module knows what a program has not included, and Clang then speaks of modules. */
import type { ToolResult } from './llvm.ts';

const HIDDEN_DECLARATION = /error: declaration of '.+' must be imported from module/;

/** The class templates that other headers declare ahead, as `<iosfwd>` does. */
const HIDDEN_DEFINITION =
  /^(?!\/usr\/)(.+ error: )definition of '(basic_\w+|array|deque|queue|stack|tuple|vector)' must be imported from module.*\n((?: .*\n)*)(?:In module .*\n)*\/usr\/\S+ note: definition here is not reachable\n(?: .*\n)*/gm;

const asUndefinedTemplate = (_: string, start: string, name: string, quoted: string): string =>
  `${start}implicit instantiation of undefined template 'std::${name}<...>'\n${quoted}`;

/** Runs `compile`, and gives its errors in the words that the text of the headers would bring. */
export async function withoutTalkOfModules(
  compile: (...flags: string[]) => Promise<ToolResult>,
): Promise<ToolResult> {
  let result = await compile();
  // It is Clang's search for typos that finds a hidden name.
  if (HIDDEN_DECLARATION.test(result.output)) result = await compile('-fno-spell-checking');
  return { ...result, output: result.output.replace(HIDDEN_DEFINITION, asUndefinedTemplate) };
}

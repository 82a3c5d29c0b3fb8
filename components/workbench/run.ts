import type { Draft } from '../../src/progress/item.ts';
import { normalizeInput } from '../../src/text/normalize.ts';
import type { Language, Program } from '../../src/runner/types.ts';
import type { Job } from './job.ts';
import type { ToolRequest } from './use-workbench.ts';

export const IS_SOURCE = /\.(h|hpp|cpp)$/;

/** Supplied headers and `.cpp` files are compiled along with the program. */
export function programOf({ source, standard, files = {} }: Draft): Program {
  const sources = Object.entries(files).filter(([name]) => IS_SOURCE.test(name));
  return {
    source,
    standard,
    sources: sources.length > 0 ? Object.fromEntries(sources) : undefined,
  };
}

export function requestOf(program: Program, draft: Draft, interactive: boolean): ToolRequest {
  const text = normalizeInput(draft.input ?? '');
  // As at a terminal, the last line ends. Otherwise `cin >> n` would wait for more digits.
  const stdin = interactive && /[^\n]$/.test(text) ? `${text}\n` : text;
  return { program, inputs: { stdin, files: draft.files }, interactive };
}

export async function runRequest(job: Job, request: ToolRequest): Promise<undefined> {
  const executable = await job.compile(request.program);
  if (!executable) return;
  const requestInput = request.interactive ? job.askForLine : undefined;
  await job.execute(executable, { ...request.inputs, requestInput });
}

const READS: Record<Language, RegExp> = {
  cpp: /\b(w?cin|stdin|scanf|getchar)\b/,
  ts: /\b(readAll|readLine)\b/,
};

/** Decides only whether to offer the Input box; the console opens for any program that reads. */
export const seemsToRead = (source: string, language: Language): boolean =>
  READS[language].test(source);

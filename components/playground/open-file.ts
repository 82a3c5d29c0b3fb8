import type { Draft } from '../../src/progress/item.ts';
import { decodeInput, decodeSource } from '../../src/text/index.ts';
import type { Language } from '../../src/runner/types.ts';
import { isMainFile } from '../workbench/file-names.ts';
import { readFile, readSuppliedFile } from '../workbench/read-file.ts';

export interface OpenedFile {
  language: Language;
  change: Partial<Draft>;
  /** Where it went, to follow "is in". */
  place: string;
}

/** Whether the program opens or includes a file of this name, or has been given one already. */
function wants({ source, files = {} }: Draft, name: string): boolean {
  const spellings = [...`"'\``].flatMap((quote) => [
    `${quote}${name}${quote}`,
    `${quote}./${name}${quote}`,
  ]);
  const code = [source, ...Object.values(files)].join('\n');
  return Object.hasOwn(files, name) || spellings.some((each) => code.includes(each));
}

/**
 * A file that the program names is supplied to it, other data goes to the Input box, and the rest
 * to the editor. Rejects with the cause.
 */
export async function openFile(file: File, language: Language, draft: Draft): Promise<OpenedFile> {
  const { name } = file;
  if (!isMainFile(name) && wants(draft, name)) {
    const files = { ...draft.files, [name]: await readSuppliedFile(file) };
    return { language, change: { files }, place: 'the program’s files' };
  }
  if (/\.(txt|in|csv|tsv|dat)$/i.test(name)) {
    const input = await readFile(file, 'inputBytes', decodeInput);
    return { language, change: { input }, place: 'the Input box' };
  }
  const isTypeScript = /\.m?[tj]s$/i.test(name);
  const isCpp = /\.(c|cc|cpp|cxx|c\+\+|h|hpp)$/i.test(name);
  return {
    language: isTypeScript ? 'ts' : isCpp ? 'cpp' : language,
    change: { source: await readFile(file, 'sourceBytes', decodeSource) },
    place: 'the editor',
  };
}

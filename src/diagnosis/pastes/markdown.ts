import { codeOf } from '../../text/scan.ts';
import { commentOut, DEFINES_MAIN, depthsOf, type Layer } from './layer.ts';

const FENCE = /^\s*(?:`{3,}|~{3,})\s*([\w+#-]*)[^`]*$/;
/** A closing fence that has slipped onto the last line of code. */
const TRAILING_FENCE = /(?<=[;}])[ \t]*`{3,}[ \t]*$/gm;
const CPP = /^(c|cc|cpp|cxx|c\+\+|h|hpp|)$/i;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*[<"][^\n>"]*[>"][ \t]*$/m;
/** The first line of a type or a function, as opposed to a statement quoted in an explanation. */
const DEFINITION =
  /^(?:(?:class|struct|enum|namespace)\b[^;{]*|(?!(?:if|else|for|while|switch|do|catch)\b)[\w:~][\w:~<>,*& ]*\([^;{]*)(?=\{)/m;

interface Block {
  lines: string[];
  code: string;
  isCpp: boolean;
}

function blocksOf(source: string): { blocks: Block[]; line: number } {
  const code = codeOf(source).split('\n');
  const parts: { lines: string[]; language?: string }[] = [{ lines: [] }];
  for (const [index, line] of source.split('\n').entries()) {
    const language = FENCE.exec(code[index] ?? '')?.[1];
    const current = parts.at(-1);
    if (language === undefined) current?.lines.push(line);
    else
      parts.push({ lines: [], ...((language || current?.language === undefined) && { language }) });
  }
  const blocks = parts.map(({ lines, language }): Block => {
    const code = codeOf(lines.join('\n'));
    // The opening fence is easily left out of a selection.
    const isCpp =
      language === undefined ? INCLUDE.test(code) || DEFINES_MAIN.test(code) : CPP.test(language);
    return { lines, code, isCpp };
  });
  return { blocks, line: (parts[0]?.lines.length ?? 0) + 1 };
}

/** The last whole program with what it needs, and not its earlier versions or excerpts from it. */
function programAmong(blocks: readonly Block[]): Set<Block> {
  const candidates = blocks.filter(({ isCpp, code }) => isCpp && /[;{#]/.test(code));
  const main = candidates.findLast(({ code }) => DEFINES_MAIN.test(code));
  if (!main) return new Set(candidates);
  const kept = new Set([main]);
  for (const block of candidates) {
    if (DEFINES_MAIN.test(block.code)) continue;
    const head = DEFINITION.exec(block.code)?.[0].trim();
    const isNeeded = head
      ? ![...kept].some(({ code }) => code.includes(`${head} {`) || code.includes(`${head}\n{`))
      : /^\s*#\s*(pragma|ifndef)/.test(block.code) ||
        (INCLUDE.test(block.code) && blocks.indexOf(block) < blocks.indexOf(main));
    if (isNeeded) kept.add(block);
  }
  return kept;
}

/** Other ways in which a forum or a mail marks code. Each finds its marks around the whole text. */
const WRAPPINGS: [whole: RegExp, marks: RegExp][] = [
  [/^\s*\[code\b[^]*\[\/code\]\s*$/i, /^\s*\[code\b.*?\]\n?|\[\/code\]\s*$/gi],
  [/^\s*``?(?!`)[^]*`\s*$/, /^\s*`+|`+\s*$/g],
  [/^\n*(?:>.*(?:\n+|$))+$/, /^> ?/gm],
];

export const wrapping: Layer = (source) => {
  const marks = WRAPPINGS.find(([whole]) => whole.test(source))?.[1];
  if (!marks || !/[;{]/.test(source)) return undefined;
  return {
    id: 'pasted-markup',
    message: 'markup was pasted with the code',
    help: 'The marks that set code apart in a forum, a chat or a mail were copied along with it, and are not C++. Remove them.',
    label: 'Remove the markup',
    line: 1,
    source: source.replace(marks, ''),
  };
};

export const fences: Layer = (pasted) => {
  const pastedCode = codeOf(pasted);
  const source = pasted.replace(TRAILING_FENCE, (fence, at: number) =>
    pastedCode.startsWith(fence, at) ? '\n```' : fence,
  );
  const { blocks, line } = blocksOf(source);
  if (blocks.length === 1) return undefined;
  const program = programAmong(blocks);
  if (program.size === 0) return undefined;
  const hasProse = blocks.some((block) => !program.has(block) && block.code.trim());
  const versions = blocks.filter(({ code }) => DEFINES_MAIN.test(code)).length;
  const advice = [
    'The lines of three backticks are Markdown fences, which mark code in a chat or on a web page and are not C++.',
    hasProse ? 'Remove them, and turn the text around the code into comments.' : 'Remove them.',
    ...(versions > 1 ? ['A program has one `main`, so keep only the last version as code.'] : []),
  ];
  return {
    id: 'pasted-markdown',
    message: 'Markdown fences were pasted with the code',
    help: advice.join(' '),
    label: 'Remove the Markdown',
    line: Math.min(line, pasted.split('\n').length),
    source: blocks
      .flatMap((block) => (program.has(block) ? block.lines : block.lines.map(commentOut)))
      .join('\n'),
  };
};

/** What a page shows above a listing: its language, its buttons, its file, or a lead-in. */
const CAPTION =
  /^\s*((cpp|c\+\+|c|copy|code|edit|run|download)\s*){1,4}$|^\s*[\w-]+\.(cpp|cc|cxx):?\s*$|^\s*\p{Lu}[^;{}=#]* [^;{}=#]*:\s*$/iu;
const OUTPUT_HEADING =
  /^\s*(sample |expected |program )?(output|result|run code|explanation)\s*:?-?\s*$|^\s*output\s*:[^:]/i;

const SENTENCE = /^\s*\p{Lu}[\p{Ll}']*( [^\s(=]+){2,}\s*$/u;

/** The same surroundings, copied from a page that had already turned the fences into a box. */
export const captions: Layer = (source) => {
  const lines = source.split('\n');
  const code = codeOf(source).split('\n');
  const start = code.findIndex((line) => /^\s*#\s*include|[;{}]\s*$|^\s*#\s*[a-z]/.test(line));
  if (start < 0) return undefined;
  const hasCaption =
    /^\s*#/.test(code[start] ?? '') &&
    lines.slice(0, start).some((line, index) => code[index]?.trim() && CAPTION.test(line));
  const depths = depthsOf(code);
  const last = code.findLastIndex((line) => /[;{}#]/.test(line));
  const heading = code.findIndex(
    (line, index) =>
      index > start &&
      depths[index] === 0 &&
      (OUTPUT_HEADING.test(line) || (index > last && SENTENCE.test(line))),
  );
  const hasOutput = heading >= 0 && DEFINES_MAIN.test(code.slice(0, heading).join('\n'));
  const isBetweenFiles = (index: number): boolean =>
    depths[index] === 0 &&
    /^[\p{L} ]+:\s*$/u.test(code[index] ?? '') &&
    /^\s*#\s*(include|ifndef|pragma)/.test(code.slice(index + 1, index + 4).join(''));
  const isAround = (index: number): boolean =>
    (hasCaption && index < start && !!code[index]?.trim()) ||
    (hasOutput && index >= heading) ||
    isBetweenFiles(index);
  if (!lines.some((_, index) => isAround(index))) return undefined;
  return {
    id: 'pasted-page-text',
    message: 'text from the page was pasted with the code',
    help: 'Text from around the program, such as a caption or its output, was copied along with it and is not C++. Delete it, or turn it into comments.',
    label: 'Turn that text into comments',
    line: lines.findIndex((_, index) => isAround(index)) + 1,
    source: lines.map((line, index) => (isAround(index) ? commentOut(line) : line)).join('\n'),
  };
};

import { codeOf } from '../../text/scan.ts';
import { commentOut, depthsOf, listed, type Layer } from './layer.ts';

const OWN_INCLUDE = /^\s*#\s*include\s*"(?:[^"]*[/\\])?([^"/\\]+)"/;
const FILE_NAME =
  /(?:[\w.-]{1,60}\/){0,5}([\w-]{1,60}\.(?:h|hh|hpp|hxx|tpp|c|cc|cpp|cxx|txt|csv))\b/i;
/** The words that may stand beside a file's name in its heading. */
const HEADING_WORDS =
  /\b(file|filename|name|header|source|implementation|specification|driver|class|code|contents?|begin|start|of|in|the|this|is|my|here|for|and|create|step)\b/gi;
const C_HEADER = /^(assert|complex|ctype|float|limits|locale|math|signal|std\w+|string|time)\.h$/;

interface Section {
  name?: string;
  /** Indexes of its lines. */
  lines: number[];
}

/** The file that a line such as `// ---- Wallet.h ----` or `File: Wallet.h` announces. */
function headingOf(line: string): string | undefined {
  const match = line.length < 200 && !/#\s*include|;/.test(line) && FILE_NAME.exec(line);
  if (!match) return undefined;
  const rest = line.replace(match[0], '').replace(/\(.*\)|(?<=\s)[-–—:]\s+\w.*/g, '');
  return /\p{L}/u.test(rest.replace(HEADING_WORDS, '')) ? undefined : match[1];
}

const squeezed = (name: string): string =>
  name
    .toLowerCase()
    .replace(/included?|[^a-z\d]/g, '')
    .replace(/hpp$/, 'h');

/** Cuts at headings, and around the include guard of each header that is asked for. */
function sectionsOf(lines: string[], code: string[], wanted: readonly string[]): Section[] {
  const depths = depthsOf(code);
  const sections: Section[] = [{ lines: [] }];
  let conditionals = 0;
  let isInComment = false;
  let endsWithGuard = false;
  for (const [index, line] of lines.entries()) {
    const text = code[index] ?? '';
    const guard = /^\s*#\s*ifndef\s+(\w+)/.exec(text)?.[1];
    const guarded = wanted.find((name) => guard && squeezed(name) === squeezed(guard));
    const heading = depths[index] === 0 ? headingOf(line) : undefined;
    const name = conditionals === 0 ? (heading ?? guarded) : undefined;
    const current = sections.at(-1) as Section;
    if (name && name !== current.name) {
      // A heading inside a block comment takes the whole comment along.
      const opening = current.lines.findLastIndex((at) => lines[at]?.includes('/*'));
      sections.push({ name, lines: isInComment ? current.lines.splice(opening) : [] });
    }
    if (name) endsWithGuard = !heading;
    sections.at(-1)?.lines.push(index);
    if (/\/\*|\*\//.test(line) && !/\/\*|\*\//.test(text))
      isInComment = line.lastIndexOf('/*') > line.lastIndexOf('*/');
    if (/^\s*#\s*if/.test(text)) conditionals++;
    if (/^\s*#\s*endif/.test(text) && --conditionals === 0 && endsWithGuard) {
      sections.push({ lines: [] });
      endsWithGuard = false;
    }
  }
  return sections;
}

export const severalFiles: Layer = (source, otherFiles = {}) => {
  const lines = source.split('\n');
  const code = codeOf(source).split('\n');
  const present = Object.keys(otherFiles).map((path) => path.replace(/.*\//, ''));
  const includes = lines.map((line, index) => {
    const name = code[index]?.includes('#') ? OWN_INCLUDE.exec(line)?.[1] : undefined;
    return name && !present.includes(name) ? name : undefined;
  });
  const wanted = [...new Set(includes.filter((name) => name !== undefined))];
  if (wanted.length === 0) return undefined;
  const sections = sectionsOf(lines, code, wanted);

  const sectionFor = (name: string | undefined): Section | undefined =>
    sections.find(
      (section) =>
        name !== undefined &&
        section.name?.toLowerCase() === name.toLowerCase() &&
        section.lines.some((index) => /[;#]/.test(code[index] ?? '')) &&
        section.lines.every((index) => includes[index] !== name),
    );
  /** With neither heading nor guard, a header shows by its class, above the line that asks for it. */
  function isAbove(name: string): boolean {
    const above = code.slice(0, includes.indexOf(name)).join('\n');
    const types = [...above.matchAll(/\b(?:class|struct|namespace)\s+(\w+)[^;{()]*\{/g)];
    const isNamed = types.some(([, type]) => squeezed(`${type}.h`) === squeezed(name));
    return !C_HEADER.test(name) && (isNamed || /#\s*pragma\s+once[^;]*;/.test(above));
  }
  const pasted = wanted.filter((name) => sectionFor(name) ?? isAbove(name));
  if (pasted.length === 0) return undefined;

  const ordered = new Set<Section>();
  const visited = new Set<Section>();
  function place(section: Section | undefined): void {
    if (!section || visited.has(section)) return;
    visited.add(section);
    for (const index of section.lines) place(sectionFor(includes[index]));
    ordered.add(section);
  }
  sections.forEach(place);

  const isPasted = (name: string | undefined): boolean => pasted.includes(name ?? '');
  function textOf({ name = '', lines: indexes }: Section): string[] {
    const isData =
      /\.(txt|csv)$/i.test(name) && !indexes.some((at) => /[{#]|\);/.test(code[at] ?? ''));
    return indexes.map((index) => {
      const [line = '', text = ''] = [lines[index], code[index]];
      const isNeedless =
        isData || isPasted(includes[index]) || /#\s*pragma\s+once/.test(text) || headingOf(text);
      return isNeedless && text.trim() ? commentOut(line) : line;
    });
  }
  const names = listed(pasted.map((name) => `\`${name}\``));
  return {
    id: 'pasted-several-files',
    message: 'several files were pasted as one',
    help: `This is the text of several files in one file, so an \`#include\` of ${names} finds nothing to open. As one file it needs no such line: take each out, and keep every header's text above the code that uses it.`,
    label: 'Join them into one file',
    line: includes.findIndex(isPasted) + 1,
    source: [...ordered].flatMap(textOf).join('\n'),
  };
};

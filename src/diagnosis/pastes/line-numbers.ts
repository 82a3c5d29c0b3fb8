import { codeOf } from '../../text/scan.ts';
import { depthsOf, type Layer } from './layer.ts';

/** Such as `7`, `007:`, `7.`, `7)`, `[7]`, `7 |`, `Line 7:` and `main.cpp:7:`. */
const NUMBER = /^(\s*(?:line\s*|L|\[|\(|[\w.]+\.\w+:)?)(\d{1,5})(\s?[|│]|[.:)\]→](?!\d))?/i;
/** Blank lines may have been counted and then lost, and long ones may have wrapped. */
const LONGEST_GAP = 4;

interface Numbered {
  index: number;
  number: number;
  punctuation: string;
  prefix: string;
  rest: string;
}

function numberedLines(lines: readonly string[]): Numbered[] {
  const numbered: Numbered[] = [];
  for (const [index, line] of lines.entries()) {
    const above = numbered.at(-1);
    // With no gap, the number runs into code that starts with a digit.
    const next = above?.index === index - 1 && !above.punctuation ? `${above.number + 1}` : '';
    const start = next && line.startsWith(next) ? next : line;
    const [prefix, , digits, punctuation = ''] = NUMBER.exec(start) ?? [];
    if (prefix === undefined) continue;
    const rest = line.slice(prefix.length);
    numbered.push({ index, number: Number(digits), punctuation, prefix, rest });
  }
  return numbered;
}

/** Stretches of lines whose numbers count up. A stray number between them is passed over. */
function runsOf(numbered: readonly Numbered[]): Numbered[][] {
  const runs: Numbered[][] = [];
  for (const line of numbered) {
    const run = runs.slice(-LONGEST_GAP).find((candidate) => {
      const { index, number, punctuation, rest } = candidate.at(-1) as Numbered;
      const step = line.number - number;
      const isAlike = punctuation === line.punctuation || !rest || !line.rest;
      return isAlike && step > 0 && step <= LONGEST_GAP && line.index - index <= LONGEST_GAP;
    });
    if (run) run.push(line);
    else runs.push([line]);
  }
  return runs;
}

/** Tells line numbers from a table of values, a numbered comment, or `case` labels without `case`. */
function numbersCode(run: readonly Numbered[], code: readonly string[], depth: number): boolean {
  const statements = run.filter(({ index, prefix, punctuation }) => {
    const line = code[index] ?? '';
    const rest = line.slice(prefix.length);
    if (!line.startsWith(prefix)) return false;
    if (depth > 0 && (punctuation === ':' || !/^\s/.test(rest))) return false;
    return /^\s*(#\s*[a-z]+|[a-z_].*[;{}]\s*$)/i.test(rest);
  });
  return statements.length >= 2;
}

/** Numbers that stand on lines of their own, above the code or between its lines. */
function isGutter(run: readonly Numbered[], code: readonly string[], depth: number): boolean {
  const isAlone = ({ index, prefix }: Numbered): boolean => code[index]?.trim() === prefix.trim();
  return depth === 0 && run.length >= 3 && run.every(isAlone);
}

/** The whole gutter on one line: `1 2 3 4` or `1234`. */
function isFoldedGutter(line: string): boolean {
  const digits = line.replace(/\s/g, '');
  let counted = '';
  for (let number = 1; counted.length < digits.length && digits.startsWith(counted); number++)
    counted += number;
  return digits.length >= 3 && counted === digits;
}

/** Each line's code, with the indentation that it had before it was numbered. */
function withoutNumbers(run: readonly Numbered[]): [number, string][] {
  const gapOf = ({ rest }: Numbered): number => rest.search(/\S/);
  const filled = run.filter((line) => gapOf(line) >= 0);
  const gap = filled.reduce((least, line) => Math.min(least, gapOf(line)), Infinity);
  const column = filled.reduce(
    (least, line) => Math.min(least, line.prefix.length + gapOf(line)),
    Infinity,
  );
  const isPadded = gapOf(filled[0] as Numbered) > gap;
  return run.map(({ index, prefix, rest }) => [
    index,
    rest.slice(isPadded ? Math.max(column - prefix.length, 0) : gap),
  ]);
}

export const lineNumbers: Layer = (source) => {
  const lines = source.split('\n');
  const code = codeOf(source).split('\n');
  const depths = depthsOf(code);
  const changes = new Map<number, string | undefined>();
  for (const run of runsOf(numberedLines(lines))) {
    const depth = depths[run[0]?.index ?? 0] ?? 0;
    if (numbersCode(run, code, depth)) {
      for (const [index, text] of withoutNumbers(run)) changes.set(index, text);
    } else if (
      isGutter(
        run.filter(({ index }) => code[index]?.trim()),
        code,
        depth,
      )
    ) {
      // Numbers below the last brace are more likely the program's output.
      const isAboveCode = code.slice(run[0]?.index).some((line) => line.includes('{'));
      if (isAboveCode) for (const { index } of run) changes.set(index, undefined);
    }
  }
  const first = code.findIndex((line) => line.trim());
  if (isFoldedGutter(code[first] ?? '')) changes.set(first, undefined);
  if (changes.size === 0) return undefined;
  return {
    id: 'pasted-line-numbers',
    message: 'line numbers were pasted with the code',
    help: 'The line numbers were copied along with the code, and the compiler reads them as part of the program. Remove them.',
    label: 'Remove the line numbers',
    line: lines.findIndex((_, index) => changes.has(index)) + 1,
    source: lines
      .flatMap((line, index) => (changes.has(index) ? (changes.get(index) ?? []) : line))
      .join('\n'),
  };
};

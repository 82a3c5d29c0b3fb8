import { blank, codeOf, lineOf } from '../../../text/scan.ts';

export interface Call {
  args: string[];
  /** Whether its value is thrown away. */
  isStatement: boolean;
}

/** Standard code, and the headers that it needs. */
export interface Replacement {
  text: string;
  headers?: string[];
}

const LONGEST_CALL = 2000;
/** Any condition but an include guard. */
const CONDITION = /^\s*#\s*if(?!ndef\s+\w*_H)/i;

/** Also blanks what stands under `#ifdef _WIN32` and the like, which the compiler may never see. */
function activeCodeOf(source: string): string {
  const open: boolean[] = [];
  const lines = codeOf(source).split('\n');
  return lines
    .map((line) => {
      if (/^\s*#\s*if/.test(line)) open.push(CONDITION.test(line));
      const isHidden = open.includes(true);
      if (/^\s*#\s*endif/.test(line)) open.pop();
      return isHidden ? blank(line) : line;
    })
    .join('\n');
}

/** Changes a program step by step, never inside a comment or a literal. */
export class Rewriter {
  source: string;
  /** The source with all but its code blanked. */
  code: string;
  readonly headers = new Set<string>();
  /** The first line that has changed. */
  line = Infinity;

  constructor(source: string) {
    this.source = source;
    this.code = activeCodeOf(source);
  }

  /** Whether the program has a function or a macro of this name of its own. */
  defines(name: string): boolean {
    const declaration = String.raw`\b(?!(?:return|else|do)\b)\w+[ \t*&]+${name}\s*\([^;{}]*\)\s*(?:const\s*)?\{|\b(?:void|int|char|bool)\s+${name}\b`;
    return new RegExp(String.raw`#\s*define\s+${name}\b|${declaration}`).test(codeOf(this.source));
  }

  /** `change` gives the new text, and where the old one ends if that is past the match. */
  replace(
    pattern: RegExp,
    change: (match: RegExpExecArray) => (Replacement & { end?: number }) | undefined,
  ): boolean {
    let result = '';
    let position = 0;
    for (const match of this.code.matchAll(pattern)) {
      const replacement = match.index >= position && change(match);
      if (!replacement) continue;
      if (position === 0) this.line = Math.min(this.line, lineOf(this.source, match.index));
      result += this.source.slice(position, match.index) + replacement.text;
      position = replacement.end ?? match.index + match[0].length;
      for (const header of replacement.headers ?? []) this.headers.add(header);
    }
    if (position === 0) return false;
    this.source = result + this.source.slice(position);
    this.code = activeCodeOf(this.source);
    return true;
  }

  /** A `change` that gives `'comment'` turns the whole statement into one. */
  replaceCalls(name: string, change: (call: Call) => Replacement | 'comment' | undefined): boolean {
    if (!this.code.includes(name) || this.defines(name)) return false;
    const pattern = new RegExp(String.raw`(?<![\w.]|->|\w::)(?:::)?${name}\s*\(`, 'g');
    return this.replace(pattern, ({ index, 0: opening }) => {
      const { args, end } = this.argumentsFrom(index + opening.length);
      if (end < 0) return undefined;
      const semicolon = /^\s*;/.exec(this.code.slice(end, end + 80))?.[0];
      const isStatement = !!semicolon && /(^|[;{}):]|\belse|\bdo)$/.test(this.codeBefore(index));
      const replacement = change({ args, isStatement });
      if (replacement !== 'comment') return replacement && { ...replacement, end };
      return isStatement ? this.asComment(index, end + (semicolon?.length ?? 0)) : undefined;
    });
  }

  /** The statement as a comment, with an empty one in its place where `if` or a label needs it. */
  asComment(start: number, end: number): Replacement & { end: number } {
    const text = this.source.slice(start, end);
    const filler = /(^|[;{}])$/.test(this.codeBefore(start)) ? '' : '{} ';
    const endsLine = /^[ \t]*(\/\/|\n|$)/.test(this.source.slice(end, end + 200));
    return endsLine
      ? { text: `${filler}// ${text.replaceAll('\n', '\n// ')}`, end }
      : { text: `${filler}/* ${text.replaceAll('*/', '* /')} */`, end };
  }

  private codeBefore(offset: number): string {
    return this.code.slice(Math.max(offset - 2000, 0), offset).trimEnd();
  }

  private argumentsFrom(start: number): { args: string[]; end: number } {
    const args: string[] = [];
    for (let at = start, from = start, depth = 0; at < start + LONGEST_CALL; at++) {
      const character = this.code.charAt(at);
      if (character === ';') break;
      if (depth === 0 && ',)'.includes(character)) {
        args.push(this.source.slice(from, at).trim());
        from = at + 1;
        if (character === ')') return { args: args.filter(Boolean), end: from };
      } else if ('([{'.includes(character)) depth++;
      else if (')]}'.includes(character)) depth--;
    }
    return { args, end: -1 };
  }
}

import type { Diagnostic, DiagnosticNote } from '../../types.ts';

const COMPILER_LINE = /^(?:(\S.*?):(\d+):(\d+): )?(fatal error|error|warning|note): (.*)$/;
const LINKER_LINE = /^\S*wasm-ld: (error|warning): (?:(\S+?)\.o: )?(.*)$/;

/** The line that Clang knows by a number. The grader's `#line` directives renumber the rest. */
function lineText(source: string, file: string, line: number): string | undefined {
  let [name, number] = [file, 1];
  for (const text of source.split(/\r\n|\r|\n/)) {
    const directive = /^#line (\d+) "(.*)"$/.exec(text);
    if (!directive && name === file && number === line) return text;
    [name, number] = directive ? [directive[2] ?? file, Number(directive[1])] : [name, number + 1];
  }
  return undefined;
}

/** Clang counts a column in bytes. */
function utf16Column(text: string | undefined, byteColumn: number): number {
  if (text === undefined) return byteColumn;
  const before = new TextEncoder().encode(text).subarray(0, byteColumn - 1);
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(before).length + 1;
}

/** Reads the text that Clang and the linker print. `sources` holds the program's files by name. */
export function parseDiagnostics(log: string, sources: ReadonlyMap<string, string>): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const text of log.split('\n')) {
    const last = diagnostics.at(-1);
    const linked = LINKER_LINE.exec(text);
    if (linked) {
      const [, severity, file, message = ''] = linked;
      // The linker repeats itself for every use of a missing symbol.
      if (diagnostics.some((diagnostic) => diagnostic.message === message)) continue;
      diagnostics.push({
        severity: severity === 'warning' ? 'warning' : 'error',
        message,
        ...(file && sources.has(file) && { file }),
        notes: [],
      });
      continue;
    }
    if (text.startsWith('>>> ')) last?.notes.push({ message: text.slice(4) });

    // Quoted source lines, which can hold any text, start with their number and a bar.
    const match = /^\s*\d* \|/.test(text) ? null : COMPILER_LINE.exec(text);
    if (!match) continue;
    const [, path, line, column, kind, message = ''] = match;
    const remark: DiagnosticNote = { message };
    if (path) {
      remark.file = path.replace(/^\.\//, '');
      remark.line = Number(line);
      const source = sources.get(remark.file);
      const quoted = source && lineText(source, remark.file, remark.line);
      remark.column = utf16Column(quoted, Number(column));
    }
    if (kind === 'note') last?.notes.push(remark);
    else diagnostics.push({ severity: kind === 'warning' ? kind : 'error', ...remark, notes: [] });
  }
  return diagnostics;
}

import { isInMainFile, type Finding } from '../diagnosis/finding.ts';
import type { DiagnosticNote } from '../runner/types.ts';
import { safeLine, shorten } from './terminal.ts';

/** Runners call every program main.cpp or main.ts; the user knows it by its own name. */
function placeOf({ file, line, column }: DiagnosticNote, path: string): string {
  const name = isInMainFile({ file }) ? path : file;
  return [name, line, column].filter((part) => part !== undefined).join(':');
}

function excerpt({ file, line, column }: DiagnosticNote, source: string): string[] {
  const text = file?.startsWith('main.') ? source.split('\n')[(line ?? 0) - 1] : undefined;
  if (!text) return [];
  const shown = (part: string): string => safeLine(part.replaceAll('\t', '    '));
  const gutter = String(line).padStart(5);
  const lines = [`${gutter} | ${shorten(shown(text), 200)}`];
  const indent = shown(text.slice(0, (column ?? 0) - 1)).length;
  if (column && indent < 200) lines.push(`${' '.repeat(gutter.length)} | ${' '.repeat(indent)}^`);
  return lines;
}

function linesOf(finding: Finding, path: string, source: string): string[] {
  const { origin, severity, message, help, lesson, file, line } = finding;
  const lessonLink = lesson ? ` (lesson: ${lesson})` : '';
  if (origin === 'compiler') {
    return [
      `${placeOf(finding, path)}: ${severity}: ${message}`,
      ...excerpt(finding, source),
      ...(help ? [`help: ${help}${lessonLink}`] : []),
    ];
  }
  const place = line ? ` ${isInMainFile(finding) ? '' : `${file}, `}line ${line}:` : '';
  return [`${origin === 'portability' ? 'note' : severity}:${place} ${message}${lessonLink}`];
}

/** The compiler's own remarks are folded away, which keeps `note:` for portability notes. */
export const describeFindings = (findings: Finding[], path: string, source: string): string[] =>
  findings.flatMap((finding) => linesOf(finding, path, source)).map(safeLine);

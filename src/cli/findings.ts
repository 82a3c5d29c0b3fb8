import { isInMainFile, type Finding } from '../diagnosis/finding.ts';
import type { DiagnosticNote } from '../runner/types.ts';
import { otherSource, pathOf, type ProgramFiles } from './program-files.ts';
import { safeLine, shorten } from './terminal.ts';

function placeOf({ file, line, column }: DiagnosticNote, files: ProgramFiles): string {
  return [pathOf({ file }, files), line, column].filter((part) => part !== undefined).join(':');
}

function excerpt({ file, line, column }: DiagnosticNote, { program }: ProgramFiles): string[] {
  const source = file && (isInMainFile({ file }) ? program.source : otherSource(file, program));
  const text = source?.split('\n')[(line ?? 0) - 1];
  if (!text) return [];
  const shown = (part: string): string => safeLine(part.replaceAll('\t', '    '));
  const gutter = String(line).padStart(5);
  const lines = [`${gutter} | ${shorten(shown(text), 200)}`];
  const indent = shown(text.slice(0, (column ?? 0) - 1)).length;
  if (column && indent < 200) lines.push(`${' '.repeat(gutter.length)} | ${' '.repeat(indent)}^`);
  return lines;
}

function linesOf(finding: Finding, files: ProgramFiles): string[] {
  const { origin, severity, message, help, lesson, line } = finding;
  const lessonLink = lesson ? ` (lesson: ${lesson})` : '';
  if (origin === 'compiler') {
    return [
      `${placeOf(finding, files)}: ${severity}: ${message}`,
      ...excerpt(finding, files),
      ...(help ? [`help: ${help}${lessonLink}`] : []),
    ];
  }
  const place = line
    ? ` ${isInMainFile(finding) ? '' : `${pathOf(finding, files)}, `}line ${line}:`
    : '';
  return [`${origin === 'portability' ? 'note' : severity}:${place} ${message}${lessonLink}`];
}

/** The compiler's own remarks are folded away, which keeps `note:` for portability notes. */
export const describeFindings = (findings: Finding[], files: ProgramFiles): string[] =>
  findings.flatMap((finding) => linesOf(finding, files)).map(safeLine);

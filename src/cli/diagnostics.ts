import {
  explainCompilation,
  type Advice,
  type PortabilityNote,
} from '../diagnosis/errors/index.ts';
import type { Compilation, DiagnosticNote, Program } from '../runner/types.ts';
import { safeLine, safeText, shorten } from './terminal.ts';

export const adviceLine = (label: string, { text, lesson }: Advice): string =>
  `${label} ${text}${lesson ? ` (lesson: ${lesson})` : ''}`;

/** Runners call every program main.cpp or main.ts; the user knows it by its own name. */
function placeOf({ file, line, column }: DiagnosticNote, path: string): string {
  const name = file === undefined || /^main\.(cpp|ts)$/.test(file) ? path : file;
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

/**
 * Errors first, each with its `help:` line. The compiler's own remarks are folded away, which also
 * keeps `note:` for portability notes.
 */
export function describeCompilation(
  compilation: Compilation,
  program: Program,
  path: string,
): string[] {
  const lines = explainCompilation(compilation, program).flatMap((diagnostic) => [
    `${placeOf(diagnostic, path)}: ${diagnostic.severity}: ${diagnostic.message}`,
    ...excerpt(diagnostic, program.source),
    ...(diagnostic.help ? [adviceLine('help:', diagnostic.help)] : []),
  ]);
  if (lines.length === 0 && compilation.log.trim()) return [safeText(compilation.log.trimEnd())];
  return lines.map(safeLine);
}

export const describeNotes = (notes: PortabilityNote[]): string[] =>
  notes.map((note) => safeLine(adviceLine(note.line ? `note: line ${note.line}:` : 'note:', note)));

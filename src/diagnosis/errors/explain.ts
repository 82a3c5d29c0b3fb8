import type { Compilation, Diagnostic, Program } from '../../runner/types.ts';
import { CONST_RULES } from './rules/const.ts';
import { GENERAL_RULES } from './rules/general.ts';
import { HEADER_RULES } from './rules/headers.ts';
import type { Context, Rule } from './rules/rule.ts';
import { SCOPE_RULES } from './rules/scope.ts';
import { STREAM_RULES } from './rules/streams.ts';
import type { Advice, ExplainedDiagnostic } from '../finding.ts';

/** The first rule that applies wins, so the more specific ones come first. */
export const RULES: Rule[] = [
  ...HEADER_RULES,
  ...CONST_RULES,
  ...STREAM_RULES,
  ...SCOPE_RULES,
  ...GENERAL_RULES,
];

/** An error inside a library template belongs at the learner's line that asked for the template. */
function atLearnersLine(diagnostic: Diagnostic, files: Record<string, string>): Diagnostic {
  const isOwn = ({ file }: { file?: string }): boolean =>
    file !== undefined && Object.hasOwn(files, file);
  if (isOwn(diagnostic)) return diagnostic;
  const cause = diagnostic.notes.find(
    (note) => isOwn(note) && note.message.includes('requested here'),
  );
  return cause
    ? { ...diagnostic, file: cause.file, line: cause.line, column: cause.column }
    : diagnostic;
}

function adviceFor(diagnostic: Diagnostic, files: Record<string, string>): Advice | undefined {
  const source = files[diagnostic.file ?? ''] ?? files['main.cpp'] ?? '';
  const context: Context = {
    source,
    line: source.split('\n')[(diagnostic.line ?? 0) - 1] ?? '',
    column: diagnostic.column ?? 1,
    notes: diagnostic.notes.map(({ message }) => message).join('\n'),
  };
  for (const { id, lesson, pattern, explain } of RULES) {
    const match = pattern.exec(diagnostic.message);
    const text = match && explain(match.slice(1), context);
    if (text) return { id, text, lesson };
  }
  return undefined;
}

/** A C++ compilation's diagnostics, errors first, each with its cause and fix where they are known. */
export function explainCompilation(
  compilation: Compilation,
  program: Program,
): ExplainedDiagnostic[] {
  const files = { ...program.sources, 'main.cpp': program.source };
  const explained = compilation.diagnostics.map((raw): ExplainedDiagnostic => {
    if (raw.file === 'main.ts') return raw;
    const diagnostic = atLearnersLine(raw, files);
    const help = adviceFor(diagnostic, files);
    return help ? { ...diagnostic, help } : diagnostic;
  });
  const isError = ({ severity }: Diagnostic): boolean => severity === 'error';
  return [...explained.filter(isError), ...explained.filter((item) => !isError(item))];
}

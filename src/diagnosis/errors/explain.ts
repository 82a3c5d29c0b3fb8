import type { Compilation, Diagnostic, Program } from '../../runner/types.ts';
import { CONST_RULES } from './rules/const.ts';
import { GENERAL_RULES } from './rules/general.ts';
import { HEADER_RULES } from './rules/headers.ts';
import type { Context, Rule } from './rules/rule.ts';
import { SCOPE_RULES } from './rules/scope.ts';
import { STREAM_RULES } from './rules/streams.ts';
import { WARNING_RULES } from './rules/warnings.ts';
import type { Finding } from '../finding.ts';

/** The first rule that applies wins, so the more specific ones come first. */
export const RULES: Rule[] = [
  ...HEADER_RULES,
  ...CONST_RULES,
  ...STREAM_RULES,
  ...SCOPE_RULES,
  ...GENERAL_RULES,
  ...WARNING_RULES,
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

function helpFor(
  diagnostic: Diagnostic,
  files: Record<string, string>,
): Pick<Finding, 'id' | 'help' | 'lesson'> | undefined {
  const source = files[diagnostic.file ?? ''] ?? files['main.cpp'] ?? '';
  const context: Context = {
    source,
    line: source.split('\n')[(diagnostic.line ?? 0) - 1] ?? '',
    column: diagnostic.column ?? 1,
    notes: diagnostic.notes.map(({ message }) => message).join('\n'),
  };
  for (const { id, lesson, pattern, explain } of RULES) {
    const match = pattern.exec(diagnostic.message);
    const help = match && explain(match.slice(1), context);
    if (help) return { id, help, lesson };
  }
  return undefined;
}

/** A C++ compilation's diagnostics, errors first, each with its cause and fix where they are known. */
export function explainCompilation(compilation: Compilation, program: Program): Finding[] {
  const files = { ...program.sources, 'main.cpp': program.source };
  const explained = compilation.diagnostics.map((raw): Finding => {
    const diagnostic = atLearnersLine(raw, files);
    const help = raw.file === 'main.ts' ? undefined : helpFor(diagnostic, files);
    return { id: 'compiler-message', origin: 'compiler', ...diagnostic, ...help };
  });
  const isError = ({ severity }: Finding): boolean => severity === 'error';
  return [...explained.filter(isError), ...explained.filter((item) => !isError(item))];
}

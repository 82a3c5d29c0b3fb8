import { explainCompilation } from '../../src/diagnosis/errors/explain.ts';
import type { Finding } from '../../src/diagnosis/finding.ts';
import { portabilityNotes } from '../../src/diagnosis/portability/source.ts';
import type { Compilation, Language, Program } from '../../src/runner/types.ts';
import type { Mark } from './editor-view.ts';
import { MAIN_FILE } from './file-names.ts';

export interface CompileReport {
  ok: boolean;
  /** The first real error comes first. */
  problems: Finding[];
  log: string;
}

export function diagnose(compilation: Compilation, program: Program): CompileReport {
  const { ok, log } = compilation;
  return { ok, log, problems: explainCompilation(compilation, program) };
}

export const notesOn = (program: Program, language: Language): Finding[] =>
  language === 'cpp' ? portabilityNotes(program) : [];

export function marksOf({ problems }: CompileReport, language: Language): Mark[] {
  return problems.flatMap(({ severity, message, help, notes = [], ...place }) => {
    // An error inside a header is marked at the learner's line that led to it.
    const { line, column } =
      [place, ...notes].find(({ file }) => file === MAIN_FILE[language]) ?? {};
    const text = help ? `${message}\n\n${help}` : message;
    return line
      ? [{ severity: severity === 'error' ? severity : 'warning', message: text, line, column }]
      : [];
  });
}

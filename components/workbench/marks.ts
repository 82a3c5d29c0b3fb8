import { isInMainFile, type Finding } from '../../src/diagnosis/finding.ts';
import type { Mark } from './editor-view.ts';

/** What the editor underlines. */
export function marksOf(findings: readonly Finding[]): Mark[] {
  return findings.flatMap(({ severity, message, help, notes = [], ...place }) => {
    // An error inside a header is marked at the learner's line that led to it.
    const { line, column } = [place, ...notes].find((at) => at.line && isInMainFile(at)) ?? {};
    const text = help ? `${message}\n\n${help}` : message;
    const isMarked = line && (severity === 'error' || severity === 'warning');
    return isMarked ? { severity, message: text, line, column } : [];
  });
}

/** One slip often makes Clang say many things. These keep what a learner can act on. */
import type { Diagnostic, DiagnosticNote } from '../../runner/types.ts';
import type { Finding } from '../finding.ts';

export const isInLibrary = ({ file }: DiagnosticNote): boolean =>
  file?.startsWith('/usr/') ?? false;

const isOwn = (note: DiagnosticNote): boolean => note.line !== undefined && !isInLibrary(note);

/** Moves each error in a library template to the learner's line that uses it, once for that line. */
export function atLearnersLines(
  diagnostics: readonly Diagnostic[],
): { diagnostic: Diagnostic; isInLibrary: boolean }[] {
  const told = new Set<string>();
  return diagnostics.flatMap((diagnostic) => {
    if (diagnostic.message.startsWith('too many errors emitted')) return [];
    if (!isInLibrary(diagnostic)) return { diagnostic, isInLibrary: false };
    const use = diagnostic.notes.find(
      (note) => isOwn(note) && /(requested|required) here/.test(note.message),
    );
    // Clang does not repeat the way to an error if it is that of the one before.
    if (!use && told.size > 0) return [];
    const { file, line, column } = use ?? diagnostic.notes.find(isOwn) ?? diagnostic;
    const key = [diagnostic.severity, file, line].join();
    if (told.has(key)) return [];
    told.add(key);
    return { diagnostic: { ...diagnostic, file, line, column }, isInLibrary: true };
  });
}

export interface Explained {
  finding: Finding;
  derails?: boolean;
}

/** Their errors stand on their own, however many share a line. */
const ABOUT_A_NAME = /^(missing-std|missing-header|incomplete-stream|misspelt-name)$/;

function follows(later: Finding, earlier: Finding): boolean {
  if (earlier.severity !== 'error' || !earlier.help || later.file !== earlier.file) return false;
  const isSameName = later.message === earlier.message && later.id === 'undeclared-name';
  const isRepeat =
    isSameName ||
    (later.help === earlier.help &&
      (later.message === earlier.message || later.id.includes('member')));
  return isRepeat || (later.line === earlier.line && !ABOUT_A_NAME.test(later.id));
}

/** Takes errors first. One press makes all of the fixes that have the same label. */
export function withoutFollowUps(explained: Explained[]): Finding[] {
  const derailed = explained.findIndex(({ derails }) => derails);
  const findings = explained
    .slice(0, derailed < 0 ? undefined : derailed + 1)
    .map(({ finding }) => finding);
  const kept: Finding[] = [];
  const fixable: Finding[] = [];
  for (const finding of findings) {
    const cause = kept.find((earlier) => follows(finding, earlier));
    if (!cause) kept.push(finding);
    if (finding.fix && (!cause || cause.id === finding.id)) fixable.push(finding);
  }
  return kept.map((finding) => {
    const { fix } = finding;
    if (!fix) return finding;
    const all = fixable.flatMap((other) => (other.fix?.label === fix.label ? other.fix.edits : []));
    const edits = [...new Map(all.map((edit) => [`${edit.from} ${edit.text}`, edit])).values()];
    return { ...finding, fix: { ...fix, edits } };
  });
}

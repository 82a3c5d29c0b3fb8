import type { JSX } from 'preact';
import type { Fix } from '../../src/diagnosis/fix.ts';
import { Prose } from '../widgets/parts/Prose.tsx';
import type { DraftState } from '../workbench/use-draft.ts';
import { firstChangedLine, includes, withFixes } from './fixes.ts';

/** For each text that a list's buttons have produced, the fixes that are in it. */
export type FixRecord = Map<string, readonly Fix[]>;

interface Props {
  fix: Fix;
  drafts: DraftState;
  /** For a list that stays after a press: its other fixes still work, and each can be taken back. */
  record?: FixRecord;
  /** Gets the first line that the press changed. */
  onApplied?(line: number): void;
}

interface Step {
  source: string;
  fixes: readonly Fix[];
  isUndo: boolean;
}

/** What a press does to `current`: nothing, if the learner has changed it in any other way. */
function stepFrom(current: string, fix: Fix, record?: FixRecord): Step | undefined {
  const made = current === fix.source ? [] : record?.get(current);
  if (!made?.every(({ source }) => source === fix.source)) return undefined;
  const others = made.filter((each) => !includes(each, fix));
  const isUndo = others.length < made.length;
  const fixes = isUndo ? others : [...made, fix];
  const source = withFixes(fix.source, fixes);
  return source === undefined ? undefined : { source, fixes, isUndo };
}

/** Makes a finding's edit as one step that Undo takes back. */
export function FixButton({ fix, drafts, record, onApplied }: Props): JSX.Element {
  const offered = stepFrom(drafts.draft.source, fix, record);

  function press(): void {
    const before = drafts.latest().source;
    const step = stepFrom(before, fix, record);
    if (!step) return;
    const { source, fixes, isUndo } = step;
    if (fixes.length > 0) record?.set(source, fixes);
    if (isUndo) return drafts.edit({ source });
    drafts.replace({ ...drafts.latest(), source });
    onApplied?.(firstChangedLine(before, source));
  }

  /** The focus is here after a press, so the editor would not hear the keys. */
  function undoOnControlZ(event: KeyboardEvent): void {
    if (!offered?.isUndo || event.key !== 'z' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    press();
  }

  return (
    <div class="fb-row wb-needs-script">
      <button
        type="button"
        class="fb-button finding-fix"
        aria-disabled={!offered}
        onClick={press}
        onKeyDown={undoOnControlZ}
      >
        <span>{offered?.isUndo ? 'Undo this fix' : <Prose text={fix.label} />}</span>
      </button>
      {record && (
        <span class="wb-aside">
          <span aria-live="polite">{offered?.isUndo && 'Done. Now try the code again.'}</span>
          {!offered && 'The code has changed since.'}
        </span>
      )}
    </div>
  );
}

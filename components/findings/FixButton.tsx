import type { JSX } from 'preact';
import { applyFix, type Fix } from '../../src/diagnosis/fix.ts';
import { Prose } from '../widgets/parts/Prose.tsx';
import type { DraftState } from '../workbench/use-draft.ts';

interface Props {
  fix: Fix;
  drafts: DraftState;
  onApplied?(): void;
}

/** Makes a finding's edit as one step that Undo takes back. It does nothing once the code has changed. */
export function FixButton({ fix, drafts, onApplied }: Props): JSX.Element {
  function apply(): void {
    const source = applyFix(drafts.latest().source, fix);
    if (source === undefined) return;
    drafts.replace({ ...drafts.latest(), source });
    onApplied?.();
  }
  return (
    <button
      type="button"
      class="fb-button finding-fix"
      aria-disabled={drafts.draft.source !== fix.source}
      onClick={apply}
    >
      <span>
        <Prose text={fix.label} />
      </span>
    </button>
  );
}

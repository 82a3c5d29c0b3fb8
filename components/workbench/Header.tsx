import type { ComponentChildren, JSX } from 'preact';
import type { Draft } from '../../src/progress/item.ts';
import { CPP_STANDARDS, DEFAULT_STANDARD, type AnyStandard } from '../../src/runner/types.ts';
import { MAIN_FILE } from './file-names.ts';
import { sameWork } from './use-draft.ts';
import type { Bench } from './use-workbench.ts';

interface Props {
  bench: Bench;
  original: Draft;
  /** An exercise is graded under its own standard, so there it is stated and not chosen. */
  fixedStandard: boolean;
  children?: ComponentChildren;
}

/** One button that is Edit, Reset or Undo reset, whichever makes sense, and so keeps the focus. */
function editAction(bench: Bench, original: Draft): [label: string, action: () => void] {
  const isOriginal = sameWork(bench.draft, original);
  if (bench.undoReplace) return [isOriginal ? 'Undo reset' : 'Undo', bench.undoReplace];
  if (!isOriginal) return ['Reset', () => bench.load(original)];
  return ['Edit', () => bench.focusEditor()];
}

export function Header({ bench, original, fixedStandard, children }: Props): JSX.Element {
  const { language, draft } = bench;
  const standard = draft.standard ?? DEFAULT_STANDARD;
  const [label, action] = editAction(bench, original);
  return (
    <div class="wb-header">
      <span class="wb-file">{MAIN_FILE[language]}</span>
      {language === 'cpp' &&
        (fixedStandard ? (
          <span class="wb-aside">{standard.toUpperCase()}</span>
        ) : (
          <select
            class="wb-standard"
            aria-label="Standard"
            value={standard}
            onChange={(event) => bench.edit({ standard: event.currentTarget.value as AnyStandard })}
          >
            {[...new Set([...CPP_STANDARDS, standard])].map((choice) => (
              <option value={choice}>{choice.toUpperCase()}</option>
            ))}
          </select>
        ))}
      <span class="wb-header-actions">
        {children}
        <button type="button" class="wb-quiet wb-edit wb-needs-script" onClick={action}>
          {label}
        </button>
      </span>
    </div>
  );
}

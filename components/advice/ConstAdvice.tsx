import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Finding } from '../../src/diagnosis/finding.ts';
import { counted } from '../../src/diagnosis/wording.ts';
import type { Draft } from '../../src/progress/item.ts';
import type { Program } from '../../src/runner/types.ts';
import { FindingList } from '../findings/FindingList.tsx';
import { FixButton } from '../findings/FixButton.tsx';
import type { Bench } from '../workbench/use-workbench.ts';
import { useAdvice, type Advice } from './use-advice.ts';
import './advice.css';

export interface AdviceProps {
  bench: Bench;
  programOf(draft: Draft): Program;
}

const UNFOLDED = 4;

function summaryOf({ findings, problem, isStale }: Advice): string {
  if (isStale) return 'Looking…';
  if (findings.length === 0) return problem ?? 'Found nothing more to make const.';
  return `Found ${counted(findings.length, 'suggestion')}.`;
}

export function ConstAdvice({ bench, programOf }: AdviceProps): JSX.Element {
  const [applied, setApplied] = useState<{ line?: number; draft: Draft }>();
  const changed = applied?.draft === bench.draft ? applied : undefined;
  const advice = useAdvice(programOf(bench.draft), !changed);
  const summary = useRef<HTMLParagraphElement>(null);

  // The button that was pressed is about to go, and the focus must not go with it.
  const keepFocus = (): void => summary.current?.focus({ preventScroll: true });

  function onApplied({ line }: Finding): void {
    setApplied({ line, draft: bench.latest() });
    bench.highlightLine(line);
    keepFocus();
  }

  function undo(): void {
    bench.undoReplace?.();
    keepFocus();
  }

  return (
    <>
      <div class="advice-head">
        <p ref={summary} class="wb-aside" aria-live="polite" tabIndex={-1}>
          {changed && `Line ${changed.line} is changed. `}
          {summaryOf(advice)}
        </p>
        {changed && (
          <button type="button" class="wb-quiet" onClick={undo}>
            Undo this change
          </button>
        )}
      </div>
      <FindingList
        findings={advice.findings}
        label="Const advice"
        unfolded={UNFOLDED}
        onLine={bench.focusEditor}
        actions={(finding) =>
          finding.fix && (
            <FixButton fix={finding.fix} drafts={bench} onApplied={() => onApplied(finding)} />
          )
        }
      />
    </>
  );
}

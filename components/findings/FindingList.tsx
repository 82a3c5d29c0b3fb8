import type { ComponentChildren, JSX } from 'preact';
import type { Finding } from '../../src/diagnosis/finding.ts';
import { FindingView, type FindingViewProps } from './FindingView.tsx';

interface Props<Item extends Finding> extends Pick<FindingViewProps, 'onLine'> {
  findings: readonly Item[];
  label: string;
  /** Later findings often only follow from the first, so those beyond this many start folded. */
  unfolded?: number;
  actions?(finding: Item): ComponentChildren;
}

export function FindingList<Item extends Finding>(props: Props<Item>): JSX.Element | null {
  const { findings, label, unfolded = findings.length, onLine, actions } = props;
  if (findings.length === 0) return null;
  const views = findings.map((finding) => (
    <FindingView finding={finding} onLine={onLine}>
      {actions?.(finding)}
    </FindingView>
  ));
  const folded = views.slice(unfolded);
  const noun = findings.at(-1)?.severity === 'remark' ? 'remark' : 'message';
  return (
    <div class="findings" role="group" aria-label={label}>
      {views.slice(0, unfolded)}
      {folded.length > 0 && (
        <details>
          <summary>
            {folded.length} {unfolded > 0 && 'more '}
            {noun}
            {folded.length > 1 && 's'}
          </summary>
          {folded}
        </details>
      )}
    </div>
  );
}

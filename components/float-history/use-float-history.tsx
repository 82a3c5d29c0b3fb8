import type { ComponentChildren, ComponentType, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Finding } from '../../src/diagnosis/finding.ts';
import type { OutputNumber } from '../../src/diagnosis/floats/shown.ts';
import type { Report } from '../workbench/job.ts';
import { loadFailure } from '../site/load-failure.ts';
import type { HistoryProps } from './HistoryView.tsx';

interface Histories {
  markNumbers(text: string, offset: number): ComponentChildren;
  /** The open history of a number in the output. */
  ofNumber: ComponentChildren;
  /** The button that opens a finding's history, and that history. */
  ofFinding(finding: Finding): ComponentChildren;
}

const STEP_OF_KEY: Partial<Record<string, number>> = { ArrowRight: 1, ArrowLeft: -1 };

/** The numbers share one stop of the Tab key, and the arrow keys move among them. */
function onNumberKey(event: KeyboardEvent): void {
  const number = event.currentTarget as HTMLElement;
  const step = STEP_OF_KEY[event.key];
  const all = [...(number.closest('pre')?.querySelectorAll<HTMLElement>('.wb-float') ?? [])];
  const next = step ? all[all.indexOf(number) + step] : undefined;
  if (next) next.focus();
  else if (event.key === 'Enter' || event.key === ' ') number.click();
  else return;
  event.preventDefault();
}

/** Opens one history at a time. The view itself is fetched with the first. */
export function useFloatHistory(
  report: Report | undefined,
  onLine: HistoryProps['onLine'],
): Histories {
  const [open, setOpen] = useState<{ of: Finding | OutputNumber; opener: HTMLElement }>();
  const [View, setView] = useState<ComponentType<HistoryProps> | string>();
  const { numbers = [] } = report ?? {};

  const toggle = (of: Finding | OutputNumber) => (event: Event) => {
    setOpen(open?.of === of ? undefined : { of, opener: event.currentTarget as HTMLElement });
    import('./HistoryView.tsx').then(
      ({ HistoryView }) => setView(() => HistoryView),
      (error: unknown) => setView(loadFailure('This', error)),
    );
  };

  function viewOf(of: Finding | OutputNumber | undefined, printed?: string): JSX.Element | null {
    if (!View || !of?.history || open?.of !== of) return null;
    if (typeof View === 'string')
      return (
        <p class="fb-note bad" role="alert">
          {View}
        </p>
      );
    const close = (): void => {
      open.opener.focus();
      setOpen(undefined);
    };
    return <View history={of.history} printed={printed} onLine={onLine} onClose={close} />;
  }

  function markNumbers(text: string, offset: number): ComponentChildren {
    let done = 0;
    const parts = numbers.flatMap((number, index) => {
      const start = number.start - offset;
      if (start < done || start + number.text.length > text.length) return [];
      const before = text.slice(done, start);
      done = start + number.text.length;
      return [
        before,
        <span
          class="wb-float"
          role="button"
          tabIndex={index ? -1 : 0}
          title="How this number was made"
          aria-expanded={open?.of === number}
          onClick={toggle(number)}
          onKeyDown={onNumberKey}
        >
          {number.text}
        </span>,
      ];
    });
    return [...parts, text.slice(done)];
  }

  const number = numbers.find((each) => each === open?.of);
  return {
    markNumbers,
    ofNumber: viewOf(number, number?.text),
    ofFinding: (finding) =>
      finding.history && (
        <>
          <button
            type="button"
            class="wb-quiet"
            aria-expanded={open?.of === finding}
            onClick={toggle(finding)}
          >
            How this number was made
          </button>
          {viewOf(finding)}
        </>
      ),
  };
}

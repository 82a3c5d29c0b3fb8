import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { isInMainFile } from '../../src/diagnosis/finding.ts';
import { storedText, valueOf } from '../../src/diagnosis/floats/values.ts';
import type { Cause, FloatHistory, FloatStep } from '../../src/runner/float-observations.ts';
import { Prose } from '../widgets/parts/Prose.tsx';
import { ErrorPlot } from './ErrorPlot.tsx';
import { inspectorUrl, numberLineUrl, rowOf } from './model.ts';
import styles from './float-history.css?inline';

export interface HistoryProps {
  history: FloatHistory;
  /** The text that the program printed for it. */
  printed?: string;
  onLine(place: { line: number; column?: number }): void;
  onClose(): void;
}

const CAUSES: Partial<Record<Cause, string>> = {
  drift: 'The error builds up here',
  cancellation: 'The leading digits cancel here',
  absorbed: 'The smaller number is lost here',
  'too-big': 'Too big to be stored exactly',
  underflow: 'Too close to 0 to be stored',
  'by-zero': 'On paper this divides by 0',
  born: 'It starts here',
};

function Step({ step, onLine }: { step: FloatStep } & Pick<HistoryProps, 'onLine'>): JSX.Element {
  const {
    what,
    stored: [right, wrong, exponent],
    paper,
    verdict,
  } = rowOf(step);
  const { place, cause } = step;
  const blame = cause && CAUSES[cause];
  return (
    <li class={blame ? 'float-blamed' : undefined}>
      <p>
        {place &&
          (isInMainFile(place) ? (
            <button type="button" class="wb-quiet" onClick={() => onLine(place)}>
              Line {place.line}
            </button>
          ) : (
            `${place.file}:${place.line}`
          ))}{' '}
        <Prose text={what} />
      </p>
      <dl>
        <dt>Stored</dt>
        <dd>
          {right}
          {wrong && <mark>{wrong}</mark>}
          {exponent}
        </dd>
        {paper && <dt>On paper</dt>}
        {paper && <dd>{paper}</dd>}
      </dl>
      <p class="float-verdict">
        {blame && <strong>{blame}. </strong>}
        {verdict && `${verdict}.`}
      </p>
    </li>
  );
}

/** The few operations that made a float, each beside its value on paper. */
export function HistoryView({ history, printed, onLine, onClose }: HistoryProps): JSX.Element {
  const root = useRef<HTMLElement>(null);
  const value = valueOf(history);
  useEffect(() => {
    root.current?.focus({ preventScroll: true });
    root.current?.scrollIntoView({ block: 'nearest' });
  }, [history]);
  return (
    <section
      ref={root}
      class="float-history"
      aria-label="How this number was made"
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <style>{styles}</style>
      <header>
        <strong>
          How <code>{printed ?? storedText(value.stored, value.type)}</code> was made
        </strong>
        <button type="button" class="wb-quiet" onClick={onClose}>
          Close
        </button>
      </header>
      <p class="float-key">
        “On paper” means with no rounding at all. Wrong digits look <mark>like this</mark>.
      </p>
      <ol>
        {history.steps.map((step) => (
          <Step step={step} onLine={onLine} />
        ))}
      </ol>
      {history.buildUp && <ErrorPlot {...history.buildUp} />}
      <p class="float-links">
        <a href={inspectorUrl(value)} target="_blank">
          Open in the float inspector
        </a>
        {Number.isFinite(value.stored) && (
          <a href={numberLineUrl(value)} target="_blank">
            Show on the number line
          </a>
        )}
      </p>
    </section>
  );
}

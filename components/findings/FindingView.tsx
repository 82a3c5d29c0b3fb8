import type { ComponentChildren, JSX } from 'preact';
import { isInMainFile, type Finding } from '../../src/diagnosis/finding.ts';
import type { DiagnosticNote } from '../../src/runner/types.ts';
import { siteUrl } from '../site/url.ts';
import { Prose } from '../widgets/parts/Prose.tsx';
import './findings.css';

export interface FindingViewProps {
  finding: Finding;
  /** Makes the line a button. */
  onLine?(place: { line: number; column?: number }): void;
  /** Further things to do with the finding. */
  children?: ComponentChildren;
}

const LABELS = {
  error: 'Undefined behaviour',
  warning: 'Warning',
  remark: 'Remark',
  suggestion: 'Suggestion',
};

export function labelOf({ origin, severity }: Finding): string {
  if (origin === 'compiler') return severity;
  return origin === 'portability' ? 'Portability' : LABELS[severity];
}

const placeOf = ({ file, line }: DiagnosticNote): string =>
  file && line ? `${file.replace(/.*\//, '')}:${line}: ` : '';

function Place({ finding, onLine }: FindingViewProps): JSX.Element {
  const { file, line, column } = finding;
  if (/^test(s|-\d+)$/.test(file ?? '')) return <>In a test,</>;
  if (!line || !isInMainFile(finding)) return <>{placeOf(finding)}</>;
  if (!onLine) return <>Line {line},</>;
  return (
    <button type="button" class="wb-quiet" onClick={() => onLine({ line, column })}>
      Line {line}
    </button>
  );
}

function CompilerNotes({ notes }: { notes: DiagnosticNote[] }): JSX.Element | null {
  if (notes.length === 0) return null;
  const candidates = notes.filter(({ message }) => message.startsWith('candidate')).length;
  const [count, noun] =
    candidates > 0 ? [candidates, 'overload candidate'] : [notes.length, 'remark'];
  return (
    <details>
      <summary>
        {count} {count === 1 ? noun : `${noun}s`}
      </summary>
      <pre class="wb-text wb-wrapped">
        {notes.map((note) => placeOf(note) + note.message).join('\n')}
      </pre>
    </details>
  );
}

/** A finding may quote the learner, so its text never passes through HTML. */
export function FindingView(props: FindingViewProps): JSX.Element {
  const { severity, origin, message, help, lesson, notes = [] } = props.finding;
  const isCompilers = origin === 'compiler';
  const explanation = isCompilers ? help : message;
  return (
    <div class={`finding finding-${severity} finding-${origin}`}>
      <p class="finding-head">
        <Place {...props} />{' '}
        <strong>
          {labelOf(props.finding)}
          {isCompilers && ':'}
        </strong>{' '}
        {isCompilers && message}
      </p>
      {explanation && (
        <p class="finding-text">
          <Prose text={explanation} /> {lesson && <a href={siteUrl(lesson)}>Read the lesson</a>}
        </p>
      )}
      {props.children}
      <CompilerNotes notes={notes} />
    </div>
  );
}

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Advice, ExplainedDiagnostic } from '../../src/diagnosis/finding.ts';
import type { DiagnosticNote } from '../../src/runner/types.ts';
import { siteUrl } from '../site/url.ts';
import { MAIN_FILE } from './file-names.ts';
import type { Bench } from './use-workbench.ts';

/** Explanations mark code with backticks and quote the learner, so they never pass through HTML. */
function Explanation({ note }: { note: Advice }): JSX.Element {
  return (
    <>
      {note.text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code>{part}</code> : part))}{' '}
      {note.lesson && <a href={siteUrl(note.lesson)}>Read the lesson</a>}
    </>
  );
}

const placeOf = ({ file, line }: DiagnosticNote): string =>
  file && line ? `${file.replace(/.*\//, '')}:${line}: ` : '';

function Remarks({ notes }: { notes: DiagnosticNote[] }): JSX.Element | null {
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

function ProblemView({
  problem,
  bench,
}: {
  problem: ExplainedDiagnostic;
  bench?: Bench;
}): JSX.Element {
  const { severity, message, file, line, column, help, notes } = problem;
  const inEditor = bench && line && file === MAIN_FILE[bench.language];
  const inTests = /^test(s|-\d+)$/.test(file ?? '');
  return (
    <div class={`wb-problem wb-${severity}`}>
      <p class="wb-message">
        {inEditor ? (
          <button
            type="button"
            class="wb-quiet"
            onClick={() => bench.focusEditor({ line, column })}
          >
            Line {line}
          </button>
        ) : inTests ? (
          'In a test,'
        ) : (
          placeOf(problem)
        )}{' '}
        <strong>{severity}:</strong> {message}
      </p>
      {help && (
        <p class="wb-explanation">
          <Explanation note={help} />
        </p>
      )}
      <Remarks notes={notes} />
    </div>
  );
}

/** Later errors often only follow from the first, so they start folded. */
export function Problems({
  problems,
  bench,
}: {
  problems: ExplainedDiagnostic[];
  bench?: Bench;
}): JSX.Element | null {
  const [first, ...rest] = problems;
  if (!first) return null;
  return (
    <div class="wb-problems">
      <ProblemView problem={first} bench={bench} />
      {rest.length > 0 && (
        <details>
          <summary>
            {rest.length} more {rest.length === 1 ? 'message' : 'messages'}
          </summary>
          {rest.map((problem) => (
            <ProblemView problem={problem} bench={bench} />
          ))}
        </details>
      )}
    </div>
  );
}

const LOG_CHARACTERS_SHOWN = 100_000;

export function RawLog({ log }: { log: string }): JSX.Element {
  const [opened, setOpened] = useState(false);
  return (
    <details onToggle={() => setOpened(true)}>
      <summary>The compiler’s own text</summary>
      {opened && (
        <pre class="wb-text wb-scroll" tabIndex={0}>
          {log.length > LOG_CHARACTERS_SHOWN ? `${log.slice(0, LOG_CHARACTERS_SHOWN)}…` : log}
        </pre>
      )}
    </details>
  );
}

export function Notes({ notes }: { notes: Advice[] }): JSX.Element {
  return (
    <>
      {notes.map((note) => (
        <p class="fb-note">
          <strong>Portability.</strong> <Explanation note={note} />
        </p>
      ))}
    </>
  );
}

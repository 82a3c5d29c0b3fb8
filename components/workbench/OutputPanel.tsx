import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { useFloatHistory } from '../float-history/use-float-history.tsx';
import type { Finding } from '../../src/diagnosis/finding.ts';
import { FindingList } from '../findings/FindingList.tsx';
import { FixButton, type FixRecord } from '../findings/FixButton.tsx';
import { download } from '../share/download.ts';
import { excerpt, textOf } from './chunks.ts';
import { Console } from './Console.tsx';
import { WrittenFiles } from './Files.tsx';
import type { Report } from './job.ts';
import { RawLog } from './RawLog.tsx';
import { endingNoteOf } from './summary.ts';
import { Transcript } from './Transcript.tsx';
import type { Bench } from './use-workbench.ts';

interface Props {
  bench: Bench;
  report?: Report;
  heading: string;
  /** Shown until there is a report. Without it, the panel takes no room until then. */
  placeholder?: string;
  children?: ComponentChildren;
}

/** These start folded, so that a program that is right looks it. */
const mayBeMeant = ({ id, origin, severity }: Finding): boolean =>
  origin === 'run' && severity === 'remark' && id !== 'checked-in-part';

/** An ordinary ending is mentioned here, in passing. */
export function OutputHeading({ text, report }: { text: string; report?: Report }): JSX.Element {
  const note = report && endingNoteOf(report);
  return (
    <div class="wb-section-head">
      <p class="wb-label">{text}</p>
      {note?.tone === 'quiet' && <p class="wb-aside">{note.text}</p>}
    </div>
  );
}

/** Any other ending gets a note of its own. */
export function EndingLine({ report }: { report: Report }): JSX.Element | null {
  const note = endingNoteOf(report);
  if (!note || note.tone === 'quiet') return null;
  return <p class={`fb-note ${note.tone}`}>{note.text}</p>;
}

export function OutputPanel({ bench, report, heading, placeholder, children }: Props): JSX.Element {
  const { console, stale, status } = bench.session;
  const log = useRef<HTMLDivElement>(null);
  const { chunks = [], compile, findings = [], files = {}, ending } = report ?? {};
  const history = useFloatHistory(report, bench.focusEditor);
  const problems = compile?.problems ?? [];
  const failed = compile?.ok === false;
  const open = findings.filter((finding) => !mayBeMeant(finding));
  const filled = chunks.length > 0 || (failed && problems.length > 0);
  const shown = filled || problems.length + findings.length > 0 || failed || ending || console;
  const record = useMemo((): FixRecord => new Map(), [report?.chunks]);
  const fixButton = ({ fix }: Finding): ComponentChildren =>
    fix && <FixButton fix={fix} drafts={bench} record={record} onApplied={bench.highlightLine} />;
  const fromCompiler = (
    <FindingList
      findings={problems}
      label="Compiler messages"
      unfolded={1}
      onLine={bench.focusEditor}
      actions={fixButton}
    />
  );

  useLayoutEffect(() => {
    // A conversation is read at its end, a finished output from its start.
    if (console) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [report]);

  return (
    <div
      class={shown || placeholder ? 'wb-section wb-output' : 'wb-output'}
      data-stale={stale || undefined}
      data-checking={report?.checking || undefined}
    >
      {(shown || placeholder) && <OutputHeading text={heading} report={report} />}
      <div
        ref={log}
        class={filled ? 'wb-scroll wb-log' : 'wb-log'}
        role="log"
        aria-label="Output"
        aria-live="off"
        aria-busy={status !== undefined && !console}
        tabIndex={filled ? 0 : undefined}
      >
        {failed && fromCompiler}
        {chunks.length > 0 && <Transcript chunks={chunks} mark={history.markNumbers} />}
      </div>
      {history.ofNumber}
      {!report && placeholder && <p class="wb-aside">{placeholder}</p>}
      {console && <Console answer={console.answer} />}
      {report && <EndingLine report={report} />}
      {ending && excerpt(chunks).omittedCharacters > 0 && (
        <button
          type="button"
          class="wb-quiet"
          onClick={() => download('output.txt', textOf(chunks))}
        >
          Save all that was printed
        </button>
      )}
      <FindingList
        findings={[...open, ...findings.filter(mayBeMeant)]}
        unfolded={open.length}
        label="Findings"
        onLine={bench.focusEditor}
        actions={(finding) => [fixButton(finding), history.ofFinding(finding)]}
      />
      {report?.checking && <p class="wb-aside wb-checking">Checking this run for mistakes…</p>}
      {!failed && fromCompiler}
      {compile?.log && problems.length > 0 && <RawLog log={compile.log} />}
      <WrittenFiles files={files} />
      {children}
    </div>
  );
}

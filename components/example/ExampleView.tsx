import type { ComponentChildren, JSX } from 'preact';
import type { Draft } from '../../src/progress/item.ts';
import type { Language } from '../../src/runner/types.ts';
import { FindingList } from '../findings/FindingList.tsx';
import { playgroundUrl } from '../share/link.ts';
import type { LiveProps } from '../workbench/hydrate.tsx';
import type { Report } from '../workbench/job.ts';
import { EndingLine, OutputHeading } from '../workbench/OutputPanel.tsx';
import { marksOf } from '../workbench/marks.ts';
import { programOf, requestOf } from '../workbench/run.ts';
import { Transcript } from '../workbench/Transcript.tsx';
import { sameWork } from '../workbench/use-draft.ts';
import { useWorkbench } from '../workbench/use-workbench.ts';
import { Workbench } from '../workbench/Workbench.tsx';

interface GccRun {
  version: number;
  report: Report;
}

export interface ExampleProps {
  id: string;
  language: Language;
  original: Draft;
  recorded: Report;
  /** Present where g++ behaves differently. */
  gcc?: GccRun;
  reasonHtml?: string;
  traceUrl?: string;
}

function GccOutput({ version, report, suffix }: GccRun & { suffix: string }): JSX.Element {
  return (
    <div class="wb-section wb-output">
      <OutputHeading text={`Recorded output, g++ ${version}${suffix}`} report={report} />
      {(report.compile || report.chunks.length > 0) && (
        <div class="wb-scroll" tabIndex={0}>
          <FindingList findings={report.compile?.problems ?? []} label="Messages from g++" />
          {report.chunks.length > 0 && <Transcript chunks={report.chunks} />}
        </div>
      )}
      <EndingLine report={report} />
    </div>
  );
}

/** Highlighted code that only the build passes. */
interface StaticParts {
  children?: ComponentChildren;
  sourceHtml?: Record<string, string>;
}

export function ExampleView(props: ExampleProps & LiveProps & StaticParts): JSX.Element {
  const { language, original, gcc, reasonHtml, initial = original, save } = props;
  const initialMarks = sameWork(initial, original) ? marksOf(props.recorded.findings ?? []) : [];
  const bench = useWorkbench({ language, initial, save, programAhead: programOf, initialMarks });
  const unchanged = sameWork(bench.draft, original);
  const ofOriginal = unchanged ? '' : ' (before your changes)';
  const heading = bench.session.report ? 'Output' : 'Recorded output';
  return (
    <Workbench
      id={`example-${props.id}`}
      variant="example"
      bench={bench}
      original={original}
      request={(draft, interactive) => ({
        ...requestOf(programOf(draft), draft, interactive),
        // The recording saw the end of the example's own input.
        recordedTraceUrl:
          sameWork(draft, original) && !(interactive && original.input)
            ? props.traceUrl
            : undefined,
      })}
      recorded={props.recorded}
      outputHeading={heading + (gcc ? ', Clang' : '') + (bench.session.report ? '' : ofOriginal)}
      code={props.children}
      sourceHtml={props.sourceHtml}
      headerActions={
        <a
          class="wb-quiet"
          href={playgroundUrl({ language, ...bench.draft })}
          aria-label="Open in playground"
        >
          Playground
        </a>
      }
    >
      {gcc && <GccOutput {...gcc} suffix={ofOriginal} />}
      {reasonHtml && (
        <div class="wb-section">
          <div class="fb-note wb-prose" dangerouslySetInnerHTML={{ __html: reasonHtml }} />
        </div>
      )}
    </Workbench>
  );
}

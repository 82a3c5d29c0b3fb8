import type { JSX } from 'preact';
import type { Finding, TraceEvent } from '../../src/diagnosis/streams/index.ts';
import { siteUrl } from '../site/url.ts';
import { Prose } from '../widgets/parts/Prose.tsx';

interface Props {
  findings: Finding[];
  onShow(event: TraceEvent): void;
}

/** Later findings are often the first one's consequences. */
const MOST_SHOWN = 5;

export function Findings({ findings, onShow }: Props): JSX.Element {
  if (findings.length === 0) {
    return <p class="fb-note good">None of the common stream mistakes happened in this run.</p>;
  }
  return (
    <ul class="trace-findings" aria-label="Diagnosis">
      {findings.slice(0, MOST_SHOWN).map(({ severity, text, lesson, event }) => (
        <li class={severity === 'warning' ? 'fb-note warn' : 'fb-note'}>
          <p>
            <strong>{severity === 'warning' ? 'Warning:' : 'Perhaps on purpose:'}</strong>{' '}
            <Prose text={text} />
          </p>
          <div class="fb-row">
            <button type="button" class="fb-button" onClick={() => onShow(event)}>
              Show it
            </button>
            {lesson && <a href={siteUrl(lesson)}>Read the lesson</a>}
          </div>
        </li>
      ))}
    </ul>
  );
}

import type { Finding } from '../../src/diagnosis/finding.ts';
import type { Ending } from '../../src/runner/types.ts';
import { labelOf } from '../findings/FindingView.tsx';
import { textOf } from './chunks.ts';
import type { Report } from './job.ts';

export interface EndingNote {
  tone: 'quiet' | 'warn' | 'bad';
  text: string;
}

function describeEnding(ending: Ending, printed: boolean): EndingNote {
  switch (ending.kind) {
    case 'exit': {
      const text = `Exited with status ${ending.status}${printed ? '' : ' and printed nothing'}.`;
      return { tone: ending.status === 0 ? 'quiet' : 'warn', text };
    }
    case 'crash':
      return {
        tone: 'bad',
        text: `${ending.line ? `Line ${ending.line}: ` : ''}${ending.message}`,
      };
    case 'limit':
      return { tone: 'bad', text: ending.message };
    case 'stopped':
      return { tone: 'warn', text: 'Stopped.' };
  }
}

/** How the run ended, in a sentence. */
export function endingNoteOf({ compile, ending, chunks }: Report): EndingNote | undefined {
  if (ending) return describeEnding(ending, chunks.length > 0);
  if (compile?.ok === false) return { tone: 'bad', text: 'The program does not compile.' };
  return undefined;
}

const SPOKEN_CHARACTERS = 300;

/** What a screen reader says when a run ends. The log itself is silent, as it may be a flood. */
export function announcementOf(report: Report): string {
  const printed = textOf(report.chunks).trim();
  const error = report.compile?.problems.find(({ severity }) => severity === 'error');
  const cut = printed.length > SPOKEN_CHARACTERS ? ', and more' : '';
  return [
    endingNoteOf(report)?.text,
    error && `${error.line ? `Line ${error.line}: ` : ''}${error.message}.`,
    printed && `It printed: ${printed.slice(0, SPOKEN_CHARACTERS)}${cut}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** What it says when the findings arrive. */
export function spoken([first, ...rest]: Finding[]): string {
  if (!first) return '';
  const more = rest.length > 0 ? ` And ${rest.length} more.` : '';
  return `${labelOf(first)}: ${first.message.replaceAll('`', '')}${more}`;
}

export const megabytes = (bytes: number): string =>
  `${Math.max(1, Math.round(bytes / 1e6))}\u00a0MB`;

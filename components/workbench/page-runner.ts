import type { Language, LoadOptions } from '../../src/runner/types.ts';
import { siteUrl } from '../site/url.ts';
import { withCompileAhead, type EagerRunner } from './compile-ahead.ts';

/** The one runner that a page has for a language, and whose turn it is to use it. */
export interface PageRunner {
  /** Set once the learner has asked for the runner and it has loaded. */
  ready?: EagerRunner;
  pendingBytes(): Promise<number>;
  load(options: LoadOptions): Promise<EagerRunner>;
  /** Stops whatever else on the page is using the runner, such as a program left at a prompt. */
  takeTurn(): AbortController;
}

/** Goes through CSS, so that it also reaches the blocks that are still static. */
function hideSizeNotes(language: Language): void {
  if (language === 'cpp') document.documentElement.dataset.compilerReady = '';
}

function createPageRunner(language: Language): PageRunner {
  let created: Promise<EagerRunner> | undefined;
  let turn: AbortController | undefined;

  const runner = (): Promise<EagerRunner> =>
    (created ??= import('../../src/runner/browser.ts')
      .then(({ createRunner }) => createRunner(language, { baseUrl: siteUrl('/') }))
      .then(withCompileAhead, (cause: unknown) => {
        created = undefined;
        throw new Error('Part of this site could not be fetched. Reload the page.', { cause });
      }));

  const pageRunner: PageRunner = {
    async pendingBytes() {
      const bytes = await (await runner()).pendingBytes();
      if (bytes === 0) hideSizeNotes(language);
      return bytes;
    },
    async load({ signal, onProgress }) {
      const loading = await runner();
      // Reading the compiler back from the cache is no download.
      const downloads = !pageRunner.ready && (await pageRunner.pendingBytes()) > 0;
      await loading.load({ signal, onProgress: downloads ? onProgress : undefined });
      hideSizeNotes(language);
      return (pageRunner.ready = loading);
    },
    takeTurn() {
      turn?.abort();
      return (turn = new AbortController());
    },
  };
  return pageRunner;
}

export const pageRunners: Record<Language, PageRunner> = {
  cpp: createPageRunner('cpp'),
  ts: createPageRunner('ts'),
};

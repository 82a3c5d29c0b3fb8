import { unlessAborted } from '../../src/runner/abort.ts';
import { OutdatedPage } from '../../src/runner/cpp/delivery/outdated-page.ts';
import type { Language, LoadOptions, Runner } from '../../src/runner/types.ts';
import { reloadForUpdate } from '../compiler/after-update.ts';
import { noteCppRun } from '../compiler/tab-notes.ts';
import { loadFailure } from '../site/load-failure.ts';
import { siteUrl } from '../site/url.ts';
import { withCompileAhead, type EagerRunner } from './compile-ahead.ts';

/** The one runner that a page has for a language, and whose turn it is to use it. */
export interface PageRunner {
  /** Set once the runner has loaded. */
  ready?: EagerRunner;
  pendingBytes(): Promise<number>;
  load(options: LoadOptions): Promise<EagerRunner>;
  /** Loads and warms the runner, unless that takes a download. `preload` is called on the same terms. */
  startEarly(preload?: () => Promise<unknown>): Promise<void>;
  /** Stops whatever else on the page is using the runner, such as a program left at a prompt. */
  takeTurn(): AbortController;
}

/** Goes through CSS, so that it also reaches the blocks that are still static. */
function hideSizeNotes(language: Language): void {
  if (language === 'cpp') document.documentElement.dataset.compilerReady = '';
}

function createPageRunner(language: Language): PageRunner {
  let created: Promise<{ plain: Runner; eager: EagerRunner }> | undefined;
  let turn: AbortController | undefined;
  let phase: 'idle' | 'early' | 'wanted' = 'idle';

  const runners = (): NonNullable<typeof created> =>
    (created ??= import('../../src/runner/browser.ts')
      .then(({ createRunner }) => createRunner(language, { baseUrl: siteUrl('/') }))
      .then(
        (plain) => ({ plain, eager: withCompileAhead(plain) }),
        (cause: unknown) => {
          created = undefined;
          throw new Error(loadFailure('Part of this site', cause), { cause });
        },
      ));

  // The browser keeps a page for its Back button, and would keep the compiler's memory with it.
  if (language === 'cpp' && typeof window === 'object') {
    addEventListener('pagehide', () => {
      pageRunner.ready = undefined;
      phase = 'idle';
      void created?.then(({ plain }) => plain.dispose());
    });
  }

  const pageRunner: PageRunner = {
    async pendingBytes() {
      const bytes = await (await runners()).plain.pendingBytes();
      if (bytes === 0) hideSizeNotes(language);
      return bytes;
    },
    async load({ signal, onProgress }) {
      phase = 'wanted';
      if (language === 'cpp') noteCppRun();
      const { eager } = await runners();
      // Reading the compiler back from the cache is no download.
      const downloads = !pageRunner.ready && (await pageRunner.pendingBytes()) > 0;
      try {
        const loading = eager.load({ signal, onProgress: downloads ? onProgress : undefined });
        // An early start may be ahead of it in the queue.
        await unlessAborted(loading, signal);
      } catch (error) {
        if (error instanceof OutdatedPage) reloadForUpdate();
        throw error;
      }
      hideSizeNotes(language);
      return (pageRunner.ready = eager);
    },
    async startEarly(preload) {
      if ((await pageRunner.pendingBytes()) > 0) return;
      void preload?.().catch(() => undefined);
      if (phase !== 'idle') return;
      phase = 'early';
      const { plain, eager } = await runners();
      const [{ warmUp }] = await Promise.all([
        import('../../src/runner/cpp/delivery/warm-up.ts'),
        import('./diagnose.ts'),
        plain.load(),
      ]);
      pageRunner.ready = eager;
      await warmUp(plain, () => phase !== 'early');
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

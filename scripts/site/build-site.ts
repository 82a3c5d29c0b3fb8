import { join } from 'node:path';
import { IGNORED_BY, readFolder, runIfStale } from '../cache/index.ts';
import { PROJECT_ROOT } from '../root.ts';
import { runAstro } from './astro.ts';

export interface SiteBuild {
  name: string;
  base: string;
  /** From the project's root. */
  folder: string;
}

/** Builds the pages, the search index and the service worker, unless they are up to date. */
export async function buildSite({ name, base, folder }: SiteBuild): Promise<void> {
  const inputs = [base, readFolder('.', IGNORED_BY.site)];
  await runIfStale({ name, inputs, output: folder }, async () => {
    runAstro(['build', '--outDir', folder], { FAILBIT_BASE: base });
    // Imported late, as loading Workbox takes longer than finding that nothing changed.
    const { buildServiceWorker } = await import('./service-worker.ts');
    await buildServiceWorker(join(PROJECT_ROOT, folder));
  });
}

import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { codeOf, fingerprint, isCached, readFolder, store } from '../scripts/cache/index.ts';
import { accessibilityProblems } from './support/accessibility.ts';
import { browserVersion } from './support/browser-version.ts';
import { builtPages } from './support/built-site.ts';

const SCRIPT_BUDGET_BYTES = 60_000;
const PASSED = 'pages-passed/page';

const checker = fingerprint([
  await codeOf('tests/pages.spec.ts'),
  await codeOf('playwright.config.ts'),
  await browserVersion(),
  readFolder('public', ['compiler']),
]);

/** A page names its other assets by hash. The menu is closed here, and site.spec.ts checks it. */
const inputsOf = (html: string) => [
  checker,
  html.replace(/<sl-sidebar-pane.*<\/sl-sidebar-pane>/s, ''),
];

const blockHeights = (page: Page) =>
  page.locator('.fb-hero, .sl-markdown-content > :not(script, style)').evaluateAll((blocks) =>
    blocks.map((block) => {
      // An island has no box of its own.
      const range = document.createRange();
      range.selectNode(block);
      const name = (block.textContent ?? '').trim().slice(0, 40);
      return { name, height: range.getBoundingClientRect().height };
    }),
  );

async function wakeIslands(page: Page) {
  await page.waitForFunction(
    () => {
      const asleep = [...document.querySelectorAll('astro-island[ssr] > *')].find((child) =>
        child.checkVisibility(),
      );
      (asleep ?? document.querySelector('footer'))?.scrollIntoView();
      return !asleep;
    },
    undefined,
    { timeout: 30_000 },
  );
  await page.waitForLoadState('networkidle');
  await page.evaluate(() => scrollTo(0, 0));
}

test.use({ viewport: { width: 360, height: 740 }, colorScheme: 'light' });

for (const { path, html } of builtPages()) {
  // Skipping at declaration opens no browser page. Delete .cache/pages-passed to check all again.
  const declare = isCached(PASSED, inputsOf(html)) ? test.skip : test;

  declare(`${path} is accessible, steady, light and self-contained`, async ({ page, baseURL }) => {
    const errors: string[] = [];
    const requested = new Set<string>();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('request', (request) => requested.add(request.url()));

    const scriptsAllowed = Promise.withResolvers<undefined>();
    await page.route('**/*.js', (route) => scriptsAllowed.promise.then(() => route.continue()));
    await page.goto(path, { waitUntil: 'commit' });
    await page.waitForFunction(
      () =>
        document.readyState !== 'loading' &&
        [...document.querySelectorAll('link')].every((l) => l.rel !== 'stylesheet' || l.sheet),
    );
    // Until a font arrives, its text is laid out unseen in another. `fonts.ready` awaits scripts.
    await page.waitForFunction(
      () =>
        document.body.offsetHeight > 0 &&
        [...document.fonts].every(({ status }) => status !== 'loading'),
    );
    const before = await blockHeights(page);
    scriptsAllowed.resolve(undefined);
    await page.waitForLoadState();
    await wakeIslands(page);

    // These pages are drawn from what the learner has stored.
    if (!path.startsWith('/progress/')) {
      const jumps = (await blockHeights(page))
        .map(({ name, height }, index) => ({ name, by: height - (before[index]?.height ?? 0) }))
        .filter(({ by }) => Math.abs(by) > 1);
      expect.soft(jumps, 'blocks whose height changed as scripts woke').toEqual([]);
    }

    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(width, 'the width of the page').toBeLessThanOrEqual(360);

    const urls = [...requested].filter((url) => !url.startsWith('data:'));
    const unwanted = urls.filter(
      (url) => !url.startsWith(`${baseURL}/`) || /\/(compiler|pagefind)\//.test(url),
    );
    expect.soft(unwanted, 'requests to third parties, the compiler or search').toEqual([]);

    if (path !== '/playground/') {
      const inline = await page.locator('script:not([src], [type*=json])').allTextContents();
      const files = urls.filter((url) => url.endsWith('.js'));
      const scripts = [
        inline.join(),
        ...files.map((url) => readFileSync(`dist${new URL(url).pathname}`)),
      ];
      const bytes = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
      test.info().annotations.push({ type: 'gzipped script bytes', description: String(bytes) });
      expect.soft(bytes, 'gzipped script before any interaction').toBeLessThan(SCRIPT_BUDGET_BYTES);
    }

    expect.soft(await accessibilityProblems(page), 'in the light theme').toEqual([]);
    await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    const colourRules = ['color-contrast', 'link-in-text-block'];
    expect
      .soft(await accessibilityProblems(page, { rules: colourRules }), 'in the dark theme')
      .toEqual([]);
    expect.soft(errors, 'errors, security policy violations among them').toEqual([]);

    if (test.info().errors.length === 0) store(PASSED, inputsOf(html));
  });
}

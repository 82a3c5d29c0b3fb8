import type { Page } from '@playwright/test';

export type RunTimes = Record<'output' | 'findings', number>;

/**
 * Replaces the playground's code and presses Run at once, so that nothing was compiled ahead.
 * Times how long the output takes to show `expected`, and the findings to follow.
 */
export async function timeRun(
  page: Page,
  source: string,
  expected: string,
  block = 'body',
): Promise<RunTimes> {
  // No locators: their queries run in the tab, and leave garbage there that would count as ours.
  await page.evaluate(
    (block) => document.querySelector<HTMLElement>(`${block} .cm-content`)?.focus(),
    block,
  );
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
  return page.evaluate(
    async ({ text, block }) => {
      const output = (): Element | null => document.querySelector(`${block} [role=log]`);
      const until = (isReached: () => boolean | undefined): Promise<void> =>
        new Promise((resolve, reject) => {
          const timer = setTimeout(() => reject(new Error(`No "${text}" in the output.`)), 120_000);
          const observer = new MutationObserver(check);
          function check(): void {
            if (!isReached()) return;
            observer.disconnect();
            clearTimeout(timer);
            resolve();
          }
          observer.observe(document, {
            subtree: true,
            childList: true,
            characterData: true,
            attributes: true,
          });
          check();
        });
      const start = performance.now();
      document.querySelector<HTMLElement>(`${block} .wb-run`)?.click();
      await until(() => output()?.textContent.includes(text));
      const elapsed = performance.now() - start;
      await until(() => output()?.getAttribute('aria-busy') !== 'true');
      await until(() => !document.querySelector('[data-checking]'));
      return { output: elapsed, findings: performance.now() - start };
    },
    { text: expected, block },
  );
}

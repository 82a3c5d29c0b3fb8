import type { Page } from '@playwright/test';

export async function visitUntilStored(page: Page, url: string) {
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Calls `visit`, and waits until a new service worker has taken `page` over. */
export async function untilUpdated(page: Page, visit: () => Promise<unknown>) {
  const takeover = await page.evaluateHandle(() => ({
    done: new Promise((resolve) => (navigator.serviceWorker.oncontrollerchange = resolve)),
  }));
  await visit();
  await takeover.evaluate(async ({ done }) => {
    const worker = await done.then(() => navigator.serviceWorker.controller!);
    while (worker.state !== 'activated') await new Promise((r) => (worker.onstatechange = r));
  });
}

import { expect, test, type Page } from '@playwright/test';
import { LESSON } from './support/progress.ts';

/** Makes this browser ignorant of a feature, by renaming it in the pages and their styles. */
const without = (page: Page, feature: RegExp) =>
  page.route(/(\/|\.css)$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace(feature, '$&-unknown') });
  });

test('only a browser that is too old is told so, and it needs no script for that', async ({
  browser,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  const notice = page.getByText(/too old.*Safari 16\.4/);
  await page.goto(LESSON);
  await expect(notice).toBeHidden();
  await without(page, /\b1lh\b/g);
  for (const path of ['/', LESSON, '/playground/']) {
    await page.goto(path);
    await expect(notice).toBeInViewport();
  }
  await page.close();
});

test("a phone's menu works without popovers, as in Safari 16", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.addInitScript(() => Reflect.deleteProperty(HTMLElement.prototype, 'popover'));
  await without(page, /:popover-open|(?<=<sl-sidebar-pane )popover/g);
  await page.goto(LESSON);
  const menu = page.locator('#starlight__sidebar');
  const button = page.getByRole('button', { name: 'Menu' });
  await expect(menu).toBeHidden();
  await button.click();
  await expect(menu).toBeVisible();
  await button.click();
  await expect(menu).toBeHidden();
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
});

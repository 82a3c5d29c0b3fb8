import { expect, test, type Page } from '@playwright/test';
import { controlsIn, openPlayground } from './support/workbench.ts';

const LESSON = '/streams/width-and-fill/';
const SLOW = { timeout: 90_000 };

async function runInPlayground(page: Page) {
  const { write, run, output } = await openPlayground(page, 'C++');
  await write('#include <cstdio>\nint main() { std::printf("got %d", 6 * 7); }');
  await run.click();
  await expect(output).toContainText('got 42', SLOW);
}

const shelved = (page: Page) =>
  page.evaluate(
    async () => (await (await caches.open('failbit-expanded:/expanded/')).keys()).length,
  );

/** The early start begins with this script, so a quiet page that lacks it has made none. */
async function expectNoStart(page: Page) {
  await page.waitForLoadState('networkidle');
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType('resource').map((r) => r.name),
  );
  expect(loaded.join()).not.toMatch(/warm-up|\/compiler\//);
  expect(page.workers()).toEqual([]);
}

test('the compiler starts early after a Run, and not for someone who reads', async ({
  page,
  context,
}) => {
  test.slow();
  await page.goto(`${LESSON}#exercise-menu-row`);
  await controlsIn(page.locator('#exercise-menu-row')).code.click();
  await expectNoStart(page);
  await runInPlayground(page);
  expect(await shelved(page)).toBe(3);

  const reader = await context.newPage();
  await reader.goto(LESSON);
  await expectNoStart(reader);
  await reader.close();

  let started = 0;
  page.on('worker', () => started++);
  await page.goto(LESSON);
  // The second worker is the one that runs the warm-up program. None was needed to expand files.
  await expect.poll(() => page.workers().length, SLOW).toBe(2);
  expect(started).toBe(2);

  for (let unused = 0; unused < 3; unused++) await page.reload();
  await expectNoStart(page);
});

test('with too little room, only the download is stored, and C++ runs', async ({
  page,
  context,
  baseURL,
}) => {
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: baseURL!, quotaSize: 40e6 });
  await runInPlayground(page);
  const names = await page.evaluate(async () =>
    (await (await caches.open('failbit-expanded:/expanded/')).keys()).map(({ url }) => url),
  );
  expect(names.join()).not.toContain('llvm');
  await expect(page.getByRole('alert').filter({ hasText: 'not being saved' })).toHaveCount(0);
});

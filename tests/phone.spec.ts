import { expect, test, type Locator } from '@playwright/test';
import { accessibilityProblems } from './support/accessibility.ts';
import { controlsIn, openPlayground } from './support/workbench.ts';

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

const heights = (lines: Locator) =>
  lines.evaluateAll((all) => all.map((line) => line.getBoundingClientRect().height));
const hiddenWidth = (box: Locator) => box.evaluate((it) => it.scrollWidth - it.clientWidth);

test('long lines wrap, at the same places before and after the editor loads', async ({ page }) => {
  await page.goto('/streams/width-and-fill/');
  await page.evaluate(() => document.fonts.ready);
  const block = page.locator('#example-restore-format');
  const before = await heights(block.locator('.ec-line'));
  expect(Math.max(...before)).toBeGreaterThan(Math.min(...before));
  expect(await hiddenWidth(block.locator('.wb-code pre'))).toBe(0);

  await controlsIn(block).button('Edit').tap();
  await expect.poll(() => heights(block.locator('.cm-line'))).toEqual(before);
  expect(await hiddenWidth(block.locator('.cm-scroller'))).toBe(0);
});

test('Run is in the window from the start, and brings the output into it', async ({ page }) => {
  const { write, run, output } = await openPlayground(page, 'TypeScript');
  await expect(run).toBeInViewport({ ratio: 1 });
  await write(`console.log('seen');`);
  await page.evaluate(() => scrollTo(0, 0));
  // Unlike `tap` on a locator, this scrolls nothing and hits whatever lies on top.
  const { x, y, width, height } = await run.boundingBox();
  await page.touchscreen.tap(x + width / 2, y + height / 2);
  await expect(output).toHaveText('seen');
  await expect(output).toBeInViewport({ ratio: 1 });
  await expect(run).toBeInViewport({ ratio: 1 });
});

test('Trace brings its panel into the window', async ({ page }) => {
  await page.route('**/compiler/**', (route) => route.abort());
  const { button } = await openPlayground(page, 'C++');
  const { x, y } = await button('Trace').boundingBox();
  await page.touchscreen.tap(x + 10, y + 10);
  await expect(button('Close')).toBeInViewport();
});

test('symbols are typed from a row that never takes the focus', async ({ page }) => {
  const { write, code, input } = await openPlayground(page, 'C++');
  const row = page.getByRole('group', { name: 'Symbols' });
  await expect(row).toHaveCount(0);
  await write('f');
  await code.evaluate((it) => it.addEventListener('blur', () => (document.title = 'blurred')));
  for (const name of ['(', '"', '<<', '"', ')', ';']) {
    await row.getByRole('button', { name, exact: true }).tap();
  }
  await expect(code).toHaveText('f("<<");');
  await expect(page).not.toHaveTitle('blurred');
  expect(await accessibilityProblems(page, { within: '.wb-symbols' })).toEqual([]);
  await input.focus();
  await expect(row).toHaveCount(0);
});

test('the symbols and Run stand on top of the keyboard', async ({ page }) => {
  const { code, run } = await openPlayground(page, 'C++');
  await code.focus();
  // No keyboard opens in a test, so the page is told what one would tell it.
  await page.evaluate(() => {
    scrollTo(0, 0);
    Object.defineProperty(visualViewport, 'height', { value: 440 });
    visualViewport.dispatchEvent(new Event('resize'));
  });
  const row = await page.getByRole('group', { name: 'Symbols' }).boundingBox();
  const button = await run.boundingBox();
  expect(row.y + row.height).toBe(440);
  expect(button.y + button.height).toBeLessThan(row.y);
});

test.describe('with a mouse', () => {
  test.use({ hasTouch: false, isMobile: false });

  test('there is no row of symbols', async ({ page }) => {
    const { write, code } = await openPlayground(page, 'C++');
    await write('f');
    await expect(code).toBeFocused();
    await expect(page.getByRole('group', { name: 'Symbols' })).toHaveCount(0);
  });
});

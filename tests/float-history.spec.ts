import { expect, test, type Page } from '@playwright/test';
import { accessibilityProblems, ALL_RULES } from './support/accessibility.ts';
import { controlsIn, openPlayground } from './support/workbench.ts';

// Starting the compiler is slow, so these share a page.
test.describe.configure({ mode: 'serial', timeout: 180_000 });

const SOURCE = `#include <iostream>
int main() {
  float total = 0;
  for (int i = 0; i < 10000; i++) total += 0.1f;
  double share = 0.1 * 3;
  std::cout << 2 << " shares of " << share << '\\n';
  std::cout << "mean " << total / 10000 << '\\n';
}`;

let page: Page;
let controls: ReturnType<typeof controlsIn>;
const fetched: string[] = [];
const history = () => page.getByRole('region', { name: 'How this number was made' });

test.beforeAll(async ({ browser }) => {
  page = await (await browser.newContext()).newPage();
  page.on('request', (request) => fetched.push(request.url()));
  controls = await openPlayground(page, 'C++');
  await controls.write(SOURCE);
  await controls.run.click();
});
test.afterAll(() => page.context().close());

test('a finding opens the history of its number, which is fetched only then', async () => {
  const findings = page.getByRole('group', { name: 'Findings' });
  await expect(findings).toContainText('10,000 updates of total on line 4', { timeout: 120_000 });
  expect(fetched.filter((url) => url.includes('HistoryView'))).toEqual([]);
  await findings.getByRole('button', { name: 'How this number was made' }).click();

  const sum = history().getByRole('listitem').filter({ hasText: 'The error builds up here' });
  await expect(sum.getByRole('definition')).toHaveText(['999.902893', '1000']);
  await expect(sum.locator('mark')).toHaveText('.902893');
  await expect(sum).toContainText('3 right, 3 digits lost');
  await expect(history().getByRole('img')).toHaveAccessibleName(/ends at -0\.097/);
  expect(fetched.filter((url) => url.includes('HistoryView'))).toHaveLength(1);
  expect(await accessibilityProblems(page, { within: '.wb-output', rules: ALL_RULES })).toEqual([]);
});

test('the keyboard reaches each float in the output, and no integer', async () => {
  const numbers = controls.output.getByRole('button');
  await expect(numbers).toHaveText(['0.3', '0.0999903']);
  await numbers.last().press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect(history()).toContainText('share = 0.1 * 3');
  await page.keyboard.press('Escape');
  await expect(history()).toBeHidden();
  await expect(numbers.first()).toBeFocused();
});

test('one press opens the value in the inspector or on the number line', async () => {
  await controls.output.getByRole('button').first().click();
  for (const name of [/float inspector/, /number line/]) {
    const opened = page.context().waitForEvent('page');
    await history().getByRole('link', { name }).click();
    await expect((await opened).locator('main')).toContainText('0.30000000000000004');
  }
});

test('the next run closes it', async () => {
  await controls.write('#include <iostream>\nint main() { std::cout << 42; }');
  await controls.run.click();
  await expect(controls.output).toHaveText('42', { timeout: 120_000 });
  await expect(history()).toBeHidden();
});

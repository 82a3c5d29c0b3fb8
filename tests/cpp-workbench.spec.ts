import { expect, test, type Page } from '@playwright/test';
import { loadExample } from '../src/content/example.ts';
import { loadExercise } from '../src/content/exercise.ts';
import { controlsIn } from './support/workbench.ts';

// Loading the compiler is costly, so these share one page.
test.describe.configure({ mode: 'serial' });
const SLOW = { timeout: 90_000 };
const program = (body: string) =>
  `#include <fstream>\n#include <iostream>\nint main() {\n${body}\n}`;

let page: Page;
const block = () => page.locator('#example-width-once');

test.beforeAll(async ({ browser }) => {
  page = await browser.newPage();
  await page.goto('/streams/width-and-fill/');
});
test.afterAll(() => page.close());

test('a cut-off download is reported, and trying again runs the example', async () => {
  const { run, button, output, announcement } = controlsIn(block());
  let cut = false;
  await page.context().route('**/compiler/**', async (route) => {
    const response = await route.fetch();
    const body = await response.body();
    cut = true;
    await route.fulfill({
      contentType: response.headers()['content-type'],
      body: body.subarray(0, body.length >> 1),
    });
  });
  await run.click();
  await expect(button('Try again')).toBeVisible(SLOW);
  expect(cut).toBe(true);
  await page.context().unrouteAll({ behavior: 'ignoreErrors' });

  await button('Try again').click();
  await expect(announcement).toContainText('Exited with status 0', SLOW);
  expect(await output.textContent()).toBe(loadExample('width-once').recorded.site.stdout);
  await expect(page.getByText('downloads the compiler').filter({ visible: true })).toHaveCount(0);
});

test('an error is marked during a pause, then explained with its candidates folded', async () => {
  const { write, run, output } = controlsIn(block());
  await write(program('const int n = 0;\nstd::cin >> n;'));
  await expect(block().locator('.cm-lintRange-error')).toBeVisible(SLOW);
  await expect(output).not.toContainText('error');
  await run.click();
  await expect(output).toContainText('Line 5', SLOW);
  await expect(output.getByRole('link')).toHaveAttribute('href', /^\/(const|streams)\//);
  await expect(output.getByText(/\d+ overload candidates/)).toBeVisible();
  await expect(output.getByText('candidate function').first()).toBeHidden();
  await block().getByText('own text').click();
  await expect(block()).toContainText('main.cpp:5:10: error');
});

test('a fix is made and undone, and never touches code that has changed', async () => {
  const { write, code, run, button, output } = controlsIn(block());
  const fix = button('Straighten the quotes');
  await write(program('std::cout << “hi”;'));
  await run.click();
  await fix.click(SLOW);
  await expect(code).toContainText('<< "hi";');
  await button('Undo this fix').click();
  await expect(code).toContainText('<< “hi”;');
  await fix.click();
  await code.press('ControlOrMeta+z');
  await expect(code).toContainText('<< “hi”;');

  await code.press('ControlOrMeta+End');
  await page.keyboard.type(' ');
  await expect(output).toContainText('The code has changed');
  await fix.click({ force: true });
  await expect(code).toContainText('<< “hi”;');
  await code.press('Backspace');
  await fix.click();
  await run.click();
  await expect(output).toHaveText('hi', SLOW);
});

test('an endless loop is stopped, and the next run talks and writes a file', async () => {
  const { write, run, stop, input, button, output, announcement } = controlsIn(block());
  await write(program('std::cout << "in" << std::endl;\nfor (volatile int n = 0; ; n = 1) {}'));
  await run.click();
  await expect(output).toHaveText('in', SLOW);
  await stop.click();
  await expect(announcement).toContainText('Stopped');
  await expect(run).toBeFocused();

  await write(
    program(`int sum = 0;
for (int n; std::cout << "n? " && std::cin >> n;) sum += n;
std::cout << "sum " << sum;
std::ofstream("sum.txt") << "kept " << sum;
return 3;`),
  );
  await input.fill('1');
  await run.click();
  const line = block().getByRole('textbox', { name: 'Type a line' });
  await expect(line).toBeFocused(SLOW);
  await line.fill('20');
  await line.press('Enter');
  await expect(output).toHaveText('n? n? 20\nn?');
  await button('End of input').click();
  await expect(output).toHaveText('n? n? 20\nn? sum 21');
  await expect(announcement).toContainText('status 3');
  await expect(block().locator('details', { hasText: 'sum.txt' })).toContainText('kept 21');
});

test('an exercise is failed and then passed', async () => {
  const exercise = page.locator('#exercise-menu-row');
  const { write, check, announcement } = controlsIn(exercise);
  await check.click();
  await expect(announcement).toContainText('Not yet', SLOW);
  await expect(exercise.getByRole('group', { name: 'Verdict' })).toContainText('soup7');
  await write(loadExercise('menu-row').solution);
  await check.click();
  await expect(announcement).toContainText('Passed', SLOW);
  await expect(exercise.locator('.ex-passed')).toBeVisible();
});

test('the fixes of a check combine, below the line where its tests are put in', async () => {
  await page.goto('/const/freezing/#exercise-const-freeze-the-score');
  const exercise = page.locator('#exercise-const-freeze-the-score');
  const { write, check, output, announcement } = controlsIn(exercise);
  const { solution } = loadExercise('const-freeze-the-score');
  await write(solution.replace('std::cout << "no', 'cout << "no').replace(`'\\n';`, `'\\n'`));
  await check.click();
  await output.getByRole('button', { name: 'std::' }).click(SLOW);
  await output.getByText('1 more message').click();
  await output.getByRole('button', { name: ';' }).click();
  await check.click();
  await expect(announcement).toContainText('Passed', SLOW);
});

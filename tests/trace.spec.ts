import { expect, test, type Page } from '@playwright/test';
import { FIRST_LINE, inMain, MISTAKES } from '../src/diagnosis/streams/fixtures/mistakes.ts';
import { accessibilityProblems, ALL_RULES } from './support/accessibility.ts';
import { controlsIn, openPlayground } from './support/workbench.ts';

// Starting the compiler is slow, so these share a page.
test.describe.configure({ mode: 'serial', timeout: 180_000 });
const COMPILING = { timeout: 120_000 };

let page: Page;
let controls: ReturnType<typeof controlsIn>;
const panel = () => page.getByRole('region', { name: 'Stream operations' });

test.beforeAll(async ({ browser }) => {
  page = await (await browser.newContext()).newPage();
  controls = await openPlayground(page, 'C++');
});
test.afterAll(() => page.context().close());

async function paste(body: string, input: string) {
  await controls.write(inMain(body));
  await controls.input.fill(input);
}

for (const [id, body, input, line, text] of MISTAKES) {
  test(`a pasted program is diagnosed: ${id}`, async () => {
    await paste(body, input);
    await controls.button('Trace').click();
    if (id === 'eof-loop')
      await page.getByRole('button', { name: /end of input/i }).click(COMPILING);
    const diagnosis = panel().getByRole('group', { name: 'Diagnosis' });
    await expect(diagnosis).toContainText(text, COMPILING);
    await expect(diagnosis.getByRole('link')).toHaveAttribute('href', /^\/streams\/[a-z-]+\/$/);
    await expect(panel()).toContainText(`Line ${FIRST_LINE + line}`);
    await expect(page.locator('.cm-line.wb-highlighted-line')).toHaveText(body.split('\n')[line]);
  });
}

test('scrubbing, the first failure, and what shaped a piece of output', async () => {
  await paste(
    'double d;\ncout << fixed << setprecision(2);\ncout << 2.675 << "<b>";\ncin >> d;',
    '1.5cups\n',
  );
  await controls.button('Trace').click();
  await panel().getByRole('button', { name: 'First failure' }).click(COMPILING);
  await expect(panel().getByRole('list', { name: 'State bits' })).toContainText('failbit 1');
  await expect(panel()).toContainText('it gives 1.5 and leaves cups');
  await panel().getByRole('button', { name: 'Back' }).click();
  await expect(panel()).toContainText('writes <b>');

  await panel()
    .getByRole('button', { name: /^2\.67,/ })
    .click();
  await expect(panel()).toContainText(`setprecision(2) from line ${FIRST_LINE + 1}`);
  expect(await accessibilityProblems(page, { within: '.trace', rules: ALL_RULES })).toEqual([]);
  const opened = page.context().waitForEvent('page');
  await panel()
    .getByRole('link', { name: /Inspect/ })
    .click();
  await expect((await opened).locator('main')).toContainText(/2\.67499999999999982236/);
});

test('an ordinary run says where g++ would differ', async () => {
  await paste('double d;\ncin >> d;', '3.5f\n');
  await controls.run.click();
  await expect(page.getByText('it gives 3.5 and leaves')).toBeVisible(COMPILING);
});

test('a failed test can be traced', async () => {
  await page.goto('/streams/width-and-fill/#exercise-menu-row');
  const exercise = page.locator('#exercise-menu-row');
  await controlsIn(exercise).check.click();
  await exercise.getByRole('button', { name: 'Trace this input' }).first().click(COMPILING);
  await expect(panel()).toContainText('writes soup', COMPILING);
});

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
    await expect(diagnosis.getByRole('link')).toHaveAttribute(
      'href',
      /^\/streams\/[a-z-]+\/(#[a-z-]+)?$/,
    );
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
  await expect(panel()).toContainText(`Line ${FIRST_LINE + 3} is next`);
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

const button = (name: string | RegExp) => panel().getByRole('button', { name });
const variable = (name: string) =>
  panel()
    .getByRole('list', { name: 'Variables' })
    .getByRole('listitem')
    .filter({ hasText: new RegExp(`^${name} `) });
const highlighted = () => page.locator('.cm-line.wb-highlighted-line');

test('stepping back through a call, over it, and to the last write', async () => {
  await controls.write(`#include <string>
void grow(int& n) {
  n += 5;
}
int main() {
  const std::string name = "<b>Ada</b>";
  int total;
  total = 1;
  grow(total);
  return total;
}`);
  await controls.button('Trace').click();
  await panel().getByRole('spinbutton', { name: 'Line number' }).fill('8', COMPILING);
  await page.keyboard.press('Enter');
  await expect(variable('total')).toContainText('no value yet');
  await expect(variable('name')).toContainText('"<b>Ada</b>"');
  await expect(variable('name').getByRole('img', { name: 'locked' })).toBeVisible();

  await button('Next line').click();
  await expect(panel()).toContainText('Line 8 assigned 1 to total.');
  await expect(variable('total')).toContainText('just changed');
  await button('Next line').click();
  await expect(highlighted()).toHaveText('return total;');
  await expect(variable('total')).toContainText('total 6');

  await button('Back').click();
  await expect(variable('n')).toContainText('6 refers to total');
  await button('Back').click();
  await expect(variable('n')).toContainText('1 refers to total');
  expect(await accessibilityProblems(page, { within: '.trace', rules: ALL_RULES })).toEqual([]);
  await panel()
    .getByRole('list', { name: 'Call stack' })
    .getByRole('button', { name: 'main' })
    .click();
  await expect(variable('total')).toContainText('total 1');
  await button('Back').click();
  await expect(highlighted()).toHaveText('grow(total);');

  await panel().getByRole('slider').press('End');
  await button(/^Last write of total/).press('Enter');
  await expect(highlighted()).toHaveText('n += 5;');
  await expect(panel().getByRole('slider')).toBeFocused();
});

test('a long run keeps its start and its end, and says so', async () => {
  await paste('int sum = 0;\nfor (int i = 0; i < 80000; i++) {\nsum++;\n}', '');
  await controls.button('Trace').click();
  await expect(panel()).toContainText('keeps the first 100,000 and the last 2,000', COMPILING);
  await panel().getByRole('slider').press('End');
  await expect(variable('sum')).toContainText('80000');
});

test('an unedited example is traced on a phone without the compiler', async ({ page: phone }) => {
  const fetched: string[] = [];
  phone.on('request', (request) => fetched.push(new URL(request.url()).pathname));
  await phone.setViewportSize({ width: 360, height: 700 });
  await phone.goto('/const/globals/');
  const example = phone.locator('#example-const-first-use');
  await controlsIn(example).button('Trace').click();
  await expect(example).toContainText('Globals are initialized before main starts.');
  await example.getByRole('slider').press('End');
  await expect(example.getByRole('list', { name: 'Variables' })).toContainText('144');
  expect(fetched.filter((path) => /^\/(traces|compiler)\//.test(path))).toEqual([
    expect.stringMatching(/^\/traces\/const-first-use\./),
  ]);
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect(await (await phone.request.get('/sw.js')).text()).not.toContain('traces/');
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
  await expect(variable('dish')).toContainText('"soup"', COMPILING);
  await panel().getByRole('button', { name: 'Step', exact: true }).click();
  await expect(panel()).toContainText('writes soup');
});

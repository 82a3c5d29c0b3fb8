import { expect, test, type Page } from '@playwright/test';
import { stateFragment } from '../components/widgets/frame/fragment.ts';

/** The nth widget of the current page, once it is awake. */
async function widget(page: Page, index = 0) {
  const found = page.locator('.fb-widget').nth(index);
  await found.scrollIntoViewIfNeeded();
  await expect(page.locator('astro-island:has(.fb-widget)').nth(index)).not.toHaveAttribute('ssr');
  return found;
}

async function openTool(page: Page, name: string, fragment = '') {
  await page.goto(`/tools/${name}/${fragment}`);
  return widget(page);
}

test('format lab: a chain shows its padding, and a width is used up', async ({ page }) => {
  const lab = await openTool(page, 'format-lab');
  const output = lab.getByRole('img', { name: /^Output/ });
  await expect(output).toHaveAccessibleName('Output: 4 spaces, 3.14|7.50');
  await expect(lab.getByText('used up', { exact: true })).toBeVisible();

  await lab.getByRole('radio', { name: 'Width' }).check();
  await lab.getByRole('button', { name: "Add setfill('0')" }).click();
  await lab.getByLabel('Link 2').fill('setprecision(1)');
  await expect(output).toHaveAccessibleName('Output: 000003.1|7.5');

  await lab.getByLabel('Link 2').fill('<b>');
  await expect(lab.getByRole('status')).toContainText('this link is passed over');

  await lab.getByRole('radio', { name: 'Compare formatters' }).check();
  await expect(lab.getByRole('definition').first()).toHaveText('0.3 ✗ changes');
  await expect(lab.getByRole('definition').last()).toHaveText('0.30000000000000004 ✓ reads back');
});

test('read stepper: steps both ways, and shows where the libraries differ', async ({ page }) => {
  const stepper = await openTool(page, 'read-stepper');
  const step = stepper.getByRole('button', { name: 'Step' });
  const variables = stepper.getByRole('list', { name: 'Variables' });
  await step.focus();
  for (let count = 0; count < 3; count++) await page.keyboard.press('Enter');
  await expect(stepper.getByRole('list', { name: 'State bits' })).toContainText('failbit 1');
  await expect(variables).toContainText('height = 0');

  await stepper.getByRole('button', { name: 'Back' }).click();
  await expect(variables).toContainText('name = ""');
  await expect(stepper.getByRole('img')).toHaveAccessibleName(/cursor, 36, newline; after it, Ada/);

  await stepper.getByLabel('Text to read').fill('36\n1.5cups');
  await step.click();
  await expect(variables.first()).toContainText('height = 1.5');
  const other = stepper.getByRole('group', { name: 'The libraries differ here' });
  await expect(other).toContainText('height = 0');

  await stepper.getByLabel('Or type one').fill('in.clear(); in >> age;');
  await page.keyboard.press('Enter');
  await expect(stepper.locator('.fb-read').nth(3)).toHaveText('in.clear();');
  await expect(stepper.locator('[aria-current=step]')).toHaveText('in >> age;');
});

test('float inspector: typing and flipping a bit change the exact value', async ({ page }) => {
  const inspector = await openTool(page, 'float-inspector');
  const exact = inspector.locator('.fb-stored');
  await expect(exact).toHaveText('0.100000001490116119384765625');
  await inspector.getByLabel('Number', { exact: true }).fill('16777217');
  await expect(exact).toHaveText('16777216');

  await inspector.getByRole('button', { name: 'sign bit' }).focus();
  await page.keyboard.press('End');
  await page.keyboard.press('Space');
  await expect(exact).toHaveText('16777218');
  await inspector.getByRole('radio', { name: 'half' }).check();
  await expect(exact).toHaveText('inf');
});

test('number line: explains a rounding and a tolerance', async ({ page }) => {
  const line = await openTool(page, 'number-line');
  await expect(line.getByRole('status')).toContainText(/just below it.* gives 2\.67\./);
  await line.getByRole('slider', { name: 'Zoom out' }).press('ArrowRight');
  await expect(line.getByRole('img')).toHaveAccessibleName(/9 doubles in view/);

  await line.getByRole('radio', { name: 'Comparing' }).check();
  await expect(line.getByRole('status')).toContainText(/1 step apart.*within the tolerance/);
  await line.getByLabel('Tolerance').fill('1e-16');
  await expect(line.getByRole('status')).toContainText('more than the tolerance allows');
});

test('drift plot: a float total drifts and whole cents do not', async ({ page }) => {
  const plot = await openTool(page, 'drift-plot');
  await expect(plot.getByRole('row', { name: /^float/ })).toContainText('1000.67');
  await plot.getByRole('slider', { name: 'Additions' }).press('End');
  await expect(plot.getByRole('status')).toContainText('prints 9865.22 instead of 10000.00');
  await plot.getByRole('button', { name: '0.25' }).click();
  await expect(plot.getByRole('status')).toContainText('the float total is exact');
});

test('const explorer: a reference follows its variable, and :: skips locals', async ({ page }) => {
  const explorer = await openTool(page, 'const-explorer');
  await explorer.getByRole('radio', { name: 'reference' }).check();
  await explorer.getByRole('slider').press('End');
  const age = explorer.locator('.fb-name').last();
  await expect(age).toContainText(/99 read-only.*does not compile/);
  await explorer.getByRole('button', { name: 'abc' }).click();
  await expect(age).toContainText('not in scope');

  await explorer.getByRole('radio', { name: 'Look up a name' }).check();
  await expect(explorer.getByRole('status')).toContainText('prints 3');
  await explorer.getByRole('radio', { name: '::x', exact: true }).check();
  await expect(explorer.getByRole('status')).toContainText('prints 1');
});

test('open modes: app keeps the file, and with trunc fails to open', async ({ page }) => {
  const modes = await openTool(page, 'open-modes');
  const result = modes.getByRole('img', { name: /^At the end/ });
  await expect(result).toHaveAccessibleName('At the end: X');
  await modes.getByRole('checkbox', { name: 'app', exact: true }).check();
  await expect(result).toHaveAccessibleName('At the end: abcdX');
  await modes.getByRole('checkbox', { name: 'trunc' }).check();
  await expect(modes.getByRole('status')).toContainText('The open fails');
});

test('a solved challenge is remembered', async ({ page }) => {
  await page.goto('/tools/open-modes/');
  const challenge = await widget(page, 1);
  await expect(challenge).toContainText('Not yet.');
  await challenge.getByRole('checkbox', { name: 'in', exact: true }).check();
  await expect(challenge).toContainText('✓ passed');
  await page.reload();
  await expect(await widget(page, 1)).toContainText(/✓ passed.*Not yet\./s);
});

test('a copied link restores the state, and a damaged one says so', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const stepper = await openTool(page, 'read-stepper');
  const markup = '<img src=x onerror=alert(1)> é';
  await stepper.getByLabel('Text to read').fill(markup);
  await stepper.getByRole('button', { name: 'Copy link' }).click();
  await expect(stepper).toContainText('Copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await page.goto(link.slice(0, -4));
  await expect(stepper.getByRole('alert')).toContainText('This link is damaged');
  await page.goto(link);
  await page.reload();
  await expect((await widget(page)).getByLabel('Text to read')).toHaveValue(markup);
  await expect(stepper.locator('img')).toHaveCount(0);

  const inspector = await openTool(
    page,
    'float-inspector',
    stateFragment({ format: 'half', text: '', bits: '3e00' }),
  );
  await expect(inspector.locator('.fb-stored')).toHaveText('1.5');
});

test.describe('without script', () => {
  test.use({ javaScriptEnabled: false });

  test('a widget shows its starting state and its C++', async ({ page }) => {
    await page.goto('/tools/format-lab/');
    const lab = page.locator('.fb-widget').first();
    await expect(lab.getByRole('img')).toHaveAccessibleName('Output: 4 spaces, 3.14|7.50');
    await lab.getByText('The same in C++').click();
    await expect(lab.getByRole('link', { name: 'Open in the playground' })).toHaveAttribute(
      'href',
      /^\/playground\/#program=/,
    );
  });
});

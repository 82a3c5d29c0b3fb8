import { expect, test, type Page } from '@playwright/test';
import { openPlayground } from './support/workbench.ts';

async function converse(page: Page, body: string) {
  const controls = await openPlayground(page, 'TypeScript');
  await controls.write(`import { readLine, write } from 'failbit/io';\n${body}`);
  await controls.run.click();
  const line = page.getByRole('textbox', { name: 'Type a line' });
  await expect(line).toBeFocused();
  return { ...controls, line };
}

const LIST_LINES = `const all = [];
for (let line; (line = readLine()) != null; ) all.push(line);
write(JSON.stringify(all));`;

for (const way of ['Ctrl+D', 'the button']) {
  test(`ending the input with ${way} first sends what was typed`, async ({ page }) => {
    const { line, button, output } = await converse(page, LIST_LINES);
    await line.fill('3');
    await (way === 'Ctrl+D' ? line.press('Control+d') : button('End of input').click());
    await expect(output).toHaveText('3["3"]');
  });
}

test('pasted lines stay apart, and so do lines typed ahead of the program', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { line, output } = await converse(page, LIST_LINES);
  await page.evaluate(() => navigator.clipboard.writeText('1\r\n\r\n2\n3'));
  await line.press('ControlOrMeta+v');
  await expect(line).toHaveValue('3');
  await page.keyboard.type('0\n4\n5\n');
  await line.press('Control+d');
  await expect(output).toContainText('["1","","2","30","4","5"]');
});

test('the field stays in a low window as a menu is answered', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const { line, output } = await converse(
    page,
    String.raw`for (let n = 1; ; n++) { write('a\nb\nc\nd\nround ' + n + '\n'); readLine(); }`,
  );
  for (const round of [2, 3, 4]) {
    await page.keyboard.type('1\n');
    await expect(output).toContainText(`round ${round}`);
    await expect(line).toBeInViewport({ ratio: 1 });
  }
});

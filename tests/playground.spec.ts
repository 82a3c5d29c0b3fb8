import { expect, test } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { encodeFragment } from '../components/share/format.ts';
import { controlsIn, openPlayground } from './support/workbench.ts';

const MARKUP = '<img src=x onerror=alert(1)><b id=injected>';

test('TypeScript runs, survives an endless loop and a flood, and marks its errors', async ({
  page,
}) => {
  const { write, code, input, run, stop, output, announcement } = await openPlayground(
    page,
    'TypeScript',
  );
  await write(`import { readLine } from 'failbit/io';\nconsole.log('  [' + readLine() + ']  ');`);
  await input.fill('a\u00a0 b');
  await code.press('Control+Enter');
  await expect.poll(() => output.innerText()).toBe('  [a  b]  \n');
  await expect(announcement).toContainText('Exited with status 0');

  await write(`console.log('before'); for (;;) {}`);
  await run.click();
  await expect(output).toHaveText('before');
  await stop.click();
  await expect(announcement).toContainText('Stopped');
  await expect(output).toHaveText('before');

  await write(`for (let n = 0; ; n++) console.log('line', n);`);
  await run.click();
  await expect(announcement).toContainText('output limit');
  await expect(output).toContainText('characters are not shown');
  expect((await output.innerText()).length).toBeLessThan(50_000);

  await write(`console.log('not by itself');\nlet x = = 1;`);
  await expect(page.locator('.cm-lintRange-error, .cm-lintPoint-error')).toBeVisible();
  await run.click();
  await expect(output).toContainText('Line 2');
});

test('each language keeps its draft over a reload, and Reset can be undone', async ({ page }) => {
  const { write, code, input, output, button } = await openPlayground(page, 'C++');
  await write('// mine in C++');
  await page.getByLabel('Standard').selectOption('c++17');
  await page.getByRole('radio', { name: 'TypeScript' }).click();
  await expect(code).toContainText('sum');
  await write(`console.log('mine')`);
  await input.fill('typed last');
  await page.reload();
  await expect(code).toHaveText(`console.log('mine')`);
  await expect(input).toHaveValue('typed last');
  await expect(output).toBeEmpty();

  await page.getByRole('radio', { name: 'C++' }).click();
  await expect(code).toHaveText('// mine in C++');
  await expect(page.getByLabel('Standard')).toHaveValue('c++17');
  await button('Reset').click();
  await expect(code).toContainText('int main');
  await button('Undo reset').click();
  await expect(code).toHaveText('// mine in C++');
});

test('a share link carries everything as text, runs nothing and spares the draft', async ({
  page,
}) => {
  const { write, code, input, run, output, button } = await openPlayground(page, 'TypeScript');
  const source = `import * as io from 'failbit/io'; io.write(io.readFile('${MARKUP}') + io.readLine()); io.writeFile('<b id=injected>', '${MARKUP}');`;
  await write(source);
  await input.fill(MARKUP);
  await page.getByText('Supply a file').click();
  await page.getByLabel('File name').fill(MARKUP);
  await button('Add file').click();
  await page.getByLabel('Contents of supplied file 1').fill('<i>');
  await button('Share').click();
  const link = await page.getByLabel('Share link').inputValue();
  await button('Reset').click();
  await write('// my own');

  await page.goto(link);
  await expect(code).toHaveText(source);
  await expect(output).toBeEmpty();
  await run.click();
  await expect(output).toHaveText(`<i>${MARKUP}`);
  await expect(page.locator('details', { hasText: 'File written' })).toContainText(MARKUP);
  await expect(page.locator('#injected')).toHaveCount(0);

  await write('// changed');
  await expect(page).not.toHaveURL(link);
  await page.reload();
  await expect(code).toHaveText('// changed');
  await button('Back to my draft').click();
  await expect(code).toHaveText('// my own');

  await page.goto(link);
  await button('Make this my draft').click();
  await expect(page).toHaveURL('/playground/');
  await page.reload();
  await expect(code).toHaveText(source);
});

test('edits to a linked program survive a visit to the other language', async ({ page }) => {
  const { write, code, button } = await openPlayground(page, 'C++');
  await write('// my own');
  await page.goto(`/playground/#${encodeFragment({ language: 'cpp', source: '// linked' })}`);
  await expect(code).toHaveText('// linked');
  for (const reloads of [false, true]) {
    await write(`// edited ${reloads}`);
    await page.getByRole('radio', { name: 'TypeScript' }).click();
    await expect(code).toContainText('sum');
    if (reloads) await page.reload();
    await page.getByRole('radio', { name: 'C++' }).click();
    await expect(code).toHaveText(`// edited ${reloads}`);
  }
  await page.reload();
  await expect(code).toHaveText('// edited true');
  await button('Back to my draft').click();
  await expect(code).toHaveText('// my own');
});

test('Reset and opening a file clear what the old code printed and wrote', async ({ page }) => {
  const { write, run, output, button } = await openPlayground(page, 'TypeScript');
  const written = page.getByText('File written');
  const file = { name: 'new.ts', mimeType: 'text/plain', buffer: Buffer.from('let a;') };
  for (const replace of [
    () => button('Reset').click(),
    () => page.locator('input[type=file]').setInputFiles(file),
  ]) {
    await write(`import * as io from 'failbit/io'; io.write('old'); io.writeFile('a', 'b');`);
    await run.click();
    await expect(written).toBeVisible();
    await replace();
    await expect(output).toBeEmpty();
    await expect(written).toHaveCount(0);
  }
});

test('a file that the program names is supplied to it, and any other can be uploaded', async ({
  page,
}) => {
  const { write, input, run, output, button } = await openPlayground(page, 'TypeScript');
  async function choose(control, name, text) {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(control).click(),
    ]);
    await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  }
  await write(
    `import * as io from 'failbit/io'; io.write(io.readFile('data.txt') + io.readFile('b' + '.txt'));`,
  );
  await choose('Open a file', 'data.txt', 'opened ');
  await expect(page.getByLabel('Contents of supplied file 1')).toHaveValue('opened ');
  await choose('Open a file', 'a.txt', 'typed');
  await expect(input).toHaveValue('typed');

  await page.getByText('Supply a file').click();
  await choose('Upload a file', 'data.txt', 'again');
  await expect(page.getByText('data.txt was not added. That name is taken.')).toBeVisible();
  await choose('Upload a file', 'b.txt', '%PDF-1.7');
  await expect(page.getByText(/b.txt was not added.*PDF/)).toBeVisible();
  await choose('Upload a file', 'b.txt', 'uploaded');
  await expect(page.getByLabel('Contents of supplied file 2')).toBeVisible();
  await run.click();
  await expect(output).toHaveText('opened uploaded');
});

test('a shared program that outgrows its link says so, and can still be kept', async ({ page }) => {
  const { write, code, input, button } = await openPlayground(page, 'TypeScript');
  await write('// my own');
  await page.goto(`/playground/#${encodeFragment({ language: 'ts', source: 'let a' })}`);
  await expect(button('Back to my draft')).toBeVisible();
  await input.fill('x'.repeat(50_000));
  await expect(page.locator('#playground').getByRole('alert')).toContainText('not being saved');
  await button('Make this my draft').click();
  await expect(page).toHaveURL('/playground/');
  await page.reload();
  await expect(code).toHaveText('let a');
  await expect(input).toHaveValue('x'.repeat(50_000));
});

test('a cut-off or oversized link is explained', async ({ page }) => {
  const { code, input, button } = controlsIn(page);
  const notice = page.locator('#playground').getByRole('alert');
  await page.goto(
    `/playground/#${encodeFragment({ language: 'ts', source: 'let a' }).slice(0, -3)}`,
  );
  await expect(notice).toContainText('cut short');
  await expect(code).toContainText('int main');
  await input.fill('x'.repeat(50_000));
  await button('Share').click();
  await expect(notice).toContainText('too long for a link');
});

test('files open whatever their encoding, and download as typed', async ({ page }) => {
  const { code, button } = await openPlayground(page, 'C++');
  const open = (name, buffer) =>
    page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });
  await open('mine.ts', Buffer.from('\ufefflet a = "é";\r\nlet b;\r\n', 'utf16le'));
  await expect(code).toContainText('let a = "é";');
  await open('report.cpp', Buffer.from('%PDF-1.7'));
  await expect(page.locator('#playground').getByRole('alert')).toContainText('PDF');

  const [download] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
  expect(download.suggestedFilename()).toBe('main.ts');
  expect(await readFile(await download.path(), 'utf8')).toBe('let a = "é";\nlet b;\n');
});

test('several lines inserted as typed text replace the selection, and undo as one', async ({
  page,
}) => {
  const { code, write } = await openPlayground(page, 'TypeScript');
  const lines = code.locator('.cm-line');
  await write('first\nmiddle\nlast');
  await code.press('ArrowUp');
  await code.press('Home');
  await code.press('Shift+End');
  await page.keyboard.insertText('one\n  two');
  await expect(lines).toHaveText(['first', 'one', '  two', 'last']);
  await code.press('ControlOrMeta+z');
  await expect(lines).toHaveText(['first', 'middle', 'last']);
});

import { expect, test, type Page } from '@playwright/test';
import { accessibilityProblems } from './support/accessibility.ts';
import { openPlayground, type controlsIn } from './support/workbench.ts';

const COMPILING = { timeout: 120_000 };

test('a habit of C++ in TypeScript is explained, when compiling and when running', async ({
  page,
}) => {
  const { write, run } = await openPlayground(page, 'TypeScript');
  await write('int total = 0;');
  await run.click();
  await expect(page.locator('.finding')).toContainText('let total: number');
  await write('const values = [1];\nvalues.push_back(2);');
  await run.click();
  await expect(page.getByRole('group', { name: 'Findings' })).toContainText(/Line 2.*\.push\(x\)/);
});

test.describe('in C++', () => {
  // Starting the compiler is slow, so these share a page.
  test.describe.configure({ mode: 'serial', timeout: 180_000 });
  let page: Page;
  let controls: ReturnType<typeof controlsIn>;
  const requests: string[] = [];
  const option = (name: RegExp) => page.getByRole('option', { name });

  test.beforeAll(async ({ browser }) => {
    page = await (await browser.newContext()).newPage();
    page.on('request', (request) => requests.push(request.url()));
    controls = await openPlayground(page, 'C++');
  });
  test.afterAll(() => page.context().close());

  test('asking for completion does not fetch the compiler', async () => {
    await controls.write('int main() { std:');
    await page.keyboard.type(':');
    await page.keyboard.press('Control+Space');
    // A request would start within CodeMirror's typing delay of 100 ms.
    await page.waitForTimeout(500);
    expect(requests.filter((url) => /\/compiler\/.*\.bin/.test(url))).toEqual([]);
  });

  test('one press mends a numbered Turbo C++ program in fences', async () => {
    const lines = [
      '#include<iostream.h>',
      '#include<conio.h>',
      'void main() {',
      'clrscr();',
      'cout<<6*7;',
      '}',
    ];
    await controls.write(
      ['```cpp', ...lines.map((line, index) => `${index + 1} ${line}`), '```'].join('\n'),
    );
    await controls.run.click();
    await expect(page.locator('.finding')).toHaveText([/line numbers.*Markdown.*Turbo/], COMPILING);
    await controls.button('Mend the pasted code').click();
    await controls.run.click();
    await expect(controls.output).toHaveText('42', COMPILING);
  });

  test('members and library names are completed, and the result runs', async () => {
    await controls.write('#include <iostream>\nint main() { std::string word = "abc";\n');
    await page.keyboard.type('std::cou');
    await expect(option(/^cout/)).toHaveAttribute('aria-selected', 'true');
    await option(/^cout/).click();
    await page.keyboard.type(' << word.');
    await expect(option(/^push_back/)).toBeVisible();
    // The arrow keys scroll the list while the focus stays in the editor, which axe cannot see.
    const problems = await accessibilityProblems(page);
    expect(problems.filter((text) => !/^scrollable.*Completions/.test(text))).toEqual([]);
    await page.keyboard.type('subs');
    await expect(option(/^substr\(pos, n\)/)).toHaveAttribute('aria-selected', 'true');
    // CodeMirror ignores a key for 75 ms after the list has opened.
    await page.waitForTimeout(100);
    await page.keyboard.press('Tab');
    await page.keyboard.insertText('(1); }');
    await controls.run.click();
    await expect(controls.output).toHaveText('bc', COMPILING);
  });
});

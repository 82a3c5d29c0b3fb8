import { expect, test } from '@playwright/test';
import { accessibilityProblems } from './support/accessibility.ts';
import { openPlayground } from './support/workbench.ts';

const SLOW = { timeout: 90_000 };
const PROGRAM = `#include <iostream>
struct Room {
    int width;
    int area();
};
int Room::area() { return width * width; }
int main() {
    Room room{3};
    int guests;
    std::cin >> guests;
    std::cout << room.area() * guests;
}`;

test('a const suggestion is applied in one press, and can be undone', async ({ page }) => {
  const { button, code, input, output, run, write } = await openPlayground(page, 'C++');
  const link = button('What could be const?');
  const advice = page.getByRole('group', { name: 'Const advice' });
  await write(PROGRAM);
  await input.fill('2');
  await expect(link).toHaveCount(0);
  await run.click();
  await expect(output).toHaveText('18', SLOW);
  await expect(advice).toHaveCount(0);

  await link.click();
  await expect(advice).toContainText('guests gets its value from input', SLOW);
  await expect(button('Make room const')).toHaveCount(0);
  expect(await accessibilityProblems(page, { within: '.wb-output' })).toEqual([]);
  await button('Make area const').click();
  await expect(code).toContainText('int area() const;');
  await expect(code).toContainText('int Room::area() const {');

  // The advice follows the code: only now can the room be const.
  await button('Make room const').click();
  await expect(code).toContainText('const Room room{3};');
  await button('Undo this change').click();
  await expect(code).not.toContainText('const Room');
  await button('Make room const').click();
  await code.press('ControlOrMeta+z');
  await expect(code).not.toContainText('const Room');
  await expect(code).toContainText('int area() const;');

  await write(PROGRAM.replace('int guests;', 'int guests'));
  await expect(page.getByText('The code must compile before it can get advice.')).toBeVisible();
  await write(`\n\n${PROGRAM}`);
  await button('Make area const').click();
  await expect(code).toContainText('int Room::area() const {');
  await run.click();
  await expect(link).toHaveAttribute('aria-expanded', 'false', SLOW);
  await expect(output).toHaveText('18');
});

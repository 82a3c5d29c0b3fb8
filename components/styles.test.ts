import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// With such a rule, Chromium styles the whole lesson again for each node that a Run adds: 20 ms a time.
test('no rule reaches down from :has() on the root; set a custom property there instead', () => {
  const files = globSync('{components,src}/**/*.{css,astro}');
  expect(files.length).toBeGreaterThan(10);
  const reachesDown = /(:root|html|body):has\(.*\) +[^\s{].*[{,]$/m;
  expect(files.filter((file) => reachesDown.test(readFileSync(file, 'utf8')))).toEqual([]);
});

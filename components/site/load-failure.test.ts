import { expect, test } from 'vitest';
import { loadFailure } from './load-failure.ts';

test.each([
  'Failed to fetch dynamically imported module: https://site.test/a.js',
  'error loading dynamically imported module: https://site.test/a.js',
  'Importing a module script failed.',
  'Unable to preload CSS for /a.css',
])('"%s" is a failed fetch', (message) => {
  expect(loadFailure('The editor', new TypeError(message))).toContain('could not be fetched');
});

test('an error in a script that did arrive is named', () => {
  const text = loadFailure('The editor', new TypeError('x.toSorted is not a function'));
  expect(text).toContain('x.toSorted is not a function');
  expect(text).not.toMatch(/fetch|connection/);
});

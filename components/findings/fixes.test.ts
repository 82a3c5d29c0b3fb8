import { expect, test } from 'vitest';
import { withFixes } from './fixes.ts';

const source = 'cuot << 1';
const fixOf = (from, to, text) => ({
  label: '',
  source,
  edits: [{ from, to, text }],
});
const [typo, semicolon] = [fixOf(0, 4, 'cout'), fixOf(9, 9, ';')];

test('fixes of one text combine in any order, and a shared edit is made once', () => {
  expect(withFixes(source, [typo, semicolon])).toBe('cout << 1;');
  expect(withFixes(source, [semicolon, typo, fixOf(9, 9, ';')])).toBe('cout << 1;');
  expect(withFixes(source, [fixOf(0, 0, '#a\n'), fixOf(0, 0, '#b\n')])).toMatch(
    /^(#a\n#b|#b\n#a)\ncuot/,
  );
});

test.each([
  ['overlap', typo, fixOf(2, 6, '')],
  ['touch', typo, fixOf(0, 0, 'std::')],
  ['insert at one place', semicolon, fixOf(9, 9, ')')],
])('fixes that %s do not combine', (_, first, second) => {
  expect(withFixes(source, [first, second])).toBeUndefined();
});

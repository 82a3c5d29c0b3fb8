import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applyFix } from '../fix.ts';
import { pasteFindings } from './index.ts';

const programs = globSync(['content/**/*.cpp', 'src/{runner,diagnosis}/**/fixtures/**/*.cpp'], {
  // Some of the programs that must not compile are pastes.
  exclude: ['src/diagnosis/errors/**'],
}).map((path) => ({ path, source: readFileSync(path, 'utf8') }));

test('no program of the course or the fixtures is taken for a paste, even with a slip in it', () => {
  expect(programs.length).toBeGreaterThan(100);
  const slips = [/^$/, /;/, /\{/, /\}/, /"/, /(?<=<< ".*)"/, /'/, /\)/, /std::/g, /\bcase /g, /#/];
  const taken = programs.filter(({ source }) =>
    slips.some((slip) => pasteFindings({ source: source.replace(slip, '') }).length > 0),
  );
  expect(taken.map(({ path }) => path)).toEqual([]);
});

test('each of them comes back whole from a numbered listing in fences', () => {
  const damaged = programs.filter(({ source }) => {
    const lines = source.split('\n').map((line, index) => `${index + 1}  ${line}`);
    const pasted = ['```cpp', ...lines, '```'].join('\n');
    const [finding] = pasteFindings({ source: pasted });
    return lines.length > 6 && (!finding || applyFix(pasted, finding.fix) !== source);
  });
  expect(damaged.map(({ path }) => path)).toEqual([]);
});

import { expect, test } from 'vitest';
import { parseDiagnostics } from './diagnostics.ts';

test('a column is measured in the line that a #line directive names', () => {
  const source = ['a', '#line 1 "test-0"', '{', '}', '#line 2 "main.cpp"', 'f("é")'].join('\n');
  const log = "main.cpp:2:8: error: expected ';' after expression";
  expect(parseDiagnostics(log, new Map([['main.cpp', source]]))).toMatchObject([
    { line: 2, column: 7 },
  ]);
});

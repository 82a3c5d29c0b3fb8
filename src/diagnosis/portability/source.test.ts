import { expect, test } from 'vitest';
import { portabilityNotes } from './source.ts';

test.each([
  ['#include <bits/stdc++.h>', 'bits-header'],
  ['long double x;', 'long-double'],
  ['auto x = 0.7L;', 'long-double'],
  ['sizeof(void*)', 'pointer-size'],
  ['out.imbue(std::locale("en_US.UTF-8"));', 'named-locale'],
  ['std::locale german{"de_DE"};', 'named-locale'],
  ['setlocale(LC_ALL, "");', 'named-locale'],
  ['#include <format>', 'format-header'],
  ['std::uniform_int_distribution<int> die(1, 6);', 'random-distribution'],
])('%s gets a note', (code, id) => {
  expect(portabilityNotes({ source: `\n${code}` })).toMatchObject([{ id, line: 2 }]);
});

test.each([
  "long long n = 1'000LL; unsigned long long int m;",
  'std::cout << "too long double" << R"(a "long" one)"; // a long line',
  '/* long\n double */ int longest;',
  'std::locale(std::locale::classic(), new Commas); std::locale("C");',
  'long n = 5; n *= n;',
  'if (text.find(c) == std::string::npos) return sizeof(int);',
])('%s gets none', (source) => {
  expect(portabilityNotes({ source })).toEqual([]);
});

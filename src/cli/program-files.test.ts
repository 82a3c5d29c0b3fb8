import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readProgram } from './program-files.ts';

const root = mkdtempSync(join(tmpdir(), 'failbit-files-'));
afterAll(() => rmSync(root, { recursive: true }));

function read(files, ...named) {
  const folder = mkdtempSync(join(root, 'case-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const paths = named.map((name) => join(folder, name));
  return readProgram(paths, 'c++20').program;
}
const MAIN = 'int main() {}';

test('follows includes through a circle, and compiles only the files that were named', () => {
  const files = {
    'a.cpp': `#include "lib/b.h"\n#include "stdio.h"\n/*\n#include "unused.h"\n*/\n${MAIN}`,
    'lib/b.h': '#include "b.cpp"',
    'lib/b.cpp': '#include "b.h"',
    'unused.h': '',
    'c.cc': '// main()',
  };
  const { source, sources, units } = read(files, 'c.cc', 'a.cpp', 'lib/b.h', 'c.cc');
  expect(source).toContain(MAIN);
  expect(Object.keys(sources).sort()).toEqual(['c.cc', 'lib/b.cpp', 'lib/b.h']);
  expect(units).toEqual(['c.cc']);
});

test('decodes a header as it does the program', () => {
  const files = {
    'a.cpp': '#include "a.h"\r\n',
    'a.h': Buffer.from('\ufeffint é;\r\n', 'utf16le'),
  };
  expect(read(files, 'a.cpp').sources).toEqual({ 'a.h': 'int é;\n' });
});

test.each([
  [{ 'a.h': '' }, /a\.h: The name must end in/],
  [{ 'a.cpp': MAIN, 'in.txt': '' }, /in\.txt: The name must end in/],
  [{ 'a.cpp': MAIN, 'b.ts': '' }, /b\.ts: A TypeScript program is one file/],
  [{ 'a.cpp': MAIN, 'main.cpp': '' }, /Rename main\.cpp/],
])('refuses %j', (files, message) => {
  expect(() => read(files, ...Object.keys(files))).toThrow(message);
});

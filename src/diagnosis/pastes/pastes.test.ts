import { afterAll, describe, expect, test } from 'vitest';
import { createRunner } from '../../runner/node.ts';
import { compileFindings } from '../compilation.ts';
import { applyFix } from '../fix.ts';
import { pasteFindings } from './index.ts';

const runner = createRunner('cpp');
afterAll(() => runner.dispose());

const PROGRAM = `#include <iostream>
#include <string>

/* Steps:
1. add up;
2. print; */
int main()
{
    int values[] = {
        1, 2,
        3, 4};
    int sum = 0;
    for (int i = 3; i >= 0 && sum < 99; i--) sum += values[i];
    std::cout << "it's " << sum << '\\n';
}`;
const LINES = PROGRAM.split('\n');
const numbered = (style, text = PROGRAM) =>
  text
    .split('\n')
    .map((line, index) => style(index + 1, line))
    .join('\n');
const fenced = (text, language = 'cpp') => `\`\`\`${language}\n${text}\n\`\`\``;
const escaped = (text) =>
  text.replace(
    /[&<>"']/g,
    (c) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[c] ?? '&#39;',
  );
const curly = (text) => text.replace(/"(.*?)"/g, '“$1”').replace("'\\n'", '‘\\n’');

function mend(source) {
  const findings = pasteFindings({ source });
  expect(findings).toHaveLength(1);
  const mended = applyFix(source, findings[0].fix);
  expect(pasteFindings({ source: mended })).toEqual([]);
  return { ...findings[0], mended };
}

async function outputOf(source, stdin) {
  const { executable, log } = await runner.compile({ source });
  expect(log, source).toBe('');
  const { stdout, stderr } = await runner.execute(executable, { stdin });
  return stdout + stderr;
}

describe('gives back the very program', () => {
  const NUMBER_STYLES = {
    'a space': (n, line) => `${n} ${line}`.trimEnd(),
    'a full stop': (n, line) => `${n}. ${line}`,
    'a colon and zeros': (n, line) => `${String(n).padStart(3, '0')}: ${line}`,
    'a bracket': (n, line) => `${n}) ${line}`,
    'square brackets': (n, line) => `[${n}] ${line}`,
    'a bar': (n, line) => `${String(n).padStart(4)} | ${line}`,
    'cat -n': (n, line) => `${String(n).padStart(6)}\t${line}`,
    'padding on the right': (n, line) => `${String(n).padEnd(4)}${line}`,
    'no gap': (n, line) => `${n}${line}`,
    'a word': (n, line) => `Line ${n}: ${line}`,
    'a later start': (n, line) => `${n + 95} ${line}`,
    'bare blank lines': (n, line) => line && `${n} ${line}`,
    'no-break spaces': (n, line) =>
      `${n}\u00a0${line.replace(/^ +/, (s) => '\u00a0'.repeat(s.length))}`,
    'lines of their own': (n, line) => `${n}\n${line}`,
    'carriage returns': (n, line) => `${n} ${line}${n < LINES.length ? '\r' : ''}`,
  };
  const gutter = LINES.map((_, index) => index + 1);
  test.each([
    ...Object.entries(NUMBER_STYLES).map(([name, style]) => [
      `numbers with ${name}`,
      numbered(style),
      /line number/,
    ]),
    ['a gutter above', `${gutter.join('\n')}\n${PROGRAM}`, /line number/],
    ['a gutter on one line', `${gutter.join('')}\n${PROGRAM}`, /line number/],
    ['fences', fenced(PROGRAM), /Markdown/],
    ['bare fences', fenced(PROGRAM, ''), /Markdown/],
    ['an opening fence', `\`\`\`c++\n${PROGRAM}`, /Markdown/],
    ['a closing fence', `${PROGRAM}\n\`\`\``, /Markdown/],
    ['a fence on the last line', `\`\`\`\n${PROGRAM}\`\`\``, /Markdown/],
    ['forum tags', `[code]\n${PROGRAM}[/code]`, /forum/],
    ['single backticks', `\`${PROGRAM}\``, /forum/],
    ['a quoted mail', PROGRAM.replace(/^/gm, '> '), /mail/],
    ['entities', escaped(PROGRAM), /HTML/],
    ['entities twice over', escaped(escaped(PROGRAM)), /HTML/],
    ['tags', `<pre><code class="cpp">${escaped(PROGRAM)}</code></pre>`, /HTML/],
    ['curly quotes', curly(PROGRAM), /curly quotes/],
    ['dashes and signs', PROGRAM.replace('i--', 'i–').replace('>=', '≥'), /`≥` and `–`/],
    ['numbers in fences', fenced(numbered(NUMBER_STYLES['a space'])), /line number.*Markdown/],
    [
      'fences in numbers',
      numbered(NUMBER_STYLES['a bar'], fenced(PROGRAM)),
      /line number.*Markdown/,
    ],
    [
      'all at once',
      escaped(fenced(numbered(NUMBER_STYLES['a full stop'], curly(PROGRAM)))),
      /HTML.*line number.*Markdown.*curly/,
    ],
  ])('from %s', (_, pasted, cause) => {
    const { help, mended } = mend(pasted);
    expect(help).toMatch(cause);
    expect(mended).toBe(PROGRAM);
  });
});

const HEADER =
  'class Wallet {\n  double balance;\npublic:\n  Wallet(double start);\n  double total() const;\n};';
const GUARDED = `#ifndef WALLET_H\n#define WALLET_H\n${HEADER}\n#endif`;
const MEMBERS =
  '#include "Wallet.h"\nWallet::Wallet(double start) : balance(start) {}\ndouble Wallet::total() const { return balance; }';
const USER =
  '#include <iostream>\n#include "Wallet.h"\nint main() {\n  std::cout << Wallet(12.5).total();\n}';

describe('keeps every line, and the program runs', () => {
  test.each([
    [
      'a chat answer',
      `Sure! Here's the program:\n\n${fenced(PROGRAM)}\n\n### How it works\n1. It adds, in C:\\\n${fenced('sum += values[i];')}\n2. Build it:\n${fenced('g++ main.cpp; ./a.out', 'bash')}\nOutput:\n${fenced("it's 10", '')}\nThat's "all`,
      /Markdown.*comments/,
      "it's 10\n",
    ],
    [
      'two versions',
      `Yours:\n${fenced('int main() { oops; }')}\nMine:\n${fenced(PROGRAM)}`,
      /last version/,
      "it's 10\n",
    ],
    ['the buttons of a chat', `cpp\nCopy code\n${PROGRAM}`, /caption/, "it's 10\n"],
    [
      'a tutorial',
      `Here's my code:\n${PROGRAM}\n\nOutput:\n1\n2\n3\nit's 10`,
      /output/,
      "it's 10\n",
    ],
    [
      'three files',
      `// Wallet.h\n${GUARDED}\n\n// Wallet.cpp\n${MEMBERS}\n\n// main.cpp\n${USER}`,
      /several files/,
      '12.5',
    ],
    [
      'the header last, under bare headings',
      `main.cpp:\n${USER}\n--- Wallet.cpp ---\n${MEMBERS}\nFile: include/Wallet.h\n#pragma once\n${HEADER}\ninput.txt\n1 2`,
      /several files/,
      '12.5',
    ],
    [
      'headings in block comments',
      `/*\n * main.cpp\n */\n${USER}\n/*\n * Wallet.h\n */\n${HEADER}\n/* Wallet.cpp */\n${MEMBERS}`,
      /several files/,
      '12.5',
    ],
    ['a button below', `${PROGRAM}\nEdit & run on a site`, /caption/, "it's 10\n"],
    [
      'headings with no name',
      `Header:\n${GUARDED}\nMain file:\n${MEMBERS}\n${USER}`,
      /caption.*several files/,
      '12.5',
    ],
    ['only a guard', `${USER}\n${GUARDED}\n${MEMBERS}`, /several files/, '12.5'],
    ['only the class', `${HEADER}\n${MEMBERS}\n${USER}`, /several files/, '12.5'],
    [
      'files in a chat answer',
      `**main.cpp**\n${fenced(USER)}\n### 2. \`Wallet.h\`\n${fenced(GUARDED)}\nAnd its members:\n${fenced(MEMBERS)}`,
      /Markdown.*several files/,
      '12.5',
    ],
  ])('%s', async (_, pasted, cause, output) => {
    const { help, mended } = mend(pasted);
    expect(help).toMatch(cause);
    for (const line of pasted.split('\n'))
      if (!line.startsWith('```')) expect(mended).toContain(line);
    expect(await outputOf(mended)).toBe(output);
  });
});

describe('makes standard C++', () => {
  test.each([
    [
      'Turbo C++',
      '#include<iostream.h>\n#include<conio.h>\nvoid main()\n{\nclrscr();\nfloat p,r,t;\ncin>>p>>r>>t;\ncout<<"Interest = "<<p*r*t/100;\ngetch();\n}',
      /Turbo.*`<iostream>`.*`int main`.*`conio.h`, `clrscr` and `getch`/,
      '1000 5 2',
      'Interest = 100',
    ],
    [
      'Turbo C++ with names that std has too',
      `#include <fstream.h>\n#include <iomanip.h>\n#include <conio.h>\n#include <dos.h>\n#include <stdio.h>\nclass distance { public: int left; };\nint count;\nmain() { clrscr(); distance d; char name[20];\n cin >> d.left; gets(name); char key = getche(); delay(1);\n if (key == 'n') getch(); else cout << setw(3) << hex << d.left << name << key << count << endl;\n if (random(1)) return;\n cout << "getch();"; }`,
      /Turbo/,
      '26\nAda L\ny',
      ' 1aAda Ly0\ngetch();',
    ],
    [
      'a loop variable that outlives its loop',
      '#include <iostream.h>\nmain() { for (int i = 0; i < 2; i++) cout << i; for (i = 5; i < 7; i++) cout << i; }',
      /`for \(int i`/,
      '',
      '0156',
    ],
    [
      'conio.h alone',
      '#include <stdio.h>\n#include <conio.h>\nvoid clrscr() { puts("mine"); }\nint main() { clrscr(); _getch(); }',
      /conio.h.*Windows/,
      '',
      'mine\n',
    ],
    [
      'windows.h',
      `#include <iostream>\n#include <Windows.h>\nusing namespace std;\nvoid gotoxy(short x, short y) {\n  COORD at;\n  at.X = x; at.Y = y;\n  SetConsoleCursorPosition(GetStdHandle(STD_OUTPUT_HANDLE), at);\n}\nint main()\n{\n  system("cls");\n  HANDLE console = GetStdHandle(STD_OUTPUT_HANDLE);\n  SetConsoleTextAttribute(console,\n    10);\n  DWORD start = GetTickCount();\n  for (int i = 2; i > 0; i--) { gotoxy(1, 1); cout << i; Sleep(i * 0.5); }\n  cout << (DWORD(GetTickCount()) >= start);\n  system("pause");\n}`,
      /Windows.*sleep_for/,
      '',
      '211',
    ],
    [
      'a Visual Studio project',
      '// App.cpp : Defines the entry point.\n#include "stdafx.h"\nusing namespace std;\nint _tmain(int argc, _TCHAR* argv[])\n{\n  __int64 n = 5;\n  cout << n << _T("!");\n  return 0;\n}',
      /Visual Studio.*_tmain.*stdafx/,
      '',
      '5!',
    ],
    [
      'the _s functions',
      `#include <stdio.h>\nint main() {\n  char a[9], b[20], c; int n; FILE* f;\n  scanf_s("%8s %d %c", a, (unsigned)_countof(a), &n, &c, 1);\n  strcpy_s(b, sizeof(b), a); strcat_s(b, ", ");\n  printf_s("%s", b);\n  sprintf_s(b, "%d%c", n, c); strncpy_s(a, b, 2);\n  errno_t error = fopen_s(&f, "none", "r");\n  printf("%s %s %d", b, a, error != 0);\n}`,
      /Visual Studio.*`scanf` for `scanf_s`/,
      'ab 42 x',
      'ab, 42x 42 1',
    ],
  ])('of %s', async (_, pasted, cause, input, output) => {
    const { help, mended } = mend(pasted);
    expect(help).toMatch(cause);
    expect(await outputOf(mended, input)).toBe(output);
  });
});

test.each([
  ['a table', 'int a[] = {\n1,\n2,\n3\n};\nunsigned b[] = {\n1u, 2u,\n2u, 3u,\n3u};'],
  [
    'labels without case',
    'int main() {\nswitch (n) {\n1: f(); break;\n2: g(); break;\n3: h();\n}\n}',
  ],
  ['names that start with a digit', 'int main() {\n1st = 1;\n2nd = 2;\n3rd = 3;\n}'],
  ['a string over several lines', 'int main() {\ncout << "Menu\n1. Add\n2. Take\n3. Quit";\n}'],
  ['a listing in a comment', '/*\n```cpp\n1 int a;\n2 int b;\n```\n*/\nint main() {}'],
  ['a listing in a raw string', 'auto s = R"(\n```\n1 int a;\n2 “b” &lt;\n)";'],
  ['curly quotes in text', 'auto s = "“a” – b"; // it’s\nchar c = \'"\'; auto t = "&lt;";'],
  ['a variable named amp', 'int amp; int* p = &amp;'],
  [
    'a header that is simply missing',
    '// main.cpp uses Wallet.h\n#include "Wallet.h"\nint main() {}',
  ],
  ['a comment on an include', '// Wallet.h\n#include "Wallet.h"\nint main() { Wallet w; }'],
  ['a class named like a C header', 'class String {};\n#include "string.h"\nint main() {}'],
  [
    'a guarded Windows part',
    '#ifdef _WIN32\n#include <windows.h>\nvoid f() { scanf_s("a"); }\n#endif',
  ],
  [
    "a strcpy_s of one's own",
    'void strcpy_s(char*, const char*) {}\nint main() { strcpy_s(a, b); }',
  ],
  ['void main alone', '#include <iostream>\nvoid main() { delay(1); }'],
  ['a label named output', 'int main() {\noutput:\n  return 0\n}'],
  ['a program with windows', '#include <windows.h>\nint WINAPI WinMain(HINSTANCE a) {}'],
])('says nothing of %s', (_, source) => {
  expect(pasteFindings({ source })).toEqual([]);
});

test('takes the place of the errors, but only when the compile fails', async () => {
  const idsOf = async (source) =>
    compileFindings(await runner.compile({ source }, { checkOnly: true }), { source }).map(
      ({ id }) => id,
    );
  expect(await idsOf(numbered((n, line) => `${n} ${line}`))).toEqual(['pasted-line-numbers']);
  const skipped = '#ifdef OLD\n#include <conio.h>\n#endif\nint main() {}';
  expect(await idsOf(skipped)).toEqual([]);
  expect(await idsOf(skipped.replace('{}', '{ return 0 }'))).not.toContain('windows-only');
});

test('says nothing of headers that the program has', () => {
  const source = `#include "pch.h"\n// Wallet.h\n${GUARDED}\n${USER}`;
  expect(pasteFindings({ source, sources: { 'pch.h': '', 'Wallet.h': '' } })).toEqual([]);
});

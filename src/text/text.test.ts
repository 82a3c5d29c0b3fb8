import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DecodeError, decodeInput, decodeSource, decodeText, normalizeSource } from './index.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const TEXT = 'café costs 3 € “net”\r\nnext\n';

describe('decoding', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-8 with two marks', Buffer.from(`\ufeff\ufeff${TEXT}`)],
    ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16BE', utf16(TEXT).swap16()],
    ['UTF-32', Buffer.from(Uint32Array.from(`\ufeff${TEXT}`, (c) => c.charCodeAt(0)).buffer)],
    ['Windows-1252', latin1('caf\xe9 costs 3 \x80 \x93net\x94\r\nnext\n')],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes)).toBe(TEXT);
    expect(decodeInput(bytes)).toBe(TEXT);
    expect(decodeSource(bytes)).toBe(TEXT.replace('\r', ''));
  });

  test.each([
    ['PK\x03\x04abc', /ZIP archive/],
    ['{\\rtf1 int main', /rich text/],
    ['abc\0defghi', /binary/],
    ['\xff\xfea\0b', /UTF-16LE.*cut short/],
    ['caf\xc3\xa9\ncaf\xe9\n', /line 1 holds UTF-8, but line 2/],
    ['ok\n\xcf\xf0\xe8\xe2\xe5\xf2\n', /line 2 is neither/],
  ])('names the cause for %j', (text, cause) => {
    expect(() => decodeText(latin1(text))).toThrow(cause);
  });

  test('lets an unknown code page pass in a comment, but not in a string', () => {
    expect(decodeSource(latin1('int x; // \xcf\xf0\xe8\xe2\n'))).toMatch(/^int x;/);
    expect(() => decodeSource(latin1('f("\xcf\xf0\xe8\xe2");'))).toThrow(/line 1/);
  });

  test('reads UTF-8 source whose only stray byte is in a comment', () => {
    expect(decodeSource(latin1('f("\xc3\xa9"); // \xe9'))).toBe('f("é"); // \ufffd');
  });

  test('takes no-break spaces in input for spaces', () => {
    expect(decodeInput(latin1('1\xa0\xa0\xa0\xa02\r\n'))).toBe('1    2\r\n');
  });

  test('gives text or a DecodeError for any bytes', async () => {
    const decodes = (bytes) => {
      try {
        return !decodeSource(bytes).includes('\0');
      } catch (error) {
        return error instanceof DecodeError;
      }
    };
    await fc.assert(fc.property(fc.uint8Array(), decodes), { seed: 1, numRuns: 500 });
  });
});

describe('normalizeSource', () => {
  // Both _ and ~ stand for a no-break space: the first must become plain, the second must stay.
  test.each([
    ['cpp', 'int_x_=_f("a~b",_\'~\');'],
    ['cpp', 'f("a\\"~",_"\\\\",_1);'],
    ['cpp', 'f(R"x(~")~\n)"~)x",_u8R"(~)",_1);'],
    ['cpp', "f(1'000,_2'000,_u8'~');"],
    ['cpp', '//_it\'s\nint_x;_/*_"_*/_int_y;'],
    ['cpp', '#include_<a>\nBAR"(~",_x'],
    ['ts', 'f(`~${_g({a:_`~`})_}~`,_"~");'],
    ['ts', 'x_=_/[/"]~/.test(a_/_b!_/_c)_//_it\'s\n_y'],
  ])('%s: %s', (language, pattern) => {
    expect(normalizeSource(pattern.replace(/[_~]/g, '\u00a0'), language)).toBe(
      pattern.replaceAll('_', ' ').replaceAll('~', '\u00a0'),
    );
  });

  test('moves no character', async () => {
    const pieces = fc.constantFrom(...'"\'`/*\\\n${}()R1 \u00a0\u200b');
    const flatten = (text) => text.replace(/[\u00a0\u200b]/g, ' ');
    await fc.assert(
      fc.property(fc.string({ unit: pieces }), fc.constantFrom('cpp', 'ts'), (source, language) => {
        expect(flatten(normalizeSource(source, language))).toBe(flatten(source));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

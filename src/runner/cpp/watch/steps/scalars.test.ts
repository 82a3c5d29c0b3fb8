import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { shortest } from '../../../../core/floats/shortest.ts';
import { escaped, floatText } from './scalars.ts';

test("a float has the value of the core's shortest digits, and no more of them", () => {
  const digits = (text) => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
  const numbers = fc.oneof(
    fc.double(),
    fc.integer().map((n) => n / 1000),
  );
  fc.assert(
    fc.property(numbers, fc.constantFrom('float', 'double'), (number, format) => {
      const value = format === 'float' ? Math.fround(number) : number;
      const [ours, cores] = [floatText(value, format), shortest(value, format)];
      expect(format === 'float' ? Math.fround(+ours) : +ours).toBe(
        format === 'float' ? Math.fround(+cores) : +cores,
      );
      expect(digits(ours).length).toBe(digits(cores).length);
    }),
    { seed: 13, numRuns: 1000 },
  );
});

test('text shows every byte that would not be seen', () => {
  const bytes = Uint8Array.of(...new TextEncoder().encode('é"\\\r\x1b\u202e'), 0xff);
  expect(escaped(bytes)).toBe(String.raw`é\"\\\r\x1b\u202e\xff`);
});

// Vitest lets these matchers pass on `undefined`, so a table with a missing entry would assert nothing.
import { chai } from 'vitest';

for (const name of ['toMatch', 'toThrow', 'toThrowError']) {
  chai.Assertion.overwriteMethod(
    name,
    (original: (...expected: unknown[]) => unknown) =>
      function (this: unknown, ...expected: unknown[]): unknown {
        if (expected.length > 0 && expected[0] === undefined) {
          throw new TypeError(`${name} was given undefined. Is an entry missing from a table?`);
        }
        return original.apply(this, expected);
      },
  );
}

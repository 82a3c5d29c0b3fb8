import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyFix } from '../fix.ts';
import { explainCompilation } from './explain.ts';
import { SLIPS } from './fixtures/slips.ts';

const MESSAGES = [
  "expected ';' after expression",
  "expected ')'",
  'expected expression',
  'expected unqualified-id',
  "use of undeclared identifier 'n'",
  "no matching function for call to 'getline'",
  "invalid operands to binary expression ('ostream' and 'P')",
  "no viable conversion from 'string' to 'int'",
  "no member named 'x' in 'P'",
  'undefined symbol: P::operator()(int)',
];

test('any error at any place of any text is kept, and its fix stays inside the text', () => {
  const damaged = fc
    .tuple(
      fc.constantFrom(...SLIPS),
      fc.nat(),
      fc.nat(20),
      fc.string({ unit: fc.constantFrom(...'(){}[]"\'\\/*#;\r\n😀') }),
    )
    .map(
      ([{ code }, at, length, noise]) =>
        code.slice(0, at % code.length) + noise + code.slice((at % code.length) + length),
    );
  const place = fc.record({
    line: fc.integer({ min: 1, max: 6 }),
    column: fc.integer({ min: 1, max: 40 }),
  });
  fc.assert(
    fc.property(damaged, fc.constantFrom(...MESSAGES), place, (source, message, where) => {
      const diagnostics = [{ severity: 'error', message, file: 'main.cpp', ...where, notes: [] }];
      const findings = explainCompilation({ ok: false, log: '', diagnostics }, { source });
      expect(findings.map((finding) => finding.message)).toEqual([message]);
      const [{ fix }] = findings;
      if (!fix) return;
      expect(
        fix.edits.filter(({ from, to }) => !(from >= 0 && from <= to && to <= source.length)),
      ).toEqual([]);
      expect(applyFix(source, fix)).not.toBe(source);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

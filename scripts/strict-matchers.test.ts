import { expect, test } from 'vitest';

const TABLE = { present: /text/ };
const fail = () => {
  throw new Error('text');
};

test('an expectation that is missing from its table fails', async () => {
  expect(() => expect('text').toMatch(TABLE.absent)).toThrow(/given undefined/);
  expect(() => expect(fail).toThrow(TABLE.absent)).toThrow(/given undefined/);
  const rejection = expect(async () => fail()).rejects.toThrow(TABLE.absent);
  await expect(rejection).rejects.toThrow(/given undefined/);
});

test('other expectations work as usual', async () => {
  expect('text').toMatch(TABLE.present);
  expect('other').not.toMatch(TABLE.present);
  expect(() => expect('other').toMatch(TABLE.present)).toThrow(/to match/);
  expect(fail).toThrow();
  await expect(async () => fail()).rejects.toThrow(TABLE.present);
});

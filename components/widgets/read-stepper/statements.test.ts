import { expect, test } from 'vitest';
import { attempt } from '../cpp/parsed.ts';
import { withTyped } from './statements.ts';
import { PALETTE, parseReads } from './tokens.ts';

const READS = ['int age', 'getline name'];

test.each([...Object.values(PALETTE).flat(), 'setw(3)', "getline(';') a", 'str("a;b >> c")'])(
  'the step that is shown for %s can be typed, and is the same step',
  (token) => {
    const [shown] = parseReads([token]);
    expect(parseReads(withTyped([token], 1, shown.statement))).toMatchObject(
      Array(2).fill({ operation: shown.operation, statement: shown.statement }),
    );
  },
);

test.each([
  ['in>>age', ['int age']],
  ['in >> age >> std::ws >> name;', ['int age', 'ws', 'string name']],
  ['in.clear(); in.ignore();', ['clear()', 'ignore()']],
  ['getline(in, city)', ['getline city']],
  ['double price; in >> price;', ['double price']],
  ['std::string word;', ['std::string word']],
  ["in.ignore(std::numeric_limits<std::streamsize>::max(), '\\n');", ["ignore(max, '\\n')"]],
  ["getline(';') city", ["getline(';') city"]],
])('%s is understood', (typed, added) => {
  expect(withTyped(READS, 1, typed)).toEqual([READS[0], ...added, READS[1]]);
});

test.each([
  ['in >> price;', /`price` has no type yet.*`int price; in >> price;`/],
  ['std::cin >> age;', /called `in`, not `std::cin`/],
  ['std::getline(in, age);', /`age` already has type `int`/],
  ['in >> 3;', /name of a variable/],
  ['in.int();', /does not know `in.int\(\)`/],
  [';', /Write a read/],
])('%s is refused with its cause', (typed, cause) => {
  expect(attempt(() => withTyped(READS, 2, typed)).problem).toMatch(cause);
});

import { expect, test } from 'vitest';
import { readableTypeName } from './type-names.ts';

test.each([
  ['i', 'int'],
  ['PKc', 'const char*'],
  ['10ParseError', 'ParseError'],
  ['St12out_of_range', 'std::out_of_range'],
  ['NSt3__28ios_base7failureE', 'std::ios_base::failure'],
  ['NSt3__24__fs10filesystem16filesystem_errorE', 'std::filesystem::filesystem_error'],
  ['N12_GLOBAL__N_15ErrorE', 'Error'],
  ['Z4mainE4Oops', 'Oops'],
  ['3BadIiE', 'Bad<...>'],
])('%s is %s', (mangled, name) => expect(readableTypeName(mangled)).toBe(name));

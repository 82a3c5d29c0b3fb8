import { BRACKET_RULES } from './brackets.ts';
import { CALL_RULES } from './calls.ts';
import { CHAIN_RULES } from './chains.ts';
import { CLASS_RULES } from './classes.ts';
import { CONST_RULES } from './const.ts';
import { CONTEST_RULES } from './contest.ts';
import { CONVERSION_RULES } from './conversions.ts';
import { DECLARATION_RULES } from './declarations.ts';
import { FOREIGN_RULES } from './foreign.ts';
import { GCC_RULES } from './gcc.ts';
import { GENERAL_RULES } from './general.ts';
import { HEADER_RULES } from './headers.ts';
import { LIBRARY_FALLBACK, LIBRARY_RULES } from './library.ts';
import { LINKER_RULES } from './linker.ts';
import { LITERAL_RULES } from './literals.ts';
import { MACRO_FALLBACK, MACRO_RULES } from './macros.ts';
import { MEMBER_RULES } from './members.ts';
import { NAME_RULES } from './names.ts';
import { OPERATOR_RULES } from './operators.ts';
import { PUNCTUATION_RULES } from './punctuation.ts';
import type { Rule } from './rule.ts';
import { SCOPE_RULES } from './scope.ts';
import { STATEMENT_RULES } from './statements.ts';
import { STREAM_RULES } from './streams.ts';
import { WARNING_RULES } from './warnings.ts';

/** The first rule that applies wins: slips in the text, then in its grammar, then in its meaning. */
export const RULES: Rule[] = [
  ...LINKER_RULES,
  ...LIBRARY_RULES,
  ...LITERAL_RULES,
  ...BRACKET_RULES,
  ...MACRO_RULES,
  ...CONTEST_RULES,
  ...GCC_RULES,
  ...FOREIGN_RULES,
  ...STATEMENT_RULES,
  ...SCOPE_RULES,
  ...PUNCTUATION_RULES,
  ...HEADER_RULES,
  ...NAME_RULES,
  ...CONST_RULES,
  ...CHAIN_RULES,
  ...STREAM_RULES,
  ...GENERAL_RULES,
  ...MEMBER_RULES,
  ...CLASS_RULES,
  ...DECLARATION_RULES,
  ...CALL_RULES,
  ...OPERATOR_RULES,
  ...CONVERSION_RULES,
  ...WARNING_RULES,
  MACRO_FALLBACK,
  LIBRARY_FALLBACK,
];

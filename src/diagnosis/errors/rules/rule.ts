export interface Context {
  source: string;
  /** The text of the line that the diagnostic points at. */
  line: string;
  column: number;
  /** The compiler's notes, one a line. */
  notes: string;
}

export interface Rule {
  id: string;
  lesson: string;
  /** Tried on the compiler's message. */
  pattern: RegExp;
  /** Gives the cause and the fix, or nothing where a closer look shows that the rule does not apply. */
  explain(groups: string[], context: Context): string | false | undefined;
}

/** Matches Clang's message for an operator that takes neither operand, capturing their types. */
export const INVALID_OPERANDS =
  /^invalid operands to binary expression \(('[^']*'(?: \(aka '[^']*'\))?) and ('[^']*'(?: \(aka '[^']*'\))?)\)/;

/** The type as the learner wrote it, without Clang's quotes and "aka". */
export const typeName = (quoted = ''): string => quoted.split("'")[1] ?? quoted;

export const isInputStream = (type = ''): boolean =>
  /\b(basic_)?(i|io|if|f|istring|string)stream\b/.test(type);
export const isOutputStream = (type = ''): boolean =>
  /\b(basic_)?(o|io|of|f|ostring|string)stream\b/.test(type);
export const isStream = (type = ''): boolean => isInputStream(type) || isOutputStream(type);

/** The two characters at the place that the diagnostic points at. */
export const operatorAt = ({ line, column }: Context): string => line.slice(column - 1, column + 1);

export const includesHeader = (source: string, header: string): boolean =>
  new RegExp(`^[ \\t]*#[ \\t]*include[ \\t]*<(${header}|bits/stdc\\+\\+\\.h)>`, 'm').test(source);

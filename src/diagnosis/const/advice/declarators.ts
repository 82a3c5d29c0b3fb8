/** Where in a declaration's text a keyword goes. */
import type { TextEdit } from '../../fix.ts';
import { insertion } from './candidate.ts';
import type { Node } from './tree.ts';
import { isReference } from './type-text.ts';
import type { Unit } from './unit.ts';

const LEADING_WORDS = /^(?:(?:static|thread_local|inline)\s+|\[\[[^\]]*\]\]\s*)*/;

/** All that stands before the name, with template arguments blanked. */
export function specifiersOf({ code }: Unit, { from, at }: Node): string {
  let text = code.slice(from, at);
  const blank = (found: string): string => '_'.repeat(found.length);
  for (let last = ''; last !== text;) [last, text] = [text, text.replace(/<[^<>]*>/g, blank)];
  return text;
}

/** The variables of one declaration, such as `int a = 1, b = 2;`. */
export const declaratorsOf = (variable: Node): Node[] =>
  variable.kind === 'ParmVarDecl'
    ? [variable]
    : (variable.parent?.inner ?? []).filter(
        ({ kind, from }) => kind === variable.kind && from === variable.from,
      );

/** Gives the variable a declaration of its own, so that its neighbours keep their types. */
function split(unit: Unit, variable: Node, all: Node[]): TextEdit[] | undefined {
  const { code } = unit;
  const [first] = all;
  if (!first || variable.parent?.parent?.kind !== 'CompoundStmt') return undefined;
  if (!/^[\w\s:]+$/.test(specifiersOf(unit, first))) return undefined;
  const type = code.slice(first.from, first.at).trim().replace(/\s+/g, ' ');
  if (LEADING_WORDS.exec(type)?.[0] || variable.at === undefined) return undefined;

  const edits = [insertion(variable === first ? (first.from ?? 0) : variable.at, 'const ')];
  const index = all.indexOf(variable);
  for (const { at, name = '' } of all.slice(Math.max(index, 1), index + 2)) {
    const comma = code.slice(0, at).trimEnd().length - 1;
    if (at === undefined || code[comma] !== ',') return undefined;
    edits.push(
      { from: comma, to: comma + 1, text: comma + 1 === at ? '; ' : ';' },
      { from: at, to: at + name.length, text: `${type} ${name}` },
    );
  }
  return edits;
}

/** The edits that make this variable const, or what it refers to, and nothing else. */
export function constEdits(unit: Unit, variable: Node): TextEdit[] | undefined {
  const { from, at = variable.kind === 'ParmVarDecl' ? variable.to : undefined } = variable;
  if (from === undefined || at === undefined) return undefined;
  const all = declaratorsOf(variable);
  if (all.length > 1) return split(unit, variable, all);

  const specifiers = specifiersOf(unit, { ...variable, at });
  if (/[({]|&&|\b(const(expr|init)|volatile|extern)\b/.test(specifiers)) return undefined;
  // A reference that an alias hides takes no const.
  if (isReference(variable) !== specifiers.includes('&')) return undefined;
  if (specifiers.includes('*')) {
    if (isReference(variable)) return undefined;
    return [insertion(at, 'const ')];
  }
  return [insertion(from + (LEADING_WORDS.exec(specifiers)?.[0].length ?? 0), 'const ')];
}

import type { Candidate } from './candidate.ts';
import { constEdits, declaratorsOf, specifiersOf } from './declarators.ts';
import { Reads } from './reads.ts';
import { descendantsOf, type Node } from './tree.ts';
import { isConst, isPointer, isReference, typeOf } from './type-text.ts';
import { isFullySeen, namesOf, usesOf, wordPattern, type Unit } from './unit.ts';

/** The locals that are not const yet. A lambda's or a template's are dumped again, and count once. */
export function writableLocals(unit: Unit): Node[] {
  const seen = new Set<number>();
  return unit.nodes.filter((node) => {
    const { kind, parent, at, isImplicit } = node;
    const isLocal = parent?.kind === 'DeclStmt' || parent?.kind === 'CXXCatchStmt';
    if (!/^(Var|Decomposition)Decl$/.test(kind) || !isLocal || isImplicit) return false;
    return at !== undefined && !seen.has(at) && seen.add(at) && !isConst(node);
  });
}

export function scopeOf({ parent }: Node): Node | undefined {
  if (parent?.kind !== 'DeclStmt') return parent;
  let scope = parent.parent;
  while (scope && /^(Case|Default|Label)Stmt$/.test(scope.kind)) scope = scope.parent;
  return scope;
}

/** Whether the text gives it a value. `std::string s;` only starts itself off. */
export function hasValue({ code }: Unit, variable: Node): boolean {
  const { at = 0, name = '', init, parent } = variable;
  if (parent?.kind === 'CXXCatchStmt') return isReference(variable);
  return !!init && !/^\s*(\[[^\]]*\]\s*)*[,;]/.test(code.slice(at + name.length));
}

/** The initializer of a const is tried at compile time first, and a function can ask whether it is. */
export const dependsOnWhen = ({ code }: Unit, variable: Node): boolean =>
  /\bis_constant_evaluated\b|\bif\s*!?\s*consteval\b/.test(code) &&
  descendantsOf(variable).some(({ kind }) => /Call|Construct/.test(kind));

/** What could make the program see const in ways that its uses do not show. */
function isDelicate(unit: Unit, variable: Node): boolean {
  if (variable.kind === 'DecompositionDecl' && /\btuple_size\b/.test(unit.code)) return true;
  if (dependsOnWhen(unit, variable)) return true;
  const isOfType = ({ kind, name }: Node): boolean =>
    kind === 'CXXRecordDecl' && !!name && wordPattern(name).test(typeOf(variable));
  return unit.leaksThis && !isReference(variable) && unit.nodes.some(isOfType);
}

function wording(unit: Unit, variable: Node, name: string): Pick<Candidate, 'id' | 'message'> {
  if (isReference(variable)) {
    const message = `Nothing is changed through \`${name}\`, so it can be a \`const\` reference.`;
    return { id: 'could-be-const-reference', message };
  }
  const isInLoop = variable.parent?.parent?.kind === 'CXXForRangeStmt';
  const isStarred = isPointer(variable) && specifiersOf(unit, variable).includes('*');
  const sentences = [
    isInLoop
      ? `The loop never changes \`${name}\`, so it can be \`const\`.`
      : `\`${name}\` never changes after it gets its value, so it can be \`const\`.`,
    isStarred && 'For the pointer itself, `const` goes after the `*`.',
    declaratorsOf(variable).length > 1 && 'For that it needs a declaration of its own.',
  ];
  return { id: 'could-be-const', message: sentences.filter(Boolean).join(' ') };
}

export function constLocals(unit: Unit): Candidate[] {
  return writableLocals(unit).flatMap((variable): Candidate | [] => {
    const scope = scopeOf(variable);
    const uses = usesOf(unit, variable);
    const reads = new Reads(unit, { isDeep: isReference(variable) });
    if (!scope || uses.length === 0 || !hasValue(unit, variable)) return [];
    if (!uses.every((use) => reads.object(use))) return [];
    if (!isFullySeen(unit, variable, scope) || isDelicate(unit, variable)) return [];
    const edits = constEdits(unit, variable);
    if (!edits) return [];
    const names = namesOf(variable).map(({ name }) => name);
    const name = variable.name ?? `[${names.join(', ')}]`;
    const label = `Make \`${name}\` const`;
    return { ...wording(unit, variable, name), name, label, edits, declarations: [variable], uses };
  });
}

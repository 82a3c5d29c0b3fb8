import { ancestorsOf, isFunction, type Node, type Tree } from './tree.ts';
import { classNameOf } from './type-text.ts';
import { unseenMentions, wordPattern, type Unit } from './unit.ts';

export interface Definition {
  node: Node;
  /** Every declaration in order, the definition among them. */
  declarations: Node[];
  calls: Node[];
}

export function firstDeclaration(tree: Tree, node: Node): Node {
  const previous = tree.declarations.get(node.previousDecl ?? '');
  return previous ? firstDeclaration(tree, previous) : node;
}

export const bodyOf = ({ inner }: Node): Node | undefined =>
  inner.find(({ kind }) => kind === 'CompoundStmt' || kind === 'CXXTryStmt');

export const parametersOf = ({ inner }: Node): Node[] =>
  inner.filter(({ kind }) => kind === 'ParmVarDecl');

/** Whether it overrides or is overridden, or would start to. The library's classes are not dumped. */
function mayBeVirtual(unit: Unit, { name, parent }: Node): boolean {
  const hasLibraryBase = (record: Node, depth: number): boolean =>
    (record.bases ?? []).some((base) => {
      const own = unit.nodes.find((node) => node.definitionData && node.name === classNameOf(base));
      return !own || depth > 20 || hasLibraryBase(own, depth + 1);
    });
  if (!parent?.definitionData?.isPolymorphic) return false;
  return hasLibraryBase(parent, 0) || unit.nodes.some((node) => node.virtual && node.name === name);
}

/** Whether it has overloads among which const could choose differently. */
function isOverloaded(unit: Unit, first: Node, functions: Node[]): boolean {
  if (first.kind === 'CXXConstructorDecl') return false;
  // Operators that are not members have overloads everywhere. Their calls are compared afterwards.
  if (first.kind === 'FunctionDecl' && first.name?.match(/^operator\W/)) return false;
  const classOf = (node: Node): Node | undefined =>
    node.kind === 'FunctionDecl'
      ? undefined
      : ancestorsOf(node).find((each) => each.definitionData);
  return functions.some(
    (other) =>
      other !== first &&
      other.name === first.name &&
      firstDeclaration(unit, other) === other &&
      classOf(other) === classOf(first),
  );
}

/** Whether its type is seen in some other way than by calling it, or from another `.cpp` file. */
function isExposed(unit: Unit, { node, calls }: Definition): boolean {
  const name = /^operator\b/.test(node.name ?? '') ? 'operator' : (node.name ?? '');
  const isCall = (use: Node): boolean => {
    const callee = use.parent?.castKind === 'FunctionToPointerDecay' ? use.parent : use;
    return !!callee.parent?.kind.endsWith('CallExpr') && callee.parent.inner[0] === callee;
  };
  const others = Object.entries(unit.program.sources ?? {});
  if (others.some(([file, text]) => file.endsWith('.cpp') && wordPattern(name).test(text))) {
    return true;
  }
  if (name === 'operator' || node.kind === 'CXXConstructorDecl') return !calls.every(isCall);
  return !calls.every(isCall) || unseenMentions(unit, name).length > 0;
}

/** The functions whose signatures can change with no edit but to their own declarations. */
export function changeableDefinitions(unit: Unit): Definition[] {
  const functions = unit.nodes.filter((node) => isFunction(node) && !node.isImplicit);
  return functions.flatMap((node): Definition | [] => {
    if (!bodyOf(node)) return [];
    const first = firstDeclaration(unit, node);
    const declarations = functions.filter((other) => firstDeclaration(unit, other) === first);
    const isEditable = (each: Node): boolean =>
      each.at !== undefined && !ancestorsOf(each).some(({ kind }) => kind.includes('Template'));
    if (first.previousDecl || !declarations.every(isEditable)) return [];
    const calls = declarations.flatMap(({ id }) => unit.uses.get(id) ?? []);
    const definition = { node, declarations, calls };
    const isFixed =
      mayBeVirtual(unit, first) ||
      isOverloaded(unit, first, functions) ||
      isExposed(unit, definition);
    return isFixed ? [] : definition;
  });
}

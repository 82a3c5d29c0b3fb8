/** What an edit must leave alone: which functions are called, and the types of all else. */
import { firstDeclaration } from './definitions.ts';
import { mayChangeOverload } from './reads.ts';
import { isFunction, targetOf, type Node, type Tree } from './tree.ts';
import { isConst, isReference, typeOf } from './type-text.ts';

/** An edit moves columns, and a lambda's type is named after its place. */
const plainType = (node: Pick<Node, 'type'>): string => typeOf(node).replace(/:\d+\)/g, ')');

/** Ids differ from one compile to the next, but the order of these does not. */
const writtenDeclarations = ({ nodes }: Tree): Node[] =>
  nodes.filter(({ kind, isImplicit }) => kind.endsWith('Decl') && !isImplicit);

function factsOf(tree: Tree, edited: ReadonlySet<number>): { fact: string; node: Node }[] {
  const numbers = new Map(writtenDeclarations(tree).map(({ id }, index) => [id, index]));
  const isEdited = (node?: Node): boolean => edited.has(numbers.get(node?.id ?? '') ?? -1);

  function ofCall(node: Node, target: string): string | undefined {
    const own = tree.declarations.get(target);
    if (own && !isFunction(own)) return undefined;
    if (own && !own.isImplicit) return `calls ${numbers.get(firstDeclaration(tree, own).id)}`;
    const { kind, name = node.name ?? '', type } = node.referencedDecl ?? {};
    if (kind && !/Function|Method/.test(kind)) return undefined;
    return mayChangeOverload(name) ? name : `${name} ${plainType({ type })}`;
  }

  function ofDeclaration(node: Node): string {
    if (isFunction(node)) {
      const type = isEdited(node)
        ? plainType(node).replace(/\(.*\)( const)?/, '')
        : plainType(node);
      return `${node.name} ${type} ${node.isUsed}`;
    }
    if (isEdited(node) || node.kind === 'BindingDecl') return `${node.name}`;
    // Clang does not resolve the aliases behind a reference, and const overloads use other ones.
    return `${node.name} ${isReference(node) ? isConst(node) : plainType(node)}`;
  }

  function factOf(node: Node): string | undefined {
    const target = targetOf(node);
    if (target) return ofCall(node, target);
    // A move shows as `&&`. A constructor's own parameter may be what was made const.
    if (node.ctorType) return plainType({ type: node.ctorType }).replace(/const_?| /g, '');
    if (node.kind === 'TemplateArgument') return plainType(node);
    return numbers.has(node.id) && node.loc ? ofDeclaration(node) : undefined;
  }

  return tree.nodes.flatMap((node) => {
    const fact = factOf(node);
    return fact === undefined ? [] : { fact, node };
  });
}

/**
 * The first node of `before` whose meaning differs in `after`, if any. `edited` are the declarations
 * that were meant to change, and a variable among them must have become const.
 */
export function firstChange(before: Tree, after: Tree, edited: Node[]): Node | undefined {
  const [old, current] = [writtenDeclarations(before), writtenDeclarations(after)];
  // A template's or a lambda's declarations are dumped more than once.
  const placeOf = ({ kind, at, from }: Node): string => [kind, at, from].join();
  const places = new Set(edited.map(placeOf));
  const numbers = new Set(old.flatMap((node, index) => (places.has(placeOf(node)) ? index : [])));

  const [was, is] = [factsOf(before, numbers), factsOf(after, numbers)];
  const changed = was.find(({ fact }, index) => fact !== is[index]?.fact);
  if (changed || was.length !== is.length) return changed?.node ?? before.nodes[0];
  return old.find((node, index) => {
    const result = current[index];
    return numbers.has(index) && !isFunction(node) && !(result && isConst(result));
  });
}

import type { Program } from '../../../runner/types.ts';
import { normalizeSource } from '../../../text/normalize.ts';
import { replaceOutside } from '../../../text/scan.ts';
import { ancestorsOf, isFunction, readTree, type Node, type Tree } from './tree.ts';
import { isConst, isPointer, pointsToConst, typeOf } from './type-text.ts';

/** A main file, its tree, and what holds for the whole of it. */
export interface Unit extends Tree {
  program: Program;
  /** The source with spaces for its comments and literals. */
  code: string;
  /** Whether the program may write through a const reference or pointer. */
  castsConstAway: boolean;
  /** Whether a constructor keeps a way to write to its object later. */
  leaksThis: boolean;
  /** Whether two of its functions differ only in const, so that the library could call the other. */
  overloadsOnConst: boolean;
}

function castsConstAway(node: Node): boolean {
  if (node.kind === 'CXXConstCastExpr') return true;
  if (/^(strto[a-z]+|bsearch)$/.test(node.referencedDecl?.name ?? '')) return true;
  if (!/^(CStyle|CXXFunctional|CXXReinterpret)CastExpr$/.test(node.kind)) return false;
  const [operand] = node.inner;
  if (!operand || node.castKind === 'PointerToIntegral') return true;
  return node.valueCategory === 'prvalue'
    ? isPointer(node) && !pointsToConst(node) && pointsToConst(operand)
    : !isConst(node) && isConst(operand);
}

function leaksThis(node: Node): boolean {
  if (node.kind !== 'CXXThisExpr') return false;
  const above = ancestorsOf(node);
  const owner = above.find((each) => each.kind === 'FieldDecl' || isFunction(each));
  if (owner && isFunction(owner) && owner.kind !== 'CXXConstructorDecl') return false;
  const [user] = above.filter(({ kind }) => kind !== 'ImplicitCastExpr');
  const isBound = above[1]?.kind === 'CXXCtorInitializer' || above[1]?.kind === 'FieldDecl';
  return user?.kind !== 'MemberExpr' || isBound || above.some(({ opcode }) => opcode === '&');
}

function overloadsOnConst(nodes: Node[]): boolean {
  const types = new Map<string, string>();
  return nodes.some((node) => {
    if (!isFunction(node) || node.isImplicit || node.previousDecl) return false;
    const key = [node.parent?.id, node.name, typeOf(node).replace(/^[^(]*|const| /g, '')].join();
    const other = types.get(key) ?? typeOf(node);
    types.set(key, typeOf(node));
    return other !== typeOf(node);
  });
}

export function readUnit(json: string, program: Program): Unit {
  const source = normalizeSource(program.source, 'cpp');
  const tree = readTree(json, source);
  const same = (text: string): string => text;
  const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
  const uncommented = replaceOutside('comment', source, 'cpp', same, blank);
  return {
    ...tree,
    program,
    code: replaceOutside('literal', uncommented, 'cpp', same, blank),
    castsConstAway: tree.nodes.some(castsConstAway),
    leaksThis: tree.nodes.some(leaksThis),
    overloadsOnConst: overloadsOnConst(tree.nodes),
  };
}

export const lineAt = ({ code }: Unit, offset: number): number =>
  code.slice(0, offset).split('\n').length;

export const wordPattern = (name: string): RegExp =>
  new RegExp(
    `(?<![\\p{L}\\d_$])${name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}(?![\\p{L}\\d_$])`,
    'gu',
  );

/**
 * Where `name` stands in the text of `scope` but not in the tree: in `decltype`, in the size of an
 * array, or in code that `#if` leaves out. Nothing can be proved about such a use.
 */
export function unseenMentions(unit: Unit, name: string, scope?: Node): number[] {
  const { from = 0, to = unit.code.length } = scope ?? {};
  return [...unit.code.slice(from, to).matchAll(wordPattern(name))]
    .map(({ index }) => from + index)
    .filter((offset) => !unit.tokens.has(offset));
}

/** The names that a variable's declaration brings in: its own, or its structured bindings. */
export const namesOf = (variable: Node): Node[] =>
  variable.kind === 'DecompositionDecl'
    ? variable.inner.filter(({ kind }) => kind === 'BindingDecl')
    : [variable];

export const usesOf = ({ uses }: Unit, variable: Node): Node[] =>
  namesOf(variable).flatMap(({ id }) => uses.get(id) ?? []);

/** Whether the tree shows every use of a variable that the text of its scope holds. */
export function isFullySeen(unit: Unit, variable: Node, scope: Node): boolean {
  const { code } = unit;
  const bodyFrom = scope.inner.at(-1)?.from ?? 0;
  const isOtherName = (offset: number, name: string): boolean =>
    offset < (variable.at ?? 0) ||
    /(\.|->|::)\s*$/.test(code.slice(Math.max(0, offset - 8), offset)) ||
    // The member in `: name(name)`.
    (scope.kind === 'CXXConstructorDecl' &&
      offset < bodyFrom &&
      /^\s*[({]/.test(code.slice(offset + name.length)));
  const macros = code.match(/^[ \t]*#[ \t]*define(.*\\\r?\n)*.*/gm) ?? [];
  return namesOf(variable).every(
    ({ name = '' }) =>
      unseenMentions(unit, name, scope).every((offset) => isOtherName(offset, name)) &&
      !macros.some((macro) => macro.includes('decltype') && wordPattern(name).test(macro)),
  );
}

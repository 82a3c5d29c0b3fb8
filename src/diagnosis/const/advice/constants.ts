import type { Candidate } from './candidate.ts';
import { declaratorsOf, specifiersOf } from './declarators.ts';
import { bodyOf, firstDeclaration } from './definitions.ts';
import { dependsOnWhen, hasValue } from './locals.ts';
import { ancestorsOf, descendantsOf, isFunction, targetOf, type Node } from './tree.ts';
import { classNameOf, isConst, isNumber, isPointer, isReference, typeOf } from './type-text.ts';
import { usesOf, type Unit } from './unit.ts';

/** What allocates, throws or needs an object is never worth a compile. */
const RUN_TIME =
  /^(CXX(New|Throw|BindTemporary|This)Expr|LambdaExpr|Unresolved\w+|CXXDependent\w+)$/;

/** Whether `string` can be constexpr depends on its length, and on the library. */
const LITERAL_IN_LIBRARY = /^(array|(basic_)?string_view|pair|duration|complex)$/;

/** Library functions that are constexpr in libstdc++ and libc++ alike. */
const CONSTEXPR_IN_LIBRARY =
  /^(operator\W+|operator""\w+|min|max|clamp|lowest|epsilon|infinity|quiet_NaN|denorm_min|size|length|gcd|lcm|count)$/;

/**
 * Whether an initializer may be known at compile time, with no help from other advice. It follows
 * the program's constexpr functions, whose own variables it leaves to the compiler.
 */
function mayBeConstant(unit: Unit, code: Node, entered = new Set<Node>()): boolean {
  const inside = descendantsOf(code);
  return inside.every((node) => {
    if (entered.size === 0 && RUN_TIME.test(node.kind)) return false;
    const target = targetOf(node);
    if (!target) return true;
    const own = unit.declarations.get(target);
    if (!own) {
      const { kind = 'CXXMethodDecl', name = node.name ?? '' } = node.referencedDecl ?? {};
      if (/^(Function|CXXMethod)Decl$/.test(kind)) return CONSTEXPR_IN_LIBRARY.test(name);
      return kind === 'EnumConstantDecl' || isConst(node);
    }
    if (isFunction(own)) {
      const first = firstDeclaration(unit, own);
      const defined = unit.nodes.find(
        (each) => bodyOf(each) && firstDeclaration(unit, each) === first,
      );
      if (!own.constexpr || !defined) return false;
      return entered.has(defined) || mayBeConstant(unit, defined, new Set([...entered, defined]));
    }
    if (!/^(Var|ParmVar|Binding)Decl$/.test(own.kind) || own.constexpr || inside.includes(own)) {
      return true;
    }
    if (node.parent?.parent?.kind === 'UnaryExprOrTypeTraitExpr') return true;
    // Only a const integer counts as a constant without saying constexpr.
    const isInteger = isNumber(own) && !/float|double/.test(typeOf(own));
    if (own.kind !== 'VarDecl' || !isInteger || !isConst(own) || !own.init) return false;
    if (own.parent?.parent?.kind === 'CXXForRangeStmt' || entered.has(own)) return false;
    return mayBeConstant(unit, own, new Set([...entered, own]));
  });
}

/** Clang lets a constant overflow to infinity and g++ does not, so sums of extreme values are left alone. */
function mayOverflow({ declarations }: Unit, variable: Node): boolean {
  const reached = new Set(descendantsOf(variable));
  for (const node of reached) {
    const own = declarations.get(targetOf(node) ?? '');
    if (own) for (const each of descendantsOf(own)) reached.add(each);
  }
  const isExtreme = ({ kind, value, referencedDecl }: Node): boolean =>
    kind === 'FloatingLiteral'
      ? Number(value) > 1e18 || (Number(value) > 0 && Number(value) < 1e-18)
      : /^(max|min|lowest|infinity|denorm_min)$/.test(referencedDecl?.name ?? '');
  const isArithmetic = (node: Node): boolean =>
    /float|double/.test(typeOf(node)) &&
    (/^(Binary|CompoundAssign)Operator$/.test(node.kind) || node.castKind === 'FloatingCast');
  return [...reached].some(isExtreme) && [...reached].some(isArithmetic);
}

function isLiteral({ nodes }: Unit, variable: Node): boolean {
  const name = classNameOf(variable);
  if (/\b(basic_string|string|vector)\b/.test(typeOf(variable))) return false;
  if (isNumber({ ...variable, type: { qualType: name } }) || LITERAL_IN_LIBRARY.test(name))
    return true;
  return nodes.some((node) => /^(Enum|CXXRecord)Decl$/.test(node.kind) && node.name === name);
}

export function constexprConstants(unit: Unit): Candidate[] {
  const seen = new Set<number>();
  const redeclared = new Set(unit.nodes.map(({ previousDecl }) => previousDecl));
  return unit.nodes.flatMap((variable): Candidate | [] => {
    const { kind, id, at, from, name = '', constexpr, previousDecl, isImplicit } = variable;
    if (kind !== 'VarDecl' || isImplicit || at === undefined || from === undefined) return [];
    if (constexpr || previousDecl || redeclared.has(id) || seen.has(at) || !seen.add(at)) return [];
    if (!isConst(variable) || isReference(variable) || isPointer(variable)) return [];
    if (!hasValue(unit, variable) || declaratorsOf(variable).length > 1) return [];
    if (variable.parent?.parent?.kind === 'CXXForRangeStmt') return [];
    // In a template, only the arguments that this program happens to use would be proved.
    if (ancestorsOf(variable).some((above) => above.kind.includes('Template'))) return [];
    const specifiers = specifiersOf(unit, variable);
    const keyword = /\bconst\b/.exec(specifiers);
    if (!keyword || /\b(extern|constinit|volatile)\b/.test(specifiers)) return [];
    if (!isLiteral(unit, variable) || !mayBeConstant(unit, variable)) return [];
    if (dependsOnWhen(unit, variable) || mayOverflow(unit, variable)) return [];
    const start = from + keyword.index;
    return {
      id: 'could-be-constexpr',
      name,
      message: `The value of \`${name}\` is known before the program runs, so it can be \`constexpr\`. Then the compiler checks that this stays true.`,
      label: `Make \`${name}\` constexpr`,
      edits: [{ from: start, to: start + 'const'.length, text: 'constexpr' }],
      declarations: [variable],
      uses: usesOf(unit, variable),
    };
  });
}

/**
 * Whether one use of an object only reads it. A use counts only if the program as it stands already
 * treats it as const, so every piece of advice holds with or without the others. Whatever is not
 * known here counts as a write.
 */
import { descendantsOf, targetOf, type Node } from './tree.ts';
import { classNameOf, isConst, isNumber, isPointer, pointsToConst } from './type-text.ts';
import type { Unit } from './unit.ts';

/** Library functions whose const overload does the same, and gives a part of the object... */
const GIVES_PART = /^(operator(\[\]|\*)|at|front|back|top|value|get)$/;
/** ...or an iterator or pointer into it. */
const GIVES_HANDLE = /^(operator->|r?begin|r?end|data|find|(lower|upper)_bound)$/;
/** These only read through their iterators... */
const CONSUMES =
  /^(operator([=!<>]=|<|>|<=>)|accumulate|reduce|inner_product|count(_if)?|(all|any|none)_of|equal|is_sorted|binary_search|distance)$/;
/** ...and these give one back. */
const MOVES_HANDLE =
  /^(operator[-+]|(min|max)_element|find(_if(_not)?)?|(lower|upper)_bound|next|prev)$/;

/** Whether const may make a call of this library function choose another overload. */
export const mayChangeOverload = (name: string): boolean =>
  name === 'operator++' ||
  [GIVES_PART, GIVES_HANDLE, CONSUMES, MOVES_HANDLE].some((names) => names.test(name));

interface Call {
  node: Node;
  name: string;
  /** Whether what we follow is its object or first argument. */
  isFirst: boolean;
}

/** The call of a library function that takes `node` as its object or as an argument. */
export function libraryCallOn({ declarations }: Unit, node: Node): Call | undefined {
  const { parent } = node;
  const isObject = parent?.kind === 'MemberExpr';
  const call = isObject ? parent.parent : parent;
  if (!call?.kind.endsWith('CallExpr')) return undefined;
  const [first] = call.inner;
  const callee = first?.kind === 'ImplicitCastExpr' ? first.inner[0] : first;
  const target = callee && targetOf(callee);
  if (!target || declarations.has(target) || (isObject && callee !== parent)) return undefined;
  const isFirst = isObject || (call.kind !== 'CXXMemberCallExpr' && call.inner[1] === node);
  return { node: call, name: callee.referencedDecl?.name ?? callee.name ?? '', isFirst };
}

const isField = ({ kind, valueCategory }: Node): boolean =>
  kind === 'MemberExpr' && valueCategory === 'lvalue';

export class Reads {
  private readonly unit: Unit;
  private readonly isDeep: boolean;

  /** With `isDeep`, a write through a pointer that the object holds counts as a write to it. */
  constructor(unit: Unit, { isDeep }: { isDeep: boolean }) {
    this.unit = unit;
    this.isDeep = isDeep;
  }

  /** `node` stands for the object, or for a part of it. */
  object(node: Node): boolean {
    const { parent } = node;
    if (!parent) return false;
    if (parent.castKind === 'LValueToRValue') {
      return !this.isDeep || !isPointer(parent) || this.handle(parent);
    }
    // Clang marks what `return` and `throw` move from. Of a const they would make a copy.
    if (node.valueCategory !== 'lvalue') return false;
    if (isConst(node)) return this.constObject(node);
    if (parent.castKind === 'ToVoid') return true;
    if (parent.castKind === 'ArrayToPointerDecay') return this.handle(parent);
    switch (parent.kind) {
      case 'ImplicitCastExpr':
      case 'ParenExpr':
      case 'ConditionalOperator':
      case 'ExprWithCleanups':
        return this.object(parent);
      case 'UnaryOperator':
        return parent.opcode === '&' && this.handle(parent);
      case 'UnaryExprOrTypeTraitExpr':
      case 'LambdaExpr': // A capture by reference: the uses in the body decide.
        return true;
      case 'VarDecl':
        return !!parent.name?.startsWith('__range') && this.range(parent);
      default:
        return isField(parent) ? this.object(parent) : this.accessor(node);
    }
  }

  /** `node` is a pointer or an iterator to the object, or to a part of it. */
  handle(node: Node): boolean {
    const { parent } = node;
    if (!parent) return false;
    if (isPointer(node) && pointsToConst(node)) return !this.unit.castsConstAway;
    if (parent.castKind === 'PointerToBoolean') return true;
    switch (parent.kind) {
      case 'ImplicitCastExpr':
      case 'ParenExpr':
      case 'MaterializeTemporaryExpr':
        return this.handle(parent);
      case 'ArraySubscriptExpr':
        return this.object(parent);
      case 'UnaryOperator':
        return parent.opcode === '*' && this.object(parent);
      case 'BinaryOperator':
        if (/^[-+]$/.test(parent.opcode ?? '')) return isNumber(parent) || this.handle(parent);
        return /^([=!<>]=|<|>)$/.test(parent.opcode ?? '');
      case 'CXXConstructExpr':
      case 'CXXTemporaryObjectExpr':
        if (parent.inner.length > 1) return this.isCopiedRange(parent);
        return /^__\w*iter/.test(classNameOf(parent)) && this.handle(parent);
      case 'LambdaExpr': // Captures `this`.
        return true;
      default:
        return isField(parent) ? this.object(parent) : this.algorithm(node);
    }
  }

  private constObject(node: Node): boolean {
    const { parent } = node;
    if (!parent || this.unit.castsConstAway) return false;
    // A lambda's copy of a const is const too, so moving the lambda would copy it.
    if (parent.kind === 'CXXConstructExpr' && parent.parent?.kind === 'LambdaExpr') return false;
    const call = libraryCallOn(this.unit, node);
    // Even a const stream hands out the buffer inside it, for anyone to write to.
    if (call?.name === 'rdbuf') return false;
    if (!this.isDeep) return true;
    if (!call?.isFirst || !/^(operator(\[\]|\*|->)|get)$/.test(call.name)) return true;
    if (call.node.valueCategory === 'lvalue') return this.object(call.node);
    return !isPointer(call.node) || this.handle(call.node);
  }

  private accessor(node: Node): boolean {
    const call = libraryCallOn(this.unit, node);
    if (!call?.isFirst) return false;
    if (call.name === 'operator[]' && /map$/.test(classNameOf(node))) return false;
    if (GIVES_HANDLE.test(call.name)) return this.handle(call.node);
    // `get` is also how a stream gives up a character.
    const isPart = call.name !== 'get' || call.node.kind === 'CallExpr';
    return isPart && GIVES_PART.test(call.name) && this.part(call.node);
  }

  /** What `vector<bool>` gives is no reference, and has another type when the vector is const. */
  private part(node: Node): boolean {
    return node.valueCategory === 'lvalue' && this.object(node);
  }

  private algorithm(node: Node): boolean {
    const call = libraryCallOn(this.unit, node);
    if (!call) return false;
    if (/^operator(\*|\[\])$/.test(call.name)) return this.part(call.node);
    if (call.name === 'operator->') return this.handle(call.node);
    if (this.unit.overloadsOnConst || this.unit.castsConstAway) return false;
    if (CONSUMES.test(call.name)) return true;
    return MOVES_HANDLE.test(call.name) && (isNumber(call.node) || this.handle(call.node));
  }

  /** As in `std::string(s.rbegin(), s.rend())`. */
  private isCopiedRange(construction: Node): boolean {
    const isContainer = /^((basic_)?string|vector|set|list|deque)$/.test(classNameOf(construction));
    return isContainer && construction.inner.length <= 3 && !this.unit.overloadsOnConst;
  }

  /** `range` is the hidden variable of a range-for. What the loop does with an element decides. */
  private range(range: Node): boolean {
    const steps = range.parent?.parent?.inner ?? [];
    const isOpened = (this.unit.uses.get(range.id) ?? []).every(
      (use) =>
        use.parent?.castKind === 'ArrayToPointerDecay' ||
        libraryCallOn(this.unit, use) ||
        this.object(use),
    );
    const element = steps.at(-2);
    const iterator =
      element &&
      descendantsOf(element).find((each) => /^__begin/.test(each.referencedDecl?.name ?? ''));
    return isOpened && !!iterator && this.handle(iterator);
  }
}

import type { DebugInfo, Node } from '../debug-info.ts';
import type { Field, Shape } from './plan.ts';
import { tagOf, templateArguments, typeName, unaliased } from './type-names.ts';

const POINTER_BYTES = 4;
/** The library's classes that are no more than their members. */
const TRANSPARENT = /^(pair|tuple|__tuple_\w+|complex|l?l?div_t|tm|(from|to)_chars_result)$/;
/** Where these keep their parts depends on the alignment of their arguments. */
const NEEDS_ALIGNMENTS = /(map|set|list|variant)$/;

/** Reads types from the debug information of a build for stepping. */
export class Shapes {
  private readonly debug: DebugInfo;
  private readonly sources: ReadonlyMap<string, string>;
  private readonly known = new Map<Node, Shape>();

  constructor(debug: DebugInfo, sources: ReadonlyMap<string, string>) {
    this.debug = debug;
    this.sources = sources;
  }

  of(type: Node): Shape {
    const node = unaliased(this.debug, type);
    const known = this.known.get(node);
    if (known) return known;
    const name = typeName(this.debug, node);
    const shape = { name, bytes: Number(node.size ?? 0) / 8, kind: 'opaque' } as Shape;
    this.known.set(node, shape);
    return Object.assign(shape, this.read(node));
  }

  /** The members that each object has, and its base classes. */
  membersOf(node: Node): Node[] {
    return this.debug
      .list(node.elements)
      .filter((member) => /^(member|inheritance)$/.test(tagOf(member)))
      .filter(({ flags = '' }) => !/StaticMember|Virtual|Artificial/.test(flags));
  }

  fieldOf(member: Node): Field {
    const bit = Number(member.offset ?? 0);
    const isBits = member.flags?.includes('BitField');
    return {
      name: this.debug.nameOf(member),
      offset: Math.floor(bit / 8),
      shape: this.base(member),
      bits: isBits ? { first: bit % 8, count: Number(member.size) } : undefined,
    };
  }

  private base(node: Node): Shape {
    return this.of(this.debug.node(node.baseType));
  }

  private read(node: Node): Partial<Shape> {
    const tag = tagOf(node);
    if (node.encoding) return this.readBasic(node);
    if (tag === 'enumeration') return this.readEnum(node);
    if (tag === 'array') return this.readArray(node);
    if (tag === 'structure' || tag === 'class') return this.readClass(node);
    if (tag !== 'pointer' && !tag.endsWith('reference')) return {};
    const kind = tag === 'pointer' ? tag : 'reference';
    return { kind, bytes: POINTER_BYTES, target: this.base(node) };
  }

  private readBasic({ encoding = '', name }: Node): Partial<Shape> {
    if (name === '"char"') return { kind: 'char' };
    if (encoding === 'DW_ATE_boolean') return { kind: 'bool' };
    if (encoding.endsWith('float')) return encoding === 'DW_ATE_float' ? { kind: 'float' } : {};
    return { kind: 'integer', isSigned: encoding.startsWith('DW_ATE_signed') };
  }

  private readEnum(node: Node): Partial<Shape> {
    const { debug } = this;
    const prefix = node.flags?.includes('EnumClass') ? `${debug.nameOf(node)}::` : '';
    const items = debug.list(node.elements).reverse();
    return {
      kind: 'integer',
      isSigned: !items.some(({ isUnsigned }) => isUnsigned),
      enumerators: Object.fromEntries(
        items.map((item) => [item.value, prefix + debug.nameOf(item)]),
      ),
    };
  }

  /** An array whose size is worked out at run time has 0 bytes. */
  private readArray(node: Node): Shape {
    return this.debug.list(node.elements).reduceRight((element: Shape, { count }): Shape => {
      const bytes = element.bytes * (Number(count) || 0);
      return { kind: 'array', name: typeName(this.debug, node), bytes, element };
    }, this.base(node));
  }

  private readClass(node: Node): Partial<Shape> {
    const { debug } = this;
    const template = debug.nameOf(node).replace(/<.*/, '');
    if (!node.elements) return {};
    const isOwn = this.sources.has(debug.fileOf(node));
    if (isOwn || TRANSPARENT.test(template)) {
      const fields = this.membersOf(node).map((member) => this.fieldOf(member));
      return { kind: 'record', fields, isNamed: isOwn || /_t$|^tm$|result$/.test(template) };
    }
    const value = /^__\w+_iter(ator)?$/.test(template) && this.dereferenced(node);
    if (value)
      return {
        kind: 'library',
        template,
        args: [this.of(value)],
        alignments: [this.alignmentOf(value)],
      };
    const args = templateArguments(debug, node).filter(({ type, value }) => type && !value);
    const types = args.map(({ type }) => debug.node(type));
    const shown = template === 'variant' ? types : types.slice(0, 2);
    const shapes = shown.map((type) => this.of(type));
    if (template === 'array' && shapes[0]) return { kind: 'array', element: shapes[0] };
    const alignments = NEEDS_ALIGNMENTS.test(template)
      ? shown.map((type) => this.alignmentOf(type))
      : [];
    return { kind: 'library', template, args: shapes, alignments };
  }

  /** What an iterator's `operator*` gives. */
  private dereferenced(iterator: Node): Node | undefined {
    const { debug } = this;
    const star = debug.list(iterator.elements).find(({ name }) => name === '"operator*"');
    const [result] = debug.list(debug.node(star?.type).types);
    const reference = result && unaliased(debug, result);
    return reference && tagOf(reference) === 'reference'
      ? debug.node(reference.baseType)
      : undefined;
  }

  private alignmentOf(type: Node): number {
    const node = unaliased(this.debug, type);
    const tag = tagOf(node);
    if (node.align) return Number(node.align) / 8;
    if (tag === 'array') return this.alignmentOf(this.debug.node(node.baseType));
    if (!/^(structure|class|union)$/.test(tag)) return Number(node.size ?? 32) / 8;
    const parts = this.membersOf(node).map(({ baseType }) => this.debug.node(baseType));
    const least = node.vtableHolder ? POINTER_BYTES : 1;
    return Math.max(least, ...parts.map((part) => this.alignmentOf(part)));
  }
}

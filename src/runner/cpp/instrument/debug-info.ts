import type { Place } from '../../observations.ts';
import { unquoted } from './ir.ts';
import { splitOutside } from './operands.ts';
import type { CppType, Member, Variable } from './plan.ts';

/** A metadata node's fields, with its kind, such as `DILocation`, under `node`. */
export type Node = Partial<Record<string, string>>;
type Reference = string | number | undefined;

const POINTER_BYTES = 4;
/** The library's other classes are described by their names alone. */
const TRANSPARENT_CLASSES = /^(array|pair)</;

/** Text in which LLVM has written each unusual byte as `\XX`. */
const decoded = (text = ''): string =>
  decodeURIComponent(
    unquoted(text)
      .replaceAll('%', '%25')
      .replace(/\\(?=\w\w)/g, '%'),
  );

/** Lines, variables and types, read from a module's metadata as they are asked for. */
export class DebugInfo {
  private readonly metadata: Map<number, string>;
  private readonly isOwnFile: (name: string) => boolean;
  private readonly nodes = new Map<number, Node>();
  private readonly types = new Map<Reference, CppType>();

  constructor(metadata: Map<number, string>, isOwnFile: (name: string) => boolean) {
    this.metadata = metadata;
    this.isOwnFile = isOwnFile;
  }

  node(reference: Reference): Node {
    const id = typeof reference === 'string' ? Number(reference.slice(1)) : (reference ?? NaN);
    let node = this.nodes.get(id);
    if (node) return node;
    const [, kind, body = ''] = /!(\w+)\((.*)/.exec(this.metadata.get(id) ?? '') ?? [];
    this.nodes.set(id, (node = { node: kind }));
    for (const field of splitOutside(body, ',')) {
      const colon = field.indexOf(':');
      node[field.slice(0, colon)] = field.slice(colon + 2);
    }
    return node;
  }

  list(reference: string | undefined): Node[] {
    const items = this.metadata.get(Number(reference?.slice(1)))?.match(/!\d+/g) ?? [];
    return items.slice(1).map((item) => this.node(item));
  }

  nameOf({ name }: Node): string {
    return decoded(name);
  }

  fileOf(node: Node): string {
    if (node.filename) return decoded(node.filename).replace(/^\.\//, '');
    const next = node.file ?? node.scope;
    return next && next !== 'null' ? this.fileOf(this.node(next)) : '';
  }

  /** Absent outside the learner's files, and for code that stands for no line. */
  placeOf(reference: Reference): Place | undefined {
    const node = this.node(reference);
    const [file, line] = [this.fileOf(node), Number(node.line ?? 0)];
    return line && this.isOwnFile(file) ? { file, line, column: +(node.column ?? 1) } : undefined;
  }

  /** Absent for the compiler's own variables, such as those of a range `for`. */
  variable(reference: Reference): Variable | undefined {
    const node = this.node(reference);
    if (!node.name || node.flags?.includes('Artificial')) return undefined;
    return { name: this.nameOf(node), type: this.type(node.type), isParameter: !!node.arg };
  }

  type(reference: Reference): CppType {
    const known = this.types.get(reference);
    if (known) return known;
    const type = this.readType(this.node(reference));
    this.types.set(reference, type);
    return type;
  }

  private readType(node: Node): CppType {
    const name = this.nameOf(node);
    const plain = { name, bytes: Number(node.size ?? 0) / 8, isConst: false };
    switch (node.tag?.replace(/^DW_TAG_|_type$/g, '')) {
      case undefined:
      case 'enumeration':
        return { ...plain, kind: node.node ? 'number' : 'opaque' };
      case 'const':
        return { ...this.type(node.baseType), isConst: true };
      case 'typedef':
      case 'volatile':
      case 'restrict':
        return this.type(node.baseType);
      case 'pointer':
        return { ...plain, bytes: POINTER_BYTES, kind: 'pointer' };
      case 'reference':
      case 'rvalue_reference':
        return { ...plain, bytes: POINTER_BYTES, kind: 'reference' };
      case 'array':
        return this.list(node.elements).reduceRight((element: CppType, { count }): CppType => {
          const bytes = element.bytes * (Number(count) || 0);
          return { name: '', bytes, isConst: element.isConst, kind: 'array', element };
        }, this.type(node.baseType));
      case 'structure':
      case 'class':
        if (!node.elements) break;
        if (!this.isOwnFile(this.fileOf(node)) && !TRANSPARENT_CLASSES.test(name)) break;
        return { ...plain, kind: 'record', members: this.list(node.elements).flatMap(this.member) };
    }
    return { ...plain, kind: 'opaque' };
  }

  private readonly member = (node: Node): Member | [] => {
    const isData = /member|inheritance/.test(node.tag ?? '');
    if (!isData || /StaticMember|BitField|Virtual|Artificial/.test(node.flags ?? '')) return [];
    const name = this.nameOf(node).replace(/^__elems_$/, '');
    return { name, offset: Number(node.offset ?? 0) / 8, type: this.type(node.baseType) };
  };
}

import type { DebugInfo, Node } from '../debug-info.ts';

const ALIAS = /^(typedef|template_alias|const|volatile|restrict)$/;
/** Template arguments that nobody writes. */
const DEFAULTED = /^(allocator|char_traits|less|hash|equal_to|default_delete)</;

export const tagOf = ({ tag = '' }: Node): string => tag.replace(/^DW_TAG_|_type$/g, '');

export const unaliased = (debug: DebugInfo, node: Node): Node =>
  ALIAS.test(tagOf(node)) ? unaliased(debug, debug.node(node.baseType)) : node;

/** Whether the object cannot be changed through a name of this type. */
export function isConst(debug: DebugInfo, node: Node): boolean {
  const tag = tagOf(node);
  const looksThrough = ALIAS.test(tag) || /reference$|^array$/.test(tag);
  return tag === 'const' || (looksThrough && isConst(debug, debug.node(node.baseType)));
}

export const templateArguments = (debug: DebugInfo, { templateParams }: Node): Node[] =>
  debug
    .list(templateParams)
    .flatMap((argument) =>
      /pack$/.test(tagOf(argument)) ? debug.list(argument.value) : [argument],
    );

function className(debug: DebugInfo, node: Node): string {
  const name = debug.nameOf(node);
  if (!name) return tagOf(node) === 'class' ? 'lambda' : 'unnamed';
  const template = name.replace(/<.*/, '');
  if (/^basic_\w+<char\b/.test(name)) return template.slice('basic_'.length);
  if (/^__\w+_iter(ator)?$/.test(template)) return 'iterator';
  const args = templateArguments(debug, node)
    .filter(({ defaulted }) => !defaulted)
    .map(({ type, value }) => value?.replace(/^\w+ /, '') ?? typeName(debug, debug.node(type)))
    .filter((argument) => !DEFAULTED.test(argument) && argument !== 'function');
  return args.length > 0 ? `${template}<${args.join(', ')}>` : template;
}

/** A type as a learner would write it, less `std::`. */
export function typeName(debug: DebugInfo, node: Node): string {
  const tag = tagOf(node);
  const base = (): string => typeName(debug, debug.node(node.baseType));
  if (!node.node) return 'void';
  if (node.node === 'DISubroutineType') return 'function';
  if (tag === 'const') return base().endsWith('*') ? `${base()} const` : `const ${base()}`;
  if (tag === 'pointer') return `${base()}*`;
  if (tag.endsWith('reference')) return base() + (tag === 'reference' ? '&' : '&&');
  if (tag === 'array')
    return debug
      .list(node.elements)
      .reduce((name, { count }) => `${name}[${Number(count) || ''}]`, base());
  if (!ALIAS.test(tag)) return className(debug, node);
  const name = debug.nameOf(node);
  const isInternal = /^$|^_|</.test(name) || debug.node(node.scope).node === 'DICompositeType';
  return isInternal ? base() : name;
}

/** With the classes and namespaces around it, as in `Account::deposit`. */
export function qualifiedName(debug: DebugInfo, node: Node, scope = node.scope): string {
  const name = debug
    .nameOf(node)
    .replace(/^(\w+)<.*/, (all, stem) => (stem === 'operator' ? all : stem));
  const outer = debug.node(scope);
  const prefix =
    /^DI(CompositeType|Namespace)$/.test(outer.node ?? '') && qualifiedName(debug, outer);
  return [prefix, name].filter(Boolean).join('::');
}

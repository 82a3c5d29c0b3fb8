/** Where libc++ keeps the elements of its containers, on this target. The tests of steps hold these. */
import type { Shape, ShapeOf } from '../../instrument/steps/plan.ts';
import { DAMAGED, type Reading } from './reading.ts';

type Library = ShapeOf<'library'>;

export interface Elements {
  count: number;
  element: Shape;
  /** In order. */
  addresses: Iterable<number>;
  /** Where they lie side by side: the first. */
  start?: number;
}

const TREE = { first: 0, size: 8, left: 0, right: 4, parent: 8, value: 13 };
const HASH_TABLE = { first: 8, size: 12, next: 0, value: 8 };
const LIST = { first: 4, size: 8, next: 4, value: 8 };
const DEQUE = { blocks: 4, start: 16, size: 20, blockBytes: 4096, leastPerBlock: 16 };
/** No sound tree is deeper. */
const DEEPEST = 64;

export const aligned = (offset: number, alignment = 1): number =>
  Math.ceil(offset / alignment) * alignment;

/** What a node holds, which for a map is a pair, and its offset behind the node's own fields. */
function nodeValue(
  { args, alignments }: Library,
  isMap: boolean,
  after: number,
): { element: Shape; offset: number } {
  const [key, value] = args as [Shape, Shape];
  if (!isMap) return { element: key, offset: aligned(after, alignments[0]) };
  const second = aligned(key.bytes, alignments[1]);
  const fields = [
    { name: 'first', offset: 0, shape: key },
    { name: 'second', offset: second, shape: value },
  ];
  const element: Shape = {
    kind: 'record',
    name: 'pair',
    bytes: second + value.bytes,
    fields,
    isNamed: false,
  };
  return { element, offset: aligned(after, Math.max(...alignments)) };
}

function* chain(
  first: number,
  count: number,
  next: (at: number, index: number) => number,
  offset = 0,
): Iterable<number> {
  for (let [at, index] = [first, 0]; index < count; index++) {
    if (index > 0) at = next(at, index);
    yield at + offset;
  }
}

function nextInTree(reading: Reading, from: number): number {
  let node = reading.word(from + TREE.right);
  const goesDown = node !== 0;
  if (!goesDown) node = from;
  for (let depth = 0; depth < DEEPEST; depth++) {
    const next = reading.word(node + (goesDown ? TREE.left : TREE.parent));
    if (goesDown && !next) return node;
    if (!goesDown && reading.word(next + TREE.left) === node) return next;
    node = next;
  }
  throw DAMAGED;
}

export function sideBySide(start: number, bytes: number, element: Shape): Elements {
  const count = bytes / element.bytes;
  if (!Number.isInteger(count) || count < 0) throw DAMAGED;
  return { count, element, start, addresses: chain(start, count, (at) => at + element.bytes) };
}

function dequeElements(reading: Reading, address: number, element: Shape): Elements {
  const perBlock = Math.max(DEQUE.leastPerBlock, Math.floor(DEQUE.blockBytes / element.bytes));
  const [start, count] = [reading.word(address + DEQUE.start), reading.word(address + DEQUE.size)];
  const at = (index: number): number =>
    reading.word(
      reading.word(address + DEQUE.blocks) + 4 * Math.floor((start + index) / perBlock),
    ) +
    ((start + index) % perBlock) * element.bytes;
  return { count, element, addresses: chain(count && at(0), count, (_, index) => at(index)) };
}

/** Absent for what is no container. */
export function elementsOf(
  reading: Reading,
  shape: Library,
  address: number,
): Elements | undefined {
  const { template } = shape;
  const [element, inner] = shape.args;
  const word = (offset: number): number => reading.word(address + offset);
  if (!element?.bytes) return undefined;
  if (template === 'vector') return sideBySide(word(0), word(4) - word(0), element);
  if (template === 'initializer_list' || (template === 'span' && shape.bytes === 8))
    return sideBySide(word(0), word(4) * element.bytes, element);
  if (template === 'deque') return dequeElements(reading, address, element);
  if (/^(stack|queue|priority_queue)$/.test(template) && inner?.kind === 'library')
    return elementsOf(reading, inner, address);
  if (!/^(list|(unordered_)?(multi)?(map|set))$/.test(template)) return undefined;

  const linked =
    template === 'list' ? LIST : template.startsWith('unordered') ? HASH_TABLE : undefined;
  const layout = linked ?? TREE;
  const value = nodeValue(shape, template.endsWith('map'), layout.value);
  const next = (node: number): number =>
    linked ? reading.word(node + linked.next) : nextInTree(reading, node);
  const count = word(layout.size);
  return {
    count,
    element: value.element,
    addresses: chain(word(layout.first), count, next, value.offset),
  };
}

/** Where an iterator keeps its pointer, and how far behind that the value lies. */
export function iteratorLayout({
  template,
  alignments,
}: Library): { pointer: number; offset: number } | undefined {
  if (template === '__wrap_iter') return { pointer: 0, offset: 0 };
  if (template === '__deque_iterator') return { pointer: 4, offset: 0 };
  const family = /^__(tree|map|list|hash|hash_map)_(const_)?iterator$/.exec(template)?.[1];
  if (!family) return undefined;
  const { value } = family === 'list' ? LIST : family.startsWith('hash') ? HASH_TABLE : TREE;
  return { pointer: 0, offset: aligned(value, alignments[0]) };
}

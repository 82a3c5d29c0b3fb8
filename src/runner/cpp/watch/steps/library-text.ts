import type { ValueDetail } from '../../../steps.ts';
import type { Shape, ShapeOf } from '../../instrument/steps/plan.ts';
import { isLongString, stringSize } from '../library/layout.ts';
import { aligned, elementsOf, iteratorLayout, type Elements } from './containers.ts';
import { DAMAGED, type Reading } from './reading.ts';
import { dynamicType, streamText, type Positions } from './stream-text.ts';

type Library = ShapeOf<'library'>;

/** What the library's classes need of the `ValueText` that writes them. */
interface Writer {
  reading: Reading;
  around: { positions: Positions };
  detail: ValueDetail;
  depth: number;
  of(shape: Shape, address: number): string;
  text(address: number, size: number): string;
  list(count: number, items: Iterable<number>, itemText: (item: number) => string): string;
  elements(elements: Elements, isOwned: boolean): string;
  pointer(address: number, target: Shape): string;
  hold(address: number): void;
  refer(address: number, shape: Shape): void;
}

const STRING_BYTES = 12;
const SHORT_STRING_BYTES = 10;
const LONGEST_MESSAGE = 10_000;
const EXCEPTION = /^(exception|\w+_error|invalid_argument|out_of_range)$/;
/** The mangled names of the standard exceptions that keep a message. */
const HAS_MESSAGE = /^St\d+(\w+_error|invalid_argument|out_of_range)$/;

/** Where a string keeps its characters, and how many it has. */
export function charactersOf(reading: Reading, address: number): [start: number, size: number] {
  reading.view(address, STRING_BYTES);
  const size = stringSize(reading.memory, address);
  if (isLongString(reading.memory, address)) return [reading.word(address), size];
  if (size > SHORT_STRING_BYTES) throw DAMAGED;
  return [address, size];
}

const bitAt = (reading: Reading, words: number, index: number): number =>
  (reading.word(words + 4 * (index >> 5)) >>> (index & 31)) & 1;

function* upTo(count: number): Iterable<number> {
  for (let index = 0; index < count; index++) yield index;
}

/** The index follows the union of the alternatives. */
function variantText(writer: Writer, { args, alignments }: Library, address: number): string {
  const offset = aligned(Math.max(...args.map(({ bytes }) => bytes)), Math.max(...alignments));
  const held = args[writer.reading.bytes(address + offset, 1)[0] ?? 0];
  return held ? writer.of(held, address) : '(no alternative)';
}

/** By its real class, since most are caught as `std::exception`. */
function exceptionText(writer: Writer, address: number): string | undefined {
  const { reading } = writer;
  const name = HAS_MESSAGE.exec(dynamicType(reading, address))?.[1];
  if (!name) return undefined;
  const message = reading.word(address + 4);
  return `${name}(${writer.text(message, reading.cString(message, LONGEST_MESSAGE).length - 1)})`;
}

/** The value of an object of the library. Absent for a class whose insides mean nothing to a learner. */
export function libraryText(writer: Writer, shape: Library, address: number): string | undefined {
  const { reading } = writer;
  const { template, name } = shape;
  const first = shape.args[0] as Shape;
  if (name === 'string') {
    const [start, size] = charactersOf(reading, address);
    if (size > 0) writer.hold(start);
    return writer.text(start, size);
  }
  if (name === 'string_view') {
    const [start, size] = [reading.word(address), reading.word(address + 4)];
    if (size > 0) writer.refer(start, shape);
    return writer.text(start, size);
  }
  if (/^basic_\w*stream$/.test(template)) {
    const { text, cursor } = streamText(reading, address, writer.around.positions);
    if (writer.depth === 0) writer.detail.cursor = cursor;
    return text;
  }
  if (template === 'optional')
    return reading.bytes(address + first.bytes, 1)[0] ? writer.of(first, address) : 'nullopt';
  if (template === 'variant') return variantText(writer, shape, address);
  if (/^(unique|shared)_ptr$/.test(template))
    return writer.pointer(reading.word(address), first.kind === 'array' ? first.element : first);
  if (template === 'vector' && first.kind === 'bool') {
    const [words, count] = [reading.word(address), reading.word(address + 4)];
    return writer.list(count, upTo(count), (index) => String(bitAt(reading, words, index) === 1));
  }
  const width = Number(/^bitset<(\d+)>$/.exec(name)?.[1]);
  if (width <= 64)
    return Array.from(upTo(width), (index) => bitAt(reading, address, width - 1 - index)).join('');
  if (EXCEPTION.test(template)) return exceptionText(writer, address);

  const iterator = first && iteratorLayout(shape);
  if (iterator) {
    const node = reading.word(address + iterator.pointer);
    if (iterator.offset === 0) return writer.pointer(node, first);
    // The node that ends a tree or a list lies within the container, and holds no value.
    const block = reading.blockAt(node);
    return !block || block.storage || block.start !== node
      ? 'end()'
      : writer.pointer(node + iterator.offset, first);
  }
  const elements = elementsOf(reading, shape, address);
  const isView = template === 'span' || template === 'initializer_list';
  if (isView && elements?.count) writer.refer(elements.start ?? 0, shape);
  return elements && writer.elements(elements, !isView);
}

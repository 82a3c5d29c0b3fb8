import type { Shape } from '../../instrument/steps/plan.ts';
import type { Block, BlockMap } from '../memory/blocks.ts';
import { elementsOf, sideBySide } from './containers.ts';
import { charactersOf } from './library-text.ts';
import { Unreadable, type Reading } from './reading.ts';
import type { Variable } from './variable.ts';

const MOST_SEARCHED = 40;
const CHAR: Shape = { kind: 'char', name: 'char', bytes: 1 };

interface Search {
  reading: Reading;
  address: number;
  wanted: Shape;
  keyText(shape: Shape, address: number): string;
}

function amongElements(search: Search, shape: Shape, start: number): string | undefined {
  const { reading, address } = search;
  let elements;
  if (shape.kind === 'array' && shape.element.bytes > 0) {
    const bytes = shape.bytes || reading.roomAt(start, Infinity);
    elements = sideBySide(start, bytes, shape.element);
  } else if (shape.name === 'string') elements = sideBySide(...charactersOf(reading, start), CHAR);
  else if (shape.kind === 'library' && !/span|initializer_list/.test(shape.template))
    elements = elementsOf(reading, shape, start);
  if (!elements) return undefined;

  const { element, count, start: first } = elements;
  const index = first === undefined ? -1 : Math.floor((address - first) / element.bytes);
  if (first !== undefined && index >= 0 && index <= count) {
    // A view is of its whole container, wherever it starts.
    if (/^(string_view|span)/.test(search.wanted.name) && element.kind !== 'library') return '';
    const rest = index < count ? pathIn(search, element, first + index * element.bytes) : undefined;
    if (rest !== undefined || element.name === search.wanted.name) return `[${index}]${rest ?? ''}`;
  }
  if (!/record|library|array/.test(element.kind) && first !== undefined) return undefined;
  const isMap = shape.kind === 'library' && shape.template.endsWith('map');
  const isIndexed = first !== undefined || shape.name.startsWith('deque');
  let at = 0;
  for (const item of elements.addresses) {
    if (at >= MOST_SEARCHED || !(isMap || isIndexed)) break;
    const [key, value] = isMap && element.kind === 'record' ? element.fields : [];
    const rest = value
      ? pathIn(search, value.shape, item + value.offset)
      : pathIn(search, element, item);
    if (rest !== undefined) return `[${key ? search.keyText(key.shape, item) : at}]${rest}`;
    at++;
  }
  return undefined;
}

/** The way from an object down to the part that is wanted, such as `.sides[2]`. */
function pathIn(search: Search, shape: Shape, start: number): string | undefined {
  const { address, wanted } = search;
  const isInside = address >= start && address < start + shape.bytes;
  if (address === start && (shape.name === wanted.name || wanted.name === 'void')) return '';
  if (shape.kind === 'record') {
    for (const { name, offset, shape: part } of shape.fields) {
      const rest = pathIn(search, part, start + offset);
      if (rest !== undefined) return (name && `.${name}`) + rest;
    }
  }
  // What is left may be a base class, such as the `istream` of an `istringstream`.
  return amongElements(search, shape, start) ?? (isInside ? '' : undefined);
}

/** Knows which variable each piece of memory belongs to. */
export class Owners {
  private readonly blocks: BlockMap;
  private readonly byBlock = new WeakMap<Block, Variable>();
  /** For the few variables that have no block. */
  private readonly byAddress = new Map<number, Variable>();

  constructor(blocks: BlockMap) {
    this.blocks = blocks;
  }

  claim(variable: Variable, block: Block | undefined): void {
    if (block) this.byBlock.set(block, variable);
    else this.byAddress.set(variable.address, variable);
  }

  at(address: number): Variable | undefined {
    const block = this.blocks.at(address);
    const owner = block ? this.byBlock.get(block) : this.byAddress.get(address);
    return owner?.block?.ended || (owner?.call && !owner.call.site) ? undefined : owner;
  }

  /** The variable, or part of one, that is at an address. */
  nameAt(search: Search): string | undefined {
    const owner = this.at(search.address);
    if (!owner) return undefined;
    try {
      const path = pathIn(search, owner.planned.shape, owner.address);
      return path === undefined ? undefined : owner.planned.declaration.name + path;
    } catch (error) {
      if (error instanceof Unreadable) return undefined;
      throw error;
    }
  }
}

import { NO_PART_VALUE, type ValueDetail } from '../../../steps.ts';
import type { Field, Shape, ShapeOf } from '../../instrument/steps/plan.ts';
import type { Block } from '../memory/blocks.ts';
import { isFillingByte } from '../memory/filling.ts';
import { sideBySide, type Elements } from './containers.ts';
import { libraryText } from './library-text.ts';
import { Unreadable, type Reading } from './reading.ts';
import { charText, escaped, floatText, integerText, quadText } from './scalars.ts';
import type { Positions } from './stream-text.ts';

/** How much of one variable is shown. */
export const SHOWN = { elements: 40, parts: 120, textBytes: 200, pointers: 6 } as const;

/** What writing a value needs to know of the rest of the program. */
export interface Surroundings {
  /** The variable, or part of one, that is at an address. */
  nameAt(address: number, shape: Shape): string | undefined;
  /** Told of the memory in which the variable keeps its elements. */
  holds(block: Block): void;
  positions: Positions;
}

/** Writes one variable's value as a person would. */
export class ValueText {
  readonly reading: Reading;
  readonly around: Surroundings;
  /** Of the variable itself, and not of its parts. */
  readonly detail: ValueDetail = {};
  /** Whether any part has a value, and whether any has none. */
  hasSet = false;
  hasUnset = false;
  depth = 0;
  private room: number = SHOWN.parts;
  /** The pointers that led here. */
  private readonly followed: number[] = [];
  private isBorrowed = false;

  constructor(reading: Reading, around: Surroundings) {
    this.reading = reading;
    this.around = around;
  }

  of(shape: Shape, address: number, bits?: Field['bits']): string {
    this.room--;
    try {
      if (shape.kind === 'record') return this.record(shape, address);
      if (shape.kind === 'array') return this.array(shape, address);
      const bytes = bits ? Math.ceil((bits.first + bits.count) / 8) : Math.min(shape.bytes, 16);
      const isEmpty = bytes === 0 || (bytes === 1 && /opaque|library/.test(shape.kind));
      const isUnset =
        shape.kind === 'bool' && !bits
          ? isFillingByte(this.reading.bytes(address, 1)[0]) || this.reading.isUnset(address, 1)
          : !isEmpty && this.reading.isUnset(address, bytes);
      this.hasUnset ||= isUnset;
      this.hasSet ||= !isUnset;
      return isUnset ? NO_PART_VALUE : this.whole(shape, address, bits);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.hasSet = true;
      return error.text;
    }
  }

  text(address: number, size: number): string {
    const shown = `"${escaped(this.reading.bytes(address, Math.min(size, SHOWN.textBytes)))}"`;
    return size > SHOWN.textBytes ? `${shown}… (size ${size})` : shown;
  }

  list(count: number, items: Iterable<number>, itemText: (item: number) => string): string {
    const parts: string[] = [];
    this.depth++;
    for (const item of items) {
      if (parts.length >= SHOWN.elements || this.room <= 0) break;
      parts.push(itemText(item));
    }
    this.depth--;
    return parts.length < count
      ? `{${[...parts, '…'].join(', ')}} (size ${count})`
      : `{${parts.join(', ')}}`;
  }

  elements({ count, element, addresses }: Elements, isOwned = false): string {
    return this.list(count, addresses, (address) => {
      if (isOwned) this.hold(address);
      return this.of(element, address);
    });
  }

  hold(address: number): void {
    const block = this.isBorrowed ? undefined : this.reading.blockAt(address);
    if (block && !block.storage) this.around.holds(block);
  }

  /** Notes which variable a reference or view refers to. */
  refer(address: number, shape: Shape): void {
    if (this.depth === 0) this.detail.refersTo ??= this.around.nameAt(address, shape);
  }

  pointer(address: number, target: Shape): string {
    if (address === 0) return 'nullptr';
    const block = this.reading.blockAt(address);
    if (target.name === 'function') return '(a function)';
    const cString = target.kind === 'char' && this.cString(address, Infinity);
    if (cString) {
      this.refer(address, target);
      return cString;
    }
    const name = this.around.nameAt(address, target);
    if (name) return `&${name}`;
    if (!block || target.bytes === 0) return '(an address)';
    if (address < block.start || address + target.bytes > block.end) return '(outside its object)';
    const isArray =
      /^new\[\]$|alloc$/.test(block.madeBy ?? '') && block.end - address >= 2 * target.bytes;
    const bytes = block.end - address - ((block.end - address) % target.bytes);
    this.depth++;
    const text = this.borrowed(
      isArray ? { kind: 'array', name: '', bytes, element: target } : target,
      address,
    );
    this.depth--;
    return `→ ${text}`;
  }

  private borrowed(shape: Shape, address: number): string {
    const { followed, isBorrowed } = this;
    if (followed.includes(address) || followed.length >= SHOWN.pointers || this.room <= 0)
      return '…';
    followed.push(address);
    this.isBorrowed = true;
    const text = this.of(shape, address);
    this.isBorrowed = isBorrowed;
    followed.pop();
    return text;
  }

  /** Absent unless the characters are text that ends. */
  private cString(address: number, room: number): string | undefined {
    const bytes = this.reading.cString(address, Math.min(room, SHOWN.textBytes + 1));
    const ends = bytes.at(-1) === 0;
    if (bytes.some(isFillingByte) || (!ends && bytes.length <= SHOWN.textBytes)) return undefined;
    this.hasSet = true;
    return `"${escaped(bytes.subarray(0, -1))}"${ends ? '' : '…'}`;
  }

  private array({ element, bytes: declared }: ShapeOf<'array'>, address: number): string {
    if (element.bytes === 0) return '(an array)';
    const isVariable = declared === 0 && this.depth === 0;
    const bytes = isVariable ? (this.reading.blockAt(address)?.end ?? address) - address : declared;
    const text = element.kind === 'char' && this.cString(address, bytes);
    return text || this.elements(sideBySide(address, bytes - (bytes % element.bytes), element));
  }

  private fields({ fields, isNamed }: ShapeOf<'record'>, address: number): string[] {
    return fields.flatMap(({ name, offset, shape, bits }) => {
      if ((!name || name === '__base_') && shape.kind === 'record')
        return this.fields(shape, address + offset);
      const text = this.of(shape, address + offset, bits);
      return name && isNamed ? `${name} = ${text}` : text;
    });
  }

  private record(shape: ShapeOf<'record'>, address: number): string {
    if (shape.name === 'lambda') return '(a lambda)';
    this.depth++;
    const parts = this.fields(shape, address).join(', ');
    this.depth--;
    // A bit-field by itself is described as a record without a name.
    return shape.name ? `{${parts}}` : parts;
  }

  private whole(shape: Shape, address: number, bits: Field['bits']): string {
    const { reading } = this;
    const { view } = reading.memory;
    switch (shape.kind) {
      case 'bool':
        return String(((view.getUint8(address) >> (bits?.first ?? 0)) & 1) === 1);
      case 'char':
        return charText(view.getUint8(address));
      case 'integer':
        return integerText(view, address, shape, bits);
      case 'float':
        if (shape.bytes === 4) return floatText(view.getFloat32(address, true), 'float');
        if (shape.bytes === 8) return floatText(view.getFloat64(address, true), 'double');
        return quadText(reading.bytes(address, shape.bytes));
      case 'pointer':
        return this.pointer(reading.word(address), shape.target);
      case 'reference': {
        const target = reading.word(address);
        reading.blockAt(target);
        this.refer(target, shape.target);
        // What it refers to may have no value yet.
        if (this.depth === 0) this.hasSet = false;
        return this.borrowed(shape.target, target);
      }
      default:
        return (
          (shape.kind === 'library' && libraryText(this, shape, address)) ||
          `(${shape.name.replace(/<.*/, '')})`
        );
    }
  }
}

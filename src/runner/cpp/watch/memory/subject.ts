import type { Subject } from '../../../observations.ts';
import type { CppType } from '../../instrument/plan.ts';
import type { Block } from './blocks.ts';

/** One step down into a variable. */
export interface Part {
  /** Such as `[2]` or `.width`. */
  step: string;
  type: CppType;
  start: number;
}

function partOf({ type, start }: Part, address: number): Part | undefined {
  const offset = address - start;
  if (type.kind === 'array' && type.element.bytes > 0) {
    const index = Math.floor(offset / type.element.bytes);
    return { step: `[${index}]`, type: type.element, start: start + index * type.element.bytes };
  }
  if (type.kind !== 'record') return undefined;
  const member = type.members.findLast(
    (candidate) => candidate.offset <= offset && offset < candidate.offset + candidate.type.bytes,
  );
  if (!member) return undefined;
  return {
    step: member.name && `.${member.name}`,
    type: member.type,
    start: start + member.offset,
  };
}

/** The variable, and each smaller part of it that holds the address. */
export function partsAt({ storage, start, end }: Block, address: number): Part[] {
  if (!storage?.variable) return [];
  const parts: Part[] = [];
  let part: Part | undefined = { step: '', type: storage.variable.type, start };
  for (; part; part = address >= start && address < end ? partOf(part, address) : undefined) {
    parts.push(part);
  }
  return parts;
}

/** Describes the whole block, or the given parts of it. */
export function subjectOf(block: Block, parts: Part[] = []): Subject {
  const { storage, madeBy, madeAt, start, end } = block;
  const variable = storage?.variable;
  const type = parts.at(-1)?.type ?? variable?.type;
  return {
    kind: variable?.isParameter ? 'parameter' : (storage?.kind ?? 'heap'),
    name: variable?.name,
    path: parts.map(({ step }) => step).join(''),
    place: storage?.place ?? madeAt,
    madeBy,
    bytes: end - start,
    elementBytes: type?.kind === 'array' ? type.element.bytes : undefined,
    isClass: type?.kind === 'opaque',
  };
}

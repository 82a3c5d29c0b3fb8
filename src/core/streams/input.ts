import { fromBytes, isSpace, toByte, type Bytes } from '../bytes.ts';
import { has } from '../library.ts';
import { checkInteger } from '../limits.ts';
import { categoryOf, isFloatType, isIntegerType, type ValueType } from '../values.ts';
import { accept, failWith, look, missReason, stopReason, takeWhile } from './cursor.ts';
import { refusal, seek, type Machine, type Effect } from './machine.ts';
import { readFloat } from './read-float.ts';
import { readBool, readInteger } from './read-integer.ts';
import type { InputOperation } from './types.ts';

/** Every input operation fails without trying unless all three state bits are clear. */
function ifGood(machine: Machine, attempt: () => Effect): Effect {
  const refused = refusal(machine);
  return refused ? failWith(machine, refused) : attempt();
}

/** Formatted input also skips white space first, and gives up if nothing follows it. */
function formatted(machine: Machine, attempt: () => Effect): Effect {
  return ifGood(machine, () => {
    const skipped = machine.flags.has('skipws') ? takeWhile(machine, isSpace).length : 0;
    return { ...(machine.eof ? failWith(machine, 'end-of-input') : attempt()), skipped };
  });
}

const takeByte = (machine: Machine): Bytes => takeWhile(machine, () => true, 1);

function readCharacter(machine: Machine): Effect {
  const byte = takeByte(machine);
  return byte
    ? { reason: 'stopped-at-count', stored: fromBytes(byte) }
    : failWith(machine, 'end-of-input');
}

function readWord(machine: Machine): Effect {
  const limit = machine.width > 0 ? machine.width : Infinity;
  machine.width = 0;
  const word = takeWhile(machine, (byte) => !isSpace(byte), limit);
  if (word === '') return failWith(machine, missReason(machine, machine.position), '');
  return {
    reason: word.length === limit ? 'stopped-at-width' : stopReason(machine),
    stored: fromBytes(word),
  };
}

function read(machine: Machine, type: ValueType): Effect {
  const category = categoryOf(type);
  return formatted(machine, () => {
    if (isIntegerType(type)) return readInteger(machine, type);
    if (isFloatType(type)) return readFloat(machine, type);
    if (category === 'bool') return readBool(machine);
    return category === 'char' ? readCharacter(machine) : readWord(machine);
  });
}

function readQuoted(machine: Machine, delimiterText = '"', escapeText = '\\'): Effect {
  const delimiter = toByte('delimiter', delimiterText);
  const escape = toByte('escape', escapeText);
  const effect = formatted(machine, () => {
    if (look(machine) === '') return failWith(machine, 'end-of-input');
    if (!accept(machine, delimiter)) {
      // The libraries put the first character back, which resets the count.
      machine.gcount = 0;
      return readWord(machine);
    }
    let text = '';
    for (;;) {
      const escaped = accept(machine, escape);
      const byte = takeByte(machine);
      if (byte === '') return failWith(machine, 'unclosed-quote', fromBytes(text));
      if (byte === delimiter && !escaped)
        return { reason: 'stopped-at-delimiter', stored: fromBytes(text) };
      text += byte;
    }
  });
  if (has(machine.library, 'quotedClearsFirst')) effect.stored ??= '';
  return effect;
}

function getline(machine: Machine, delimiter: Bytes): Effect {
  const stored = fromBytes(takeWhile(machine, (byte) => byte !== delimiter));
  if (accept(machine, delimiter))
    return { reason: stored ? 'stopped-at-delimiter' : 'empty-line', stored };
  return stored ? { reason: 'stopped-at-end', stored } : failWith(machine, 'end-of-input', stored);
}

function ignore(machine: Machine, count: number | 'max' = 1, delimiterText?: string): Effect {
  const delimiter = delimiterText === undefined ? null : toByte('delimiter', delimiterText);
  const limit = count === 'max' || count === Infinity ? Infinity : checkInteger('count', count);
  const { length } = takeWhile(machine, (byte) => byte !== delimiter, limit);
  if (length >= limit) return { reason: 'stopped-at-count' };
  return { reason: accept(machine, delimiter) ? 'stopped-at-delimiter' : 'stopped-at-end' };
}

function readBytes(machine: Machine, count: number): Effect {
  if (checkInteger('count', count) < 0) throw new RangeError(`Cannot read ${count} bytes.`);
  const stored = fromBytes(takeWhile(machine, () => true, count));
  return machine.eof
    ? failWith(machine, 'end-of-input', stored)
    : { reason: 'stopped-at-count', stored };
}

function putBack(machine: Machine, character?: string): Effect {
  const { bytes, position, kind } = machine;
  const previous = bytes.charAt(position - 1);
  const byte = character === undefined ? previous : toByte('character', character);
  // Only a stream that can write may put back something other than what was there.
  if (position === 0 || (byte !== previous && kind === 'istringstream')) {
    machine.bad = true;
    return { reason: 'cannot-put-back' };
  }
  if (byte !== previous)
    machine.bytes = bytes.slice(0, position - 1) + byte + bytes.slice(position);
  machine.position--;
  return { reason: 'done' };
}

function peek(machine: Machine): Effect {
  const byte = look(machine);
  return byte ? { reason: 'done', returned: byte.charCodeAt(0) } : { reason: 'stopped-at-end' };
}

/** The unformatted operations that `gcount` reports on. */
function counted(machine: Machine, attempt: () => Effect): Effect {
  const start = machine.position;
  const effect = ifGood(machine, attempt);
  machine.gcount = Math.max(machine.position - start, 0);
  return effect;
}

export function applyInput(machine: Machine, operation: InputOperation): Effect {
  switch (operation.op) {
    case 'read':
      return read(machine, operation.type);
    case 'readQuoted':
      return readQuoted(machine, operation.delimiter, operation.escape);
    case 'getline':
      return ifGood(machine, () =>
        getline(machine, toByte('delimiter', operation.delimiter ?? '\n')),
      );
    case 'ws':
      return ifGood(machine, () => ({
        skipped: takeWhile(machine, isSpace).length,
        reason: stopReason(machine),
      }));
    case 'get':
      return counted(machine, () => readCharacter(machine));
    case 'readBytes':
      return counted(machine, () => readBytes(machine, operation.count));
    case 'ignore':
      return counted(machine, () => ignore(machine, operation.count, operation.delimiter));
    case 'peek':
      return { returned: -1, ...counted(machine, () => peek(machine)) };
    case 'unget':
    case 'putback':
      machine.eof = false;
      return counted(machine, () =>
        putBack(machine, operation.op === 'putback' ? operation.character : undefined),
      );
    case 'tellg':
      return {
        returned: -1,
        ...ifGood(machine, () => ({ reason: 'done', returned: machine.position })),
      };
    case 'seekg':
      machine.eof = false;
      return ifGood(machine, () => seek(machine, 'position', operation.offset, operation.from));
  }
}

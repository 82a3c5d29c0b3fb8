import { toByte, toBytes, type Bytes } from '../bytes.ts';
import { has } from '../library.ts';
import {
  floatFrom,
  integerFrom,
  isFloatType,
  isIntegerType,
  isNegative,
  toValue,
  type Literal,
  type ValueType,
} from '../values.ts';
import { chosen } from './flags.ts';
import { refusal, seek, type Machine, type Effect } from './machine.ts';
import type { OutputOperation, Reason } from './types.ts';
import { floatField, integerField, type Field } from './write-number.ts';

function sentry(machine: Machine): Reason | undefined {
  if (machine.bad && has(machine.library, 'writeToBadStreamSetsFail')) machine.fail = true;
  return refusal(machine);
}

function emit(machine: Machine, produced: Bytes, reason: Reason = 'written'): Effect {
  const refused = sentry(machine);
  if (refused) return { reason: refused };
  const { bytes, writePosition } = machine;
  machine.writePosition += produced.length;
  // Slicing would copy all the text on every append.
  machine.bytes =
    writePosition === bytes.length
      ? bytes + produced
      : bytes.slice(0, writePosition) + produced + bytes.slice(machine.writePosition);
  return { reason, produced };
}

function emitPadded(machine: Machine, { head, body }: Field): Effect {
  const refused = sentry(machine);
  if (refused) return { reason: refused };
  const { width } = machine;
  const text = head + body;
  machine.width = 0;
  const length = width - text.length;
  if (length <= 0)
    return emit(machine, text, width > 0 && length < 0 ? 'wider-than-width' : 'written');
  const side = chosen(machine.flags, 'adjustfield');
  const start = side === 'left' ? text.length : side === 'internal' ? head.length : 0;
  const padded = text.slice(0, start) + toBytes(machine.fill).repeat(length) + text.slice(start);
  return { ...emit(machine, padded, 'padded'), padding: { start, length } };
}

function writeBool(machine: Machine, value: boolean): Effect {
  const { flags, library, punctuation, width } = machine;
  if (!flags.has('boolalpha')) {
    const type = has(library, 'boolIsSigned') ? 'int' : 'unsigned';
    return emitPadded(machine, integerField(machine, type, BigInt(value)));
  }
  const word = toBytes(value ? punctuation.truename : punctuation.falsename);
  if (has(library, 'padsBoolWords')) return emitPadded(machine, { head: '', body: word });
  return emit(machine, word, width > 0 ? 'width-ignored' : 'written');
}

function write(machine: Machine, type: ValueType, literal: Literal): Effect {
  if (type === 'bool') return writeBool(machine, toValue(type, literal));
  if (isIntegerType(type)) {
    return emitPadded(
      machine,
      integerField(machine, type, integerFrom(type, literal, machine.library)),
    );
  }
  if (isFloatType(type)) {
    return emitPadded(machine, floatField(machine, floatFrom(type, literal), isNegative(literal)));
  }
  return emitPadded(machine, { head: '', body: toBytes(toValue(type, literal)) });
}

function quote(text: string, delimiterText = '"', escapeText = '\\'): Bytes {
  const delimiter = toByte('delimiter', delimiterText);
  const escape = toByte('escape', escapeText);
  const escaped = Array.from(toBytes(text), (byte) =>
    byte === delimiter || byte === escape ? escape + byte : byte,
  );
  return delimiter + escaped.join('') + delimiter;
}

export function applyOutput(machine: Machine, operation: OutputOperation): Effect {
  switch (operation.op) {
    case 'write':
      return write(machine, operation.type, operation.value);
    case 'writeQuoted':
      return emitPadded(machine, {
        head: '',
        body: quote(operation.value, operation.delimiter, operation.escape),
      });
    case 'writeBytes':
      return emit(machine, toBytes(operation.text));
    case 'put':
      return emit(machine, toByte('character', operation.character));
    case 'endl':
      return emit(machine, '\n');
    case 'ends':
      return emit(machine, '\0');
    case 'flush':
      return emit(machine, '', 'done');
    case 'tellp':
      return sentry(machine) === 'already-failed'
        ? { reason: 'already-failed', returned: -1 }
        : { reason: 'done', returned: machine.writePosition };
    case 'seekp':
      return sentry(machine) === 'already-failed'
        ? { reason: 'already-failed' }
        : seek(machine, 'writePosition', operation.offset, operation.from);
  }
}

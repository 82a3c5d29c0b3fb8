import { toBytes } from '../bytes.ts';
import { numericLimits } from '../floats/formats.ts';
import { scanFloat } from '../floats/parse.ts';
import { convertAsLibrary } from '../floats/strtod.ts';
import { has } from '../library.ts';
import type { FloatType } from '../values.ts';
import { accept, failWith, look, missReason, stopReason, takeWhile } from './cursor.ts';
import { isWellGrouped, separatorOf } from './grouping.ts';
import type { Machine, Effect } from './machine.ts';

/** A stream first gathers characters, and only then finds out whether they make a number. */
interface Gathered {
  /** With separators dropped and `.` as the point. */
  text: string;
  groups: number[];
}

const isDigit = (byte: string): boolean => byte >= '0' && byte <= '9';

/** Takes only what can continue a decimal number. */
function gatherDecimal(machine: Machine): Gathered {
  const separator = separatorOf(machine.punctuation);
  const groups: number[] = [];
  let text = accept(machine, '+-');
  for (;;) {
    const digits = takeWhile(machine, isDigit);
    text += digits;
    groups.push(digits.length);
    if (look(machine) !== separator) break;
    if (digits === '') return { text: '', groups };
    machine.position++;
  }
  if (accept(machine, toBytes(machine.punctuation.decimalPoint)))
    text += `.${takeWhile(machine, isDigit)}`;
  if (/\d/.test(text) && accept(machine, 'eE'))
    text += `e${accept(machine, '+-')}${takeWhile(machine, isDigit)}`;
  return { text, groups };
}

/** Once a number has begun, takes every character that a hex float could hold. */
function gatherGreedily(machine: Machine): Gathered {
  const separator = separatorOf(machine.punctuation);
  const point = toBytes(machine.punctuation.decimalPoint);
  const groups: number[] = [];
  let text = '';
  let last = '';
  let begun = false;
  let inWholePart = true;
  let groupSize = 0;
  let exponentLetter = 'e';
  const endWholePart = (): void => {
    if (inWholePart) groups.push(groupSize);
    inWholePart = false;
  };
  for (; ; machine.position++) {
    const byte = look(machine);
    if (byte === point || byte === separator) {
      if (!inWholePart) break;
      if (byte !== point) {
        groups.push(groupSize);
        groupSize = 0;
        continue;
      }
      endWholePart();
      last = '.';
      begun = true;
    } else if (byte === '+' || byte === '-') {
      if (text !== '' && last !== exponentLetter) break;
      last = byte;
    } else {
      if (!(isDigit(byte) || (begun && /[a-fxp]/i.test(byte)))) break;
      last = byte.toLowerCase();
      begun = true;
      if (last === 'x') exponentLetter = 'p';
      else if (last === exponentLetter) endWholePart();
      else if (last !== 'p') groupSize++;
    }
    text += last;
  }
  endWholePart();
  return { text, groups };
}

export function readFloat(machine: Machine, type: FloatType): Effect {
  const { library, punctuation, position: start } = machine;
  const { text, groups } = has(library, 'greedyFloats')
    ? gatherGreedily(machine)
    : gatherDecimal(machine);
  const grouped = isWellGrouped(groups, punctuation, library);
  const scanned = scanFloat(text, type);
  if (scanned?.length !== text.length) {
    const hasLetters = scanned && !/^e[+-]?$/.test(text.slice(scanned.length));
    if (hasLetters) return failWith(machine, 'trailing-letters', 0);
    return failWith(machine, grouped ? missReason(machine, start) : 'bad-grouping', 0);
  }
  const { value, problem } = convertAsLibrary(scanned, type, library);
  if (problem === 'overflow' && !has(library, 'overflowStoresInfinity')) {
    return failWith(machine, problem, Math.sign(value) * numericLimits(type).max);
  }
  if (problem === 'overflow' || (problem && has(library, 'underflowFailsRead'))) {
    return failWith(machine, problem, value);
  }
  return grouped
    ? { reason: stopReason(machine), stored: value }
    : failWith(machine, 'bad-grouping', value);
}

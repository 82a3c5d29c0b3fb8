import { counted, quote } from '../wording.ts';
import { firstWord, isNumberRead, whereScanStopped } from './history.ts';
import { settingLabel } from './influences.ts';
import type { TraceEvent } from '../../runner/stream-events.ts';

const shown = ({ type = '', value = '' }: TraceEvent): string =>
  /^(char|string|quoted)/.test(type) ? (value === '' ? 'an empty string' : quote(value)) : value;

function failedRead(event: TraceEvent): string {
  const { before, consumed = '', following, value, type } = event;
  if (before.fail || before.bad) return 'does nothing, because the stream has already failed';
  if (before.eof) return 'fails without looking, because the eof bit was already set';
  if (event.eof && consumed.trim() === '') return 'fails, because there is no input left';
  if (!isNumberRead(event)) return 'fails';
  const word = firstWord(consumed + following);
  const stored = value === undefined ? '' : `, and stores ${value}`;
  const isOutOfRange =
    value !== undefined &&
    /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(word) &&
    /\d/.test(consumed) &&
    type !== 'bool';
  return `fails, because ${quote(word)} is ${isOutOfRange ? 'out of range for' : 'not a valid'} \`${type}\`${stored}`;
}

function scanned(event: TraceEvent): string {
  const { consumed, stored = 0, targets = [], fail } = event;
  const took = consumed === undefined ? '' : `takes ${consumed ? quote(consumed) : 'nothing'} and `;
  const why = fail ? `, because it ${whereScanStopped(event)}` : '';
  return `${took}fills ${stored} of ${counted(targets.length, 'variable')}${why}`;
}

function outcome(event: TraceEvent): string {
  const { kind, op, consumed = '', produced = '', value, position, before } = event;
  if (kind === 'read') {
    if (event.format !== undefined) return scanned(event);
    if (event.fail) return failedRead(event);
    if (op === 'unget' || op === 'putback') return 'steps back one character';
    if (op === 'peek')
      return event.eof
        ? 'finds no input left'
        : `looks at ${quote(event.following?.[0] ?? '')} and leaves it`;
    const took = consumed === '' ? 'takes nothing' : `takes ${quote(consumed)}`;
    return value === undefined ? took : `${took} and stores ${shown(event)}`;
  }
  if (kind === 'write') {
    if (before.fail || before.bad || before.eof)
      return 'writes nothing, because a state bit is set';
    if (produced === '') return 'writes nothing';
    // Two floats that differ can print alike.
    const isRounded = event.bits && /\d/.test(value ?? '') && Number(produced) !== Number(value);
    return `writes ${quote(produced)}${isRounded ? ` for the value ${value}` : ''}`;
  }
  if (kind === 'seek') {
    if (event.fail)
      return before.fail ? 'does nothing, because the stream has already failed' : 'fails';
    if (op.startsWith('tell')) return 'asks for the position';
    return op === 'seekg' ? `moves the read position to ${position}` : 'moves the write position';
  }
  if (op === 'str') return `replaces the text with ${shown(event)} and leaves the state bits alone`;
  if (op === 'str()') return `returns ${shown(event)}`;
  if (op === 'clear') return 'resets the state bits and leaves the text alone';
  if (op === 'fflush') return 'leaves the input as it is';
  if (op === 'sync_with_stdio') return `says whether C++ and C streams may be mixed: ${value}`;
  if (op === 'setstate') return 'sets state bits';
  return event.type === 'width'
    ? 'applies to the next value only'
    : 'stays in force until it is changed';
}

function call(event: TraceEvent): string {
  const { stream, op, type, kind } = event;
  const name = stream.replace(/ \d+$/, '');
  if (op === 'sync_with_stdio') return `${op}(${event.value})`;
  if (event.isStdio)
    return `${op}(${event.format === undefined ? (op === 'fflush' ? stream : '') : `"${quote(event.format).slice(1, -1)}"`})`;
  if (op === '>>' || op === '<<') return `${name} ${op} ${type}`;
  if (op === 'endl') return `${name} << endl`;
  if (op === 'ws') return `${name} >> ws`;
  if (kind === 'format') return settingLabel(event);
  if (op === 'str') return `${name}.str(...)`;
  return op === 'getline' && type === 'string'
    ? `getline(${name})`
    : `${name}.${op.replace('()', '')}()`;
}

/** An operation in brief, and what came of it. `outcome` has `code` between backticks. */
export const summarize = (event: TraceEvent): { call: string; outcome: string } => ({
  call: call(event),
  outcome: outcome(event),
});

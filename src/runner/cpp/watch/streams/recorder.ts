import { fromBytes } from '../../../../core/bytes.ts';
import type { Observation, TraceEvent } from '../../../stream-events.ts';
import type { GuestMemory } from '../../wasi/index.ts';
import { asBytes, flagsIn, NOTHING, RawEvent } from './event.ts';
import { selectionFor } from './selection.ts';
import { Streams } from './streams.ts';

/** Without an event, it says that the trace is cut. */
export interface TraceMessage {
  kind: 'trace';
  event?: TraceEvent;
  /** The calls that led to the event, as offsets in the module, innermost first. */
  offsets?: number[];
}

const DEEPEST_STACK = 24;

/** Chromium and Firefox put these offsets in a stack trace; Safari does not. */
export const offsetsIn = (stack = ''): number[] =>
  [...stack.matchAll(/wasm-function\[\d+\]:(0x[0-9a-f]+)/g)].map(([, offset]) => Number(offset));

function leftUntouched({ op, type, before, fail, eof, consumed = '' }: TraceEvent): boolean {
  if (before.fail || before.eof || before.bad) return true;
  if (op === 'get' && type === 'char') return fail;
  return op === '>>' && fail && eof && consumed.trim() === '';
}

function describe(raw: RawEvent, streams: Streams): TraceEvent {
  const { kind } = raw;
  const [op, stream, argument] = [raw.name('op'), streams.nameOf(raw), raw.number('argument')];
  const moved = fromBytes(asBytes(raw.bytes('moved')));
  const isInput =
    kind === 'read' ||
    op === 'seekg' ||
    op === 'tellg' ||
    (kind !== 'write' && /^(cin|i|[fs])/.test(stream));
  const event: TraceEvent = {
    line: null,
    column: null,
    callers: [],
    kind,
    op,
    type: raw.name('type') || undefined,
    stream,
    ...raw.state('after'),
    before: raw.state('before'),
    settings: raw.settings(kind === 'format' ? 'after' : 'before'),
    ...(isInput && streams.surroundings(raw)),
  };
  if (kind === 'read') event.consumed = moved;
  if (kind === 'write') event.produced = moved;
  if (raw.number('movedCount') > raw.bytes('moved').length) event.shortened = true;
  if (op === 'getline') event.delimiter = fromBytes(String.fromCharCode(argument & 0xff));
  if (event.type === 'flags' && argument !== NOTHING) event.addressed = flagsIn(argument);
  if (!raw.number('plainLocale')) event.customLocale = true;
  if (op === '>>' && !/^(string|quoted)$/.test(event.type ?? ''))
    event.target = raw.number('value');
  return kind === 'read' && leftUntouched(event) ? event : { ...event, ...raw.value() };
}

/** The imports of a watched program. Each event is posted at once, since an endless loop may follow. */
export function traceImports(
  observation: Observation,
  stdin: Uint8Array,
  memory: GuestMemory,
  post: (message: TraceMessage) => void,
): WebAssembly.Imports {
  const raw = new RawEvent(memory);
  const streams = new Streams(stdin);
  const choose = selectionFor(observation);
  const wantsLines = observation === 'everything';
  let omitted = 0;
  Error.stackTraceLimit = DEEPEST_STACK;

  function record(address: number): boolean {
    raw.address = address;
    streams.advance(raw);
    const choice = choose(raw);
    if (choice !== 'keep') {
      if (raw.kind !== 'check' && omitted++ === 0 && wantsLines) post({ kind: 'trace' });
      return choice === 'drop';
    }
    const event = describe(raw, streams);
    if (omitted > 0 && wantsLines) event.omittedBefore = omitted;
    omitted = 0;
    post({ kind: 'trace', event, offsets: wantsLines ? offsetsIn(new Error().stack) : [] });
    return true;
  }

  return { failbit_trace: { record, forget: (address: number) => streams.forget(address) } };
}

import { fromBytes } from '../../../../core/bytes.ts';
import type { FloatType } from '../../../../core/values.ts';
import type { EventKind, StateBits, TraceEvent } from '../../../stream-events.ts';
import { hasFailed, iosOf } from '../library/layout.ts';
import type { Modeller } from '../library/model.ts';
import type { Redirects } from '../library/redirects.ts';
import type { Hooks, WatchedRun } from '../run.ts';
import { asBytes, flagsIn, NOTHING, RawEvent } from './event.ts';
import { Selection, type Choice } from './selection.ts';
import { Streams } from './streams.ts';

/** An event, less where in the program it happened. */
export type Operation = Omit<TraceEvent, 'line' | 'column' | 'callers'>;

export const GOOD: StateBits = { eof: false, fail: false, bad: false };

/** An operation that has no format settings. */
export const plainOperation = (kind: EventKind, op: string, stream: string): Operation => ({
  kind,
  op,
  stream,
  ...GOOD,
  before: GOOD,
  settings: { flags: ['dec', 'skipws'], width: 0, precision: 6, fill: ' ' },
});

function leftUntouched({ op, type, before, fail, eof, consumed = '' }: Operation): boolean {
  if (before.fail || before.eof || before.bad) return true;
  if (op === 'get' && type === 'char') return fail;
  return op === '>>' && fail && eof && consumed.trim() === '';
}

function describe(raw: RawEvent, streams: Streams): Operation {
  const { kind } = raw;
  const [op, stream, argument] = [raw.name('op'), streams.nameOf(raw), raw.number('argument')];
  const moved = fromBytes(asBytes(raw.bytes('moved')));
  const isInput =
    kind === 'read' ||
    op === 'seekg' ||
    op === 'tellg' ||
    (kind !== 'write' && /^(cin|i|[fs])/.test(stream));
  const event: Operation = {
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
  if (op === 'get') event.byte = raw.bytes('moved')[0];
  if (op === 'peek') event.byte = raw.number('lookahead');
  if (kind === 'write') event.produced = moved;
  if (raw.number('movedCount') > raw.bytes('moved').length) event.shortened = true;
  if (op === 'getline') event.delimiter = fromBytes(String.fromCharCode(argument & 0xff));
  if (event.type === 'flags' && argument !== NOTHING) event.addressed = flagsIn(argument);
  if (!raw.number('plainLocale')) event.customLocale = true;
  if (kind === 'read' && event.type && !/^(string|quoted)$/.test(event.type))
    event.targets = [raw.number('value')];
  return kind === 'read' && leftUntouched(event) ? event : { ...event, ...raw.value() };
}

/** Records what the wrappers of toolchain/runtime/trace.cpp report, and the operations of C's streams. */
export class StreamRecorder {
  readonly selection = new Selection();
  /** Told of each `>>` into a float, with the text that it took. */
  onFloatRead: ((address: number, type: FloatType, text: string) => void) | undefined;
  private readonly run: WatchedRun;
  private readonly redirects: Redirects;
  private readonly raw: RawEvent;
  private readonly streams: Streams;
  private omitted = 0;

  constructor(run: WatchedRun, redirects: Redirects) {
    this.run = run;
    this.redirects = redirects;
    this.raw = new RawEvent(run.memory);
    this.streams = new Streams(run.host.stdin);
  }

  /** Asks for the operation only if the trace has room for it. */
  offer(kind: EventKind, before: StateBits, after: StateBits, operation: () => Operation): Choice {
    const { run } = this;
    const choice = this.selection.choose(kind, before, after);
    if (choice !== 'keep') {
      if (kind !== 'check' && this.omitted++ === 0) run.host.post({ kind: 'events-cut' });
      return choice;
    }
    const [place, ...callers] = [run.top.place ?? [], ...run.callers].flat();
    run.record({
      ...operation(),
      file: place?.file,
      line: place?.line ?? null,
      column: place?.column ?? null,
      callers: callers.map(({ line, column }) => `${line}:${column}`),
      ...(kind === 'read' && { use: run.top.call?.use }),
      ...(this.omitted > 0 && { omittedBefore: this.omitted }),
    });
    this.omitted = 0;
    return choice;
  }

  hooks(): Hooks {
    const { raw, streams } = this;
    return {
      record: (address: number): boolean => {
        raw.address = address;
        streams.advance(raw);
        const { kind } = raw;
        const type = kind === 'read' && raw.name('type');
        if (type === 'float' || type === 'double')
          this.onFloatRead?.(raw.number('value'), type, asBytes(raw.bytes('moved')));
        if (kind === 'read' || kind === 'write')
          this.redirects.check(raw.number('stream'), streams.nameOf(raw));
        const [before, after] = [raw.state('before'), raw.state('after')];
        return this.offer(kind, before, after, () => describe(raw, streams)) !== 'stop';
      },
      forget: (address: number) => streams.forget(address),
    };
  }

  readonly positionOf = (buffer: number): number | undefined => this.streams.positions.get(buffer);

  /** Two calls that pass through no wrapper. */
  readonly modeller: Modeller = (_call, { owner = '', name }) => {
    const { memory } = this.run;
    if (name === 'sync_with_stdio') {
      return {
        before: ([isOn]) =>
          void this.offer('state', GOOD, GOOD, () => ({
            ...plainOperation('state', name, 'cin'),
            value: String(isOn !== 0),
          })),
      };
    }
    if (name !== 'is_open' || !owner.endsWith('fstream')) return undefined;
    return {
      before: ([file]) => {
        const ios = iosOf(memory, file);
        const stream = this.streams.knownName(ios);
        const state = { ...GOOD, fail: true };
        if (!stream || !hasFailed(memory, ios)) return;
        const check = { ...plainOperation('check', name, stream), ...state, before: state };
        this.offer('check', state, state, () => check);
      },
    };
  };
}

import { fromBytes, toByte, toBytes, type Bytes } from '../bytes.ts';
import { checkLibrary } from '../library.ts';
import { checkInteger, checkLimit, lookUp } from '../limits.ts';
import type { Value } from '../values.ts';
import { checkFlags, listFlags } from './flags.ts';
import type {
  Flag,
  Padding,
  Punctuation,
  Reason,
  SeekOrigin,
  StreamSetup,
  StreamState,
} from './types.ts';

/** The state of a stream in the form that operations change in place. */
export interface Machine extends Omit<StreamState, 'text' | 'flags'> {
  bytes: Bytes;
  flags: Set<Flag>;
}

/** What one operation did. */
export interface Effect {
  reason: Reason;
  stored?: Value;
  returned?: number;
  skipped?: number;
  produced?: Bytes;
  padding?: Padding;
}

export const CLASSIC_PUNCTUATION: Punctuation = {
  decimalPoint: '.',
  thousandsSep: ',',
  grouping: [],
  truename: 'true',
  falsename: 'false',
};

const STREAM_KINDS = { istringstream: true, ostringstream: true, stringstream: true };
const LARGEST_GROUP = 126;

export function completePunctuation({
  decimalPoint = CLASSIC_PUNCTUATION.decimalPoint,
  thousandsSep = CLASSIC_PUNCTUATION.thousandsSep,
  grouping = CLASSIC_PUNCTUATION.grouping,
  truename = CLASSIC_PUNCTUATION.truename,
  falsename = CLASSIC_PUNCTUATION.falsename,
}: Partial<Punctuation> = {}): Punctuation {
  toByte('decimal point', decimalPoint);
  toByte('thousands separator', thousandsSep);
  for (const size of grouping) {
    if (checkInteger('group size', size) < 1 || size > LARGEST_GROUP) {
      throw new RangeError(`A group holds 1 to ${LARGEST_GROUP} digits, not ${size}.`);
    }
  }
  return { decimalPoint, thousandsSep, grouping: [...grouping], truename, falsename };
}

export function checkFill(fill: string): string {
  return fromBytes(toByte('fill', fill));
}

export function createMachine(setup: StreamSetup = {}): Machine {
  const { kind = 'stringstream', ate = false } = setup;
  lookUp('kind of stream', STREAM_KINDS, kind);
  const bytes = toBytes(setup.text ?? '');
  const within = (name: string, position: number): number => {
    if (checkInteger(name, position) >= 0 && position <= bytes.length) return position;
    throw new RangeError(`The ${name} ${position} is outside the ${bytes.length} bytes of text.`);
  };
  return {
    kind,
    library: checkLibrary(setup.library),
    ate,
    bytes,
    position: within('position', setup.position ?? 0),
    writePosition: within('write position', setup.writePosition ?? (ate ? bytes.length : 0)),
    eof: setup.eof ?? false,
    fail: setup.fail ?? false,
    bad: setup.bad ?? false,
    gcount: setup.gcount ?? 0,
    flags: new Set(checkFlags(setup.flags ?? ['dec', 'skipws'])),
    width: checkLimit('width', setup.width ?? 0),
    precision: checkLimit('precision', setup.precision ?? 6),
    fill: checkFill(setup.fill ?? ' '),
    punctuation: completePunctuation(setup.punctuation),
  };
}

export function snapshot({ bytes, flags, ...rest }: Machine): StreamState {
  return { ...rest, text: fromBytes(bytes), flags: listFlags(flags) };
}

/** Why the stream will not even try an operation, if it will not. */
export function refusal({ eof, fail, bad }: Machine): Reason | undefined {
  if (fail || bad) return 'already-failed';
  return eof ? 'already-at-end' : undefined;
}

export function seek(
  machine: Machine,
  cursor: 'position' | 'writePosition',
  offset: number,
  from: SeekOrigin = 'beg',
): Effect {
  const origins = { beg: 0, cur: machine[cursor], end: machine.bytes.length };
  const target = lookUp('seek origin', origins, from) + checkInteger('offset', offset);
  if (target < 0 || target > machine.bytes.length) {
    machine.fail = true;
    return { reason: 'bad-seek' };
  }
  machine[cursor] = target;
  return { reason: 'done' };
}

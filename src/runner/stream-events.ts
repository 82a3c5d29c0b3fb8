import type { Flag } from '../core/streams/types.ts';

export interface StateBits {
  eof: boolean;
  fail: boolean;
  bad: boolean;
}

export interface FormatSettings {
  flags: Flag[];
  width: number;
  precision: number;
  fill: string;
}

/** A `check` is the program testing the stream's state. Diagnosis uses those; nobody is shown them. */
export type EventKind = 'read' | 'write' | 'format' | 'seek' | 'text' | 'state' | 'check';

/** One thing that a program did with a stream. The state bits are those afterwards. */
export interface TraceEvent extends StateBits {
  kind: EventKind;
  /** `>>`, `<<`, `format`, or the function's name. `str` replaces the text and `str()` fetches it. */
  op: string;
  /** The type of the value, or for `format` which setting it is. */
  type?: string;
  /** `cin`, `cout`, `cerr`, `clog`, or a class and a count, such as `istringstream 2`. */
  stream: string;
  /** In the learner's file; null where the browser gives no source positions. */
  line: number | null;
  column: number | null;
  /** The places in the learner's file that led here, innermost first, as `line:column`. */
  callers: string[];
  /** What was stored or written. Absent if a read left its variable untouched. */
  value?: string;
  /** The bit pattern of a `float` or `double`, in hexadecimal. */
  bits?: string;
  /** Identifies the variable that a read stores into. */
  target?: number;
  delimiter?: string;
  consumed?: string;
  produced?: string;
  /** Whether `consumed` or `produced` is only the start of a long text. */
  shortened?: boolean;
  /** How many bytes of the stream's input lie before the next read. */
  position?: number;
  /** Some input from either side of what was consumed. */
  preceding?: string;
  following?: string;
  /** Whether `following` reaches the end of the input. */
  seesEnd?: boolean;
  before: StateBits;
  /** In force during the operation; for `format`, the new ones. */
  settings: FormatSettings;
  /** The flags that a `format` operation addressed, whether or not they changed. */
  addressed?: Flag[];
  customLocale?: boolean;
  /** How many operations just before this one the trace left out. */
  omittedBefore?: number;
}

export interface StreamLog {
  events: TraceEvent[];
  /** Whether the program did more than the trace limit keeps. */
  cut: boolean;
}

/** `differences` watches only what could behave differently under g++, and finds no source lines. */
export type Observation = 'differences' | 'everything';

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

/** An `eof-char` is kept in a `char` that is then compared with `EOF`. */
export type ResultUse = 'ignored' | 'stored' | 'used' | 'eof-char' | 'eof-unsigned-char';

/** One thing that a program did with a stream. The state bits are those afterwards. */
export interface TraceEvent extends StateBits {
  kind: EventKind;
  /** `>>`, `<<`, `format`, or the function's name. `str` replaces the text and `str()` fetches it. */
  op: string;
  /** The type of the value, or for `format` which setting it is. */
  type?: string;
  /** `cin`, `cout`, `cerr`, `clog`, `stdin` and so on, or a class and a count, such as `istringstream 2`. */
  stream: string;
  /** Null for an operation that none of the learner's code led to, such as a test's. */
  file?: string;
  line: number | null;
  column: number | null;
  /** The places in the learner's code that led here, innermost first, as `line:column`. */
  callers: string[];
  /** What was stored or written. Absent if a read left its variable untouched. */
  value?: string;
  /** The bit pattern of a `float` or `double`, in hexadecimal. */
  bits?: string;
  /** The addresses of the variables that a read stores into. */
  targets?: number[];
  /** What the program does with a read's result. */
  use?: ResultUse;
  /** Whether it is a function of C's streams, whose state bits do not stop a later call. */
  isStdio?: boolean;
  /** For a read of one character: its code, which `consumed` loses unless it is valid UTF-8. */
  byte?: number;
  /** For `printf` and `scanf`. */
  format?: string;
  /** How many of its targets a `scanf` gave a value. */
  stored?: number;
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

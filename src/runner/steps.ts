/** The steps of a traced run. Rows refer to each other by index, which keeps 100,000 steps small. */

/** Which lines to record. The operations on streams and the incidents are recorded wherever they are. */
export interface StepLimits {
  first: number;
  last: number;
  /** The run is given up after this many lines. */
  most?: number;
}

/** A name in the program's text. */
export interface Declaration {
  name: string;
  type: string;
  kind: 'global' | 'member' | 'capture' | 'parameter' | 'local' | 'static';
  isConst: boolean;
  isReference: boolean;
  file: string;
  /** Where its scope begins. */
  line: number;
  /** For a global that only one source file can name: that file. */
  unit?: string;
  /** For a `static` local: its function, and the last line of its block. */
  owner?: number;
  lastLine?: number;
}

export interface SteppedFunction {
  name: string;
  /** The source file that it was compiled in. */
  unit: string;
  /** Whether it stands for the initialization of a global. */
  isStartup?: boolean;
}

/** What happened to a variable. `changed` is any write but an initialization or a whole assignment. */
export const HOW = { gone: 0, declared: 1, initialized: 2, assigned: 3, changed: 4 } as const;
export type How = (typeof HOW)[keyof typeof HOW];

/** Stands for an absent index. */
export const NONE = -1;
/** What a step is, unless it is a stream operation, which has its index among the operations. */
export const STEP = { line: -1, incident: -2 } as const;

/** Some incidents only inform a diagnosis, and there may be one for each number that is printed. */
export const hasStep = ({ kind }: { kind: string }): boolean =>
  kind !== 'float-printed' && kind !== 'float-excused';

export const NO_VALUE = 'no value yet';
/** Static storage holds zeros until its initializer has run. */
export const NOT_INITIALIZED = 'not initialized yet';
/** For a part of an object. */
export const NO_PART_VALUE = '?';

export interface ValueDetail {
  /** The variable, or part of one, that a reference or view refers to. */
  refersTo?: string;
  /** For a string stream: where in the text its cursor stands. */
  cursor?: number;
}

/** A line step shows the state before its line runs; any other step, the state as it happens. */
export type StepRow = [place: number, call: number, what: number, linesOmittedBefore?: number];
/** `object` is the variable that a member function was called on. */
export type CallRow = [function: number, caller: number, callersPlace: number, object?: string];
/** A global or a `static` belongs to no call. */
export type VariableRow = [declaration: number, call: number];
/** `step` is the first that shows the new value, and `writer` the one whose line wrote it. */
export type ChangeRow = [
  step: number,
  variable: number,
  how: How,
  text: string,
  writer: number,
  detail?: ValueDetail,
];

export interface StepLog {
  places: { file: string; line: number }[];
  functions: SteppedFunction[];
  declarations: Declaration[];
  steps: StepRow[];
  calls: CallRow[];
  variables: VariableRow[];
  changes: ChangeRow[];
  /** How many lines ran, recorded or not. */
  lines: number;
  /** Whether the run was given up before the program ended. */
  isUnfinished: boolean;
}

import { fromBytes } from '../../../../core/bytes.ts';
import type { StateBits } from '../../../stream-events.ts';
import { concatenate } from '../../delivery/archive.ts';
import type { Call } from '../../instrument/plan.ts';
import { FORMAT_AT, scannedItems } from '../library/formats.ts';
import { FILE, FILE_AT_END, wordAt } from '../library/layout.ts';
import type { Arguments, Model, Modeller } from '../library/model.ts';
import type { Hooks, WatchedRun } from '../run.ts';
import { asBytes, LONGEST_VALUE } from './event.ts';
import { GOOD, plainOperation, type Operation, type StreamRecorder } from './recorder.ts';
import { CONTEXT_BYTES } from './streams.ts';

/** Which argument is the `FILE*`. The others use `stdin` or `stdout`. */
// prettier-ignore
const FILE_AT: Record<string, number> = {
  fscanf: 0, fgets: 2, fgetc: 0, getc: 0, fread: 3,
  fprintf: 0, fputs: 1, fputc: 1, putc: 1, fwrite: 3,
  feof: 0, fflush: 0, fclose: 0, fseek: 0, ftell: 0, rewind: 0,
};
const READS = /^(f?scanf|fgets|f?getc|getchar|fread)$/;
const WRITES = /^(f?printf|f?puts|f?putc|putchar|fwrite|print|println)$/;
const EOF = -1;

const asText = (bytes: Uint8Array): string => fromBytes(asBytes(bytes.subarray(0, LONGEST_VALUE)));

/** Records `scanf`, `printf` and their kin, from what they do to a `FILE` and its descriptor. */
export class StdioRecorder {
  private readonly run: WatchedRun;
  private readonly recorder: StreamRecorder;
  private readonly names = new Map<number, string>();
  stdin = 0;
  private stdout = 0;
  private opened = 0;
  private inputDelivered = 0;
  private outputDelivered = 0;
  /** What the current call has moved, with what its buffer held before. */
  private moved: Uint8Array[] | undefined;

  constructor(run: WatchedRun, recorder: StreamRecorder) {
    this.run = run;
    this.recorder = recorder;
  }

  hooks(): Hooks {
    return {
      started: (stdin: number, stdout: number, stderr: number) => {
        [this.stdin, this.stdout] = [stdin, stdout];
        this.names.set(stdin, 'stdin').set(stdout, 'stdout').set(stderr, 'stderr');
      },
    };
  }

  /** How much has been printed to standard output, be it still in the buffer. */
  get printedBytes(): number {
    return this.outputDelivered + this.buffered(this.stdout, false).length;
  }

  onTransfer(descriptor: number, bytes: Uint8Array): void {
    if (descriptor === 1) this.outputDelivered += bytes.length;
    if (descriptor === 0) this.inputDelivered += bytes.length;
    this.moved?.push(bytes.slice());
  }

  readonly modeller: Modeller = (call, { owner, name, symbol }): Model | undefined => {
    const isPrint = !owner && /^print(ln)?$/.test(name) && !symbol.includes('basic_ostream');
    if (symbol !== name && !isPrint) return undefined;
    const at = isPrint && symbol.includes('_IO_FILE') ? 0 : FILE_AT[name];
    const standard = (): number => (READS.test(name) ? this.stdin : this.stdout);
    const fileOf = (args: Arguments): number => (at === undefined ? standard() : (args[at] ?? 0));
    const isTransfer = READS.test(name) || WRITES.test(name);
    if (name === 'fopen') return { after: (_args, file) => void this.names.delete(file) };
    if (name === 'freopen' && call.use === 'ignored')
      return { after: (args, file) => this.reopened(args, file) };
    if (name === 'sscanf') return { after: (args, result) => this.scannedText(args, result) };
    if (!isTransfer && typeof at !== 'number') return undefined;
    return {
      before: (args) => {
        const file = fileOf(args);
        if (name === 'fflush') return this.flushing(file);
        if (file === 0) return this.run.fail({ kind: 'null', via: name });
        if (!isTransfer || !this.recorder.selection.hasRoom) return;
        this.moved = [this.buffered(file, READS.test(name)).slice()];
      },
      after: (args, result) => {
        const file = fileOf(args);
        if (file === 0) return;
        if (READS.test(name)) this.read(call, name, file, args, result);
        else if (WRITES.test(name)) this.written(name, file, args);
        else if (name === 'feof') this.checked('eof', file, { ...GOOD, eof: result !== 0 });
        this.moved = undefined;
      },
    };
  };

  private buffered(file: number, forReading: boolean): Uint8Array {
    const { memory } = this.run;
    const start = wordAt(memory, file + (forReading ? FILE.readNext : FILE.writeStart));
    const end = wordAt(memory, file + (forReading ? FILE.readEnd : FILE.writeNext));
    return memory.slice(start, Math.max(0, end - start));
  }

  private operation(kind: Operation['kind'], op: string, file: number): Operation {
    if (!this.names.has(file)) this.names.set(file, `FILE ${++this.opened}`);
    return { ...plainOperation(kind, op, this.names.get(file) ?? ''), isStdio: true };
  }

  private formatOf(op: string, args: Arguments): string | undefined {
    const at = FORMAT_AT[op];
    return at === undefined ? undefined : this.run.memory.cString(args[at] ?? 0);
  }

  private reopened([path, , file]: Arguments, result: number): void {
    if (file === this.stdin && path !== 0 && result === 0)
      this.run.note({ kind: 'input-closed', path: this.run.memory.cString(path) });
  }

  private flushing(file: number): void {
    if (file !== this.stdin) return;
    this.recorder.offer('state', GOOD, GOOD, () => this.operation('state', 'fflush', file));
  }

  private checked(op: string, file: number, state: StateBits): void {
    const check = (): Operation => ({ ...this.operation('check', op, file), ...state });
    this.recorder.offer('check', state, state, check);
  }

  private read({ use }: Call, op: string, file: number, args: Arguments, result: number): void {
    const { memory, host } = this.run;
    const format = this.formatOf(op, args);
    const wanted = format === undefined ? undefined : scannedItems(format).length;
    const givesNothing = op === 'fgets' || op === 'fread' ? 0 : EOF;
    const state = {
      eof: (wordAt(memory, file + FILE.flags) & FILE_AT_END) !== 0,
      fail: wanted === undefined ? result === givesNothing : wanted > 0 && result < wanted,
      bad: false,
    };
    this.recorder.offer('read', GOOD, state, () => {
      const left = this.buffered(file, true);
      const seen = concatenate(this.moved ?? []);
      const taken = seen.subarray(0, Math.max(0, seen.length - left.length));
      const position = file === this.stdin ? this.inputDelivered - left.length : undefined;
      const start = (position ?? 0) - taken.length;
      const firstTarget = (FORMAT_AT[op] ?? 0) + 1;
      const ahead =
        position === undefined || left.length > 0 ? left : host.stdin.subarray(position);
      return {
        ...this.operation('read', op, file),
        ...state,
        format,
        consumed: asText(taken),
        shortened: taken.length > LONGEST_VALUE || undefined,
        position,
        byte: op.includes('getc') ? result : undefined,
        preceding: asText(
          host.stdin.subarray(Math.max(0, start - CONTEXT_BYTES), Math.max(0, start)),
        ),
        following: asText(ahead.subarray(0, CONTEXT_BYTES)),
        seesEnd: state.eof || host.stdin.length - (position ?? -Infinity) <= CONTEXT_BYTES,
        ...(op === 'fgets' && result !== 0 && { type: 'char[]', value: asText(taken) }),
        ...(wanted !== undefined && {
          stored: Math.max(0, result),
          targets: args.slice(firstTarget, firstTarget + wanted),
        }),
      };
    });
    const isTested = op.includes('getc')
      ? use !== 'ignored' && use !== 'stored'
      : use !== 'ignored';
    if (isTested) this.checked('bool', file, state);
  }

  /** `sscanf` has no stream, and does not tell where it stopped. */
  private scannedText(args: Arguments, result: number): void {
    const format = this.formatOf('sscanf', args) ?? '';
    const targets = args.slice(2, 2 + scannedItems(format).length);
    const state = { ...GOOD, fail: result < targets.length };
    this.recorder.offer('read', GOOD, state, () => ({
      ...plainOperation('read', 'sscanf', 'text'),
      ...state,
      isStdio: true,
      format,
      value: this.run.memory.cString(args[0]).slice(0, LONGEST_VALUE),
      stored: Math.max(0, result),
      targets,
    }));
  }

  private written(op: string, file: number, args: Arguments): void {
    this.recorder.offer('write', GOOD, GOOD, () => {
      const [waiting = [], ...sent] = this.moved ?? [];
      const produced = concatenate([...sent, this.buffered(file, false)]).subarray(waiting.length);
      return {
        ...this.operation('write', op, file),
        format: this.formatOf(op, args),
        produced: asText(produced),
        shortened: produced.length > LONGEST_VALUE || undefined,
      };
    });
  }
}

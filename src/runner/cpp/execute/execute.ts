import { LIMITS } from '../../limits.ts';
import type { Observation } from '../../stream-events.ts';
import type { Ending } from '../../types.ts';
import { STACK_BYTES } from '../compile/commands.ts';
import { abortEnding, checkEnding, limitEnding, terminateEnding, trapEnding } from './endings.ts';
import { instantiate, isCppException, type Image } from './program.ts';
import { Replay, type Recording } from './replay.ts';
import { Directory, GuestMemory, wasiImports } from '../wasi/index.ts';

export interface Job {
  image: Image;
  stdin: Uint8Array;
  /** Whether more input may follow `stdin`. */
  interactive: boolean;
  files: Record<string, string | Uint8Array>;
  recording: Recording;
  observe?: Observation;
}

export interface Outcome {
  ending: Ending | { kind: 'needs-input' };
  files: Record<string, Uint8Array>;
  recording?: Recording;
}

export interface ExecuteHooks {
  /** The bytes are only valid during the call. */
  write(descriptor: 1 | 2, bytes: Uint8Array): void;
  /** Called before the program sleeps. */
  flush(): void;
  /** Further import modules, for instrumented programs. */
  imports?: (memory: GuestMemory) => WebAssembly.Imports;
}

/** Runs a program to its end on this thread. */
export async function execute(job: Job, hooks: ExecuteHooks): Promise<Outcome> {
  const root = new Directory();
  for (const [name, content] of Object.entries(job.files)) root.put(name, content);
  const memory = new GuestMemory();
  const replay = new Replay(job.recording);
  let ending: Outcome['ending'] | undefined;
  let inputUsed = 0;
  let outputBytes = 0;
  let fileBytes = 0;
  let lastErrorText = '';

  function halt(reason: Outcome['ending']): never {
    ending ??= reason;
    return runtime.failbit_halt();
  }

  const wasi = wasiImports(memory, {
    args: ['main'],
    root,
    readInput(length) {
      if (inputUsed === job.stdin.length && job.interactive) halt({ kind: 'needs-input' });
      const bytes = job.stdin.subarray(inputUsed, inputUsed + length);
      inputUsed += bytes.length;
      return bytes;
    },
    writeOutput(descriptor, bytes) {
      const kept = bytes.subarray(0, LIMITS.outputBytes - outputBytes);
      outputBytes += kept.length;
      hooks.write(descriptor, kept);
      if (kept.length < bytes.length) halt(limitEnding('outputBytes'));
      if (descriptor === 2) {
        lastErrorText = (lastErrorText + new TextDecoder().decode(bytes)).slice(-1000);
      }
    },
    onFileGrowth(bytes) {
      fileBytes += bytes;
      if (fileBytes > LIMITS.fileBytes) halt(limitEnding('fileBytes'));
    },
    now: () => replay.now(),
    sleep(milliseconds) {
      hooks.flush();
      replay.sleep(milliseconds);
    },
    fillRandom: (bytes) => replay.fillRandom(bytes),
    exit: (status) => halt({ kind: 'exit', status: status & 0xff }),
  });

  const text = (address: number): string | undefined =>
    address ? memory.cString(address) : undefined;
  const { runtime, run, release } = instantiate(job.image, {
    ...hooks.imports?.(memory),
    wasi_snapshot_preview1: wasi,
    failbit: {
      abort: () => halt(abortEnding(lastErrorText)),
      check_failed: (check: number, file: number, line: number) =>
        halt(checkEnding(check, text(file), line)),
      terminate: (type: number, what: number, escaped: number) =>
        halt(terminateEnding(text(type), text(what), escaped !== 0)),
    },
  });
  memory.attach(runtime.memory);

  try {
    try {
      await run();
    } catch (error) {
      if (!isCppException(error)) throw error;
      runtime.failbit_uncaught();
    }
  } catch (error) {
    ending ??= trapEnding(error, runtime.__stack_pointer.value >>> 0 > STACK_BYTES);
  }
  release?.();

  const changed = [...root.walk()].filter(([, file]) => file.changed);
  return {
    ending: ending ?? { kind: 'exit', status: 0 },
    files: Object.fromEntries(changed.map(([path, file]) => [path, file.bytes.slice()])),
    recording: job.interactive ? job.recording : undefined,
  };
}

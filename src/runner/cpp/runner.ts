import { Queue } from '../../queue.ts';
import { LIMITS, limitMessage, type LimitName } from '../limits.ts';
import type {
  Compilation,
  CompileOptions,
  Executable,
  ExecuteOptions,
  Execution,
  LoadOptions,
  Program,
  Runner,
} from '../types.ts';
import type { BuildOptions } from './compile/build.ts';
import type { Job } from './execute/execute.ts';
import type { CompressedToolchain } from './delivery/expand.ts';
import { Remote, TimeoutError, type Spawn } from './workers/remote.ts';
import { runSession } from './execute/session.ts';
import { startCompiler } from './delivery/start-compiler.ts';
import { toStreamLog } from './watch/streams/collector.ts';

/** What differs between the browser and Node. */
export interface Platform {
  spawn: Spawn;
  pendingBytes(): Promise<number>;
  fetchToolchain(options: LoadOptions): Promise<CompressedToolchain>;
}

export type TimeLimits = Record<'compileMilliseconds' | 'runMilliseconds', number>;

type CppExecutable = Executable & Pick<Job, 'image' | 'observe'>;

function refusal(limit: LimitName, message: string): Compilation {
  return { ok: false, diagnostics: [], log: '', limitHit: { limit, message } };
}

function sourceBytes({ source, sources = {} }: Program): number {
  const encoder = new TextEncoder();
  return [source, ...Object.values(sources)].reduce(
    (n, text) => n + encoder.encode(text).length,
    0,
  );
}

/** Compiles in one worker and executes in another, so that stopping a program spares the compiler. */
export class CppRunner implements Runner {
  readonly language = 'cpp';
  private readonly platform: Platform;
  private readonly limits: TimeLimits;
  private readonly compiler: Remote;
  private readonly executor: Remote;
  private readonly compiles = new Queue();
  private readonly runs = new Queue();

  constructor(platform: Platform, limits: Partial<TimeLimits> = {}) {
    this.platform = platform;
    this.limits = { ...LIMITS, ...limits };
    this.compiler = new Remote(platform.spawn);
    this.executor = new Remote(platform.spawn);
  }

  async pendingBytes(): Promise<number> {
    return this.compiler.isRunning ? 0 : this.platform.pendingBytes();
  }

  load(options: LoadOptions = {}): Promise<void> {
    return this.compiles.run(() => this.startCompiler(options));
  }

  compile(program: Program, options: CompileOptions & BuildOptions = {}): Promise<Compilation> {
    const { signal, ...buildOptions } = options;
    return this.compiles.run(async () => {
      if (sourceBytes(program) > LIMITS.sourceBytes) {
        return refusal('sourceBytes', limitMessage('sourceBytes'));
      }
      await this.startCompiler({ signal });
      if (!options.checkOnly) this.executor.start();
      const timeoutMilliseconds = this.limits.compileMilliseconds;
      try {
        const { image, ...result } = await this.compiler.call(
          'build',
          { program, options: buildOptions },
          { signal, timeoutMilliseconds },
        );
        return image
          ? {
              ...result,
              executable: { language: 'cpp', image, observe: options.observe } as Executable,
            }
          : result;
      } catch (error) {
        if (!(error instanceof TimeoutError)) throw error;
        const limit = 'compileMilliseconds';
        return refusal(limit, limitMessage(limit, timeoutMilliseconds));
      }
    });
  }

  async execute(executable: Executable, options: ExecuteOptions = {}): Promise<Execution> {
    const program = executable as CppExecutable;
    const { traced, ...execution } = await runSession(
      // Runs queue one by one, so a program that waits for a typed line holds nobody up.
      (...call) => this.runs.run(() => this.executor.call(...call)),
      program,
      this.limits.runMilliseconds,
      options,
    );
    if (!program.observe) return execution;
    // No signal: a program that the learner stopped is the one whose trace they want.
    const streamLog = await toStreamLog(traced, (offsets) =>
      this.compiles.run(async () => {
        await this.startCompiler({});
        return this.compiler.call('findLines', { wasm: program.image.wasm, offsets });
      }),
    );
    return { ...execution, streamLog };
  }

  dispose(): void {
    const reason = new Error('The C++ runner was closed.');
    this.compiler.end(reason);
    this.executor.end(reason);
  }

  private async startCompiler(options: LoadOptions): Promise<void> {
    if (this.compiler.isRunning) return;
    const toolchain = await this.platform.fetchToolchain(options);
    await startCompiler(this.compiler, this.platform.spawn, toolchain, options.signal);
  }
}

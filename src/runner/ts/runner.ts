import { Queue } from '../../queue.ts';
import { unlessAborted, withDeadline } from '../abort.ts';
import { LIMITS, limitMessage } from '../limits.ts';
import type { Compilation, Diagnostic, Executable, Program, Runner } from '../types.ts';
import { execute } from './execute.ts';
import type { CompileReply, ModuleExports, StartSupervisor } from './protocol.ts';
import { Sandbox, type SandboxedWorker } from './sandbox.ts';
import { compilerScript, guestScript } from './scripts.ts';
import { byteLength } from './utf8.ts';

export interface TsRunnerOptions {
  /** Other time limits than the usual ones. */
  limits?: { compileMilliseconds?: number; runMilliseconds?: number };
}

interface TsExecutable extends Executable {
  code: string;
  sourceLines: number;
}

interface Spare {
  worker: SandboxedWorker;
  ready: Promise<{ modules: ModuleExports }>;
}

function refusal(limit: 'sourceBytes' | 'compileMilliseconds', value?: number): Compilation {
  const message = limitMessage(limit, value);
  return { ok: false, diagnostics: [], log: '', limitHit: { limit, message } };
}

function logOf(diagnostics: Diagnostic[], { source, epilogue = '' }: Program): string {
  return diagnostics
    .map(({ file, line, column, message }) => {
      const place = [file, line, column].filter((part) => part !== undefined).join(':');
      const text = (file === 'tests' ? epilogue : source).split('\n')[(line ?? 0) - 1];
      return `${place}: error: ${message}\n${text ? `${line} | ${text.slice(0, 200)}\n` : ''}`;
    })
    .join('');
}

/** The TypeScript runner, the same in every host but for the supervisor of its workers. */
export function createSandboxedRunner(
  startSupervisor: StartSupervisor,
  { limits: chosen }: TsRunnerOptions,
): Runner {
  const limits = { ...LIMITS, ...chosen };
  const sandbox = new Sandbox(startSupervisor);
  let compiler: SandboxedWorker | undefined;
  let spare: Spare | undefined;
  let modules: ModuleExports | undefined;
  const compilations = new Queue();
  let disposed = false;

  function readyCompiler(): SandboxedWorker {
    if (!compiler || compiler.failure) compiler = sandbox.start(compilerScript);
    return compiler;
  }

  /** A worker serves one execution, so the next one is started ahead of need. */
  function readySpare(): Spare {
    if (!spare || spare.worker.failure) {
      const worker = sandbox.start(guestScript);
      spare = { worker, ready: worker.next() };
      // Whoever takes the spare hears of its failure.
      spare.ready.catch(() => undefined);
    }
    return spare;
  }

  async function takeWorker(): Promise<SandboxedWorker> {
    const { worker, ready } = readySpare();
    spare = undefined;
    await ready;
    return worker;
  }

  async function load(signal?: AbortSignal): Promise<ModuleExports> {
    disposed = false;
    readyCompiler();
    modules ??= (await unlessAborted(readySpare().ready, signal)).modules;
    return modules;
  }

  async function compile(program: Program, signal?: AbortSignal): Promise<Compilation> {
    signal?.throwIfAborted();
    if (byteLength(program.source) > LIMITS.sourceBytes) return refusal('sourceBytes');
    const request = { program, modules: await load(signal) };
    const worker = readyCompiler();
    worker.post(request);
    const reply = await withDeadline(limits.compileMilliseconds, signal, (deadline) =>
      worker.next<CompileReply>(deadline),
    ).catch((error: unknown) => {
      worker.end();
      throw error;
    });
    if (reply === 'timeout') {
      worker.end();
      return refusal('compileMilliseconds', limits.compileMilliseconds);
    }
    const { code, diagnostics } = reply;
    if (code === undefined) return { ok: false, diagnostics, log: logOf(diagnostics, program) };
    const sourceLines = program.source.split('\n').length;
    const executable: TsExecutable = { language: 'ts', code, sourceLines };
    return { ok: true, executable, diagnostics, log: '' };
  }

  return {
    language: 'ts',
    pendingBytes: () => Promise.resolve(0),
    async load(options) {
      await load(options?.signal);
    },
    async compile(program, { checkOnly, signal } = {}) {
      const turn = compilations.run(() => compile(program, signal));
      const compilation = await unlessAborted(turn, signal);
      return checkOnly ? { ...compilation, executable: undefined } : compilation;
    },
    async execute(executable, options = {}) {
      const program = executable as TsExecutable;
      const execution = await execute(program, options, takeWorker, limits.runMilliseconds);
      if (!disposed) readySpare();
      return execution;
    },
    dispose() {
      disposed = true;
      sandbox.close();
    },
  };
}

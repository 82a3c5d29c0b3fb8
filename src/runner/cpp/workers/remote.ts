import type { Calls, OutputMessage, Reply, Request } from './messages.ts';
import type { Sighting } from '../watch/run.ts';

export interface WorkerHandle {
  post(request: Request, transfer: ArrayBuffer[]): void;
  /** An idle worker must not keep a Node process alive. */
  setBusy?(busy: boolean): void;
  terminate(): void;
}

export type Role = 'expander' | 'compiler' | 'executor';
export type Spawn = (onReply: (reply: Reply) => void, role: Role) => WorkerHandle;

interface CallOptions {
  signal?: AbortSignal;
  timeoutMilliseconds?: number;
  transfer?: ArrayBuffer[];
  onOutput?: (message: OutputMessage) => void;
  onSighting?: (sighting: Sighting) => void;
}

export class TimeoutError extends Error {}
export class WorkerFailure extends Error {}

/** A worker that starts on demand and serves one call at a time. Any failed call ends it. */
export class Remote {
  private readonly spawn: Spawn;
  private readonly role: Role;
  private worker: WorkerHandle | undefined;
  private pending: { receive(reply: Reply): void; fail(reason: unknown): void } | undefined;

  constructor(spawn: Spawn, role: Role) {
    this.spawn = spawn;
    this.role = role;
  }

  get isRunning(): boolean {
    return this.worker !== undefined;
  }

  start(): WorkerHandle {
    if (this.worker) return this.worker;
    const worker = this.spawn((reply) => {
      if (worker !== this.worker) return;
      if (reply.kind === 'failure') this.end(new WorkerFailure(reply.message));
      else this.pending?.receive(reply);
    }, this.role);
    worker.setBusy?.(false);
    return (this.worker = worker);
  }

  call<Name extends keyof Calls>(
    name: Name,
    body: Calls[Name]['request'],
    { signal, timeoutMilliseconds, transfer = [], onOutput, onSighting }: CallOptions = {},
  ): Promise<Calls[Name]['result']> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const worker = this.start();
      worker.post({ name, body } as Request, transfer);
      worker.setBusy?.(true);
      const abort = (): void => this.end(signal?.reason);
      signal?.addEventListener('abort', abort);
      const timer =
        timeoutMilliseconds && setTimeout(() => this.end(new TimeoutError()), timeoutMilliseconds);
      const settle = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
        worker.setBusy?.(false);
        this.pending = undefined;
      };
      this.pending = {
        receive(reply) {
          if (reply.kind === 'output') onOutput?.(reply);
          if (reply.kind === 'sighting') onSighting?.(reply.sighting);
          if (reply.kind !== 'result') return;
          settle();
          resolve(reply.value as Calls[Name]['result']);
        },
        fail(reason) {
          settle();
          reject(reason);
        },
      };
    });
  }

  end(reason: unknown): void {
    this.pending?.fail(reason);
    this.worker?.terminate();
    this.worker = undefined;
  }
}

import { unlessAborted, withDeadline } from '../abort.ts';
import { LIMITS, limitMessage, type LimitName } from '../limits.ts';
import type { Ending, ExecuteOptions, Execution } from '../types.ts';
import { ExecutionBuilder } from './execution-builder.ts';
import type { GuestMessage, RunRequest } from './protocol.ts';
import { WorkerError, type SandboxedWorker } from './sandbox.ts';
import { asText, byteLength } from './utf8.ts';

const overLimit = (limit: LimitName, value?: number): Ending => ({
  kind: 'limit',
  limit,
  message: limitMessage(limit, value),
});

async function follow(
  worker: SandboxedWorker,
  builder: ExecutionBuilder,
  signal: AbortSignal,
): Promise<Ending | 'wants-input'> {
  for (;;) {
    const message = await worker.next<GuestMessage>(signal);
    if (message.type === 'end') return message.ending;
    if (message.type === 'wants-input') return message.type;
    const fits =
      message.type === 'output'
        ? builder.addOutput(message.stream === 'stderr' ? 'stderr' : 'stdout', message.text)
        : message.type === 'file' && builder.addFile(message.name, message.text);
    if (!fits) return overLimit(message.type === 'file' ? 'fileBytes' : 'outputBytes');
  }
}

/**
 * Runs a program to its end. A worker cannot wait for a typed line without special HTTP headers,
 * so a program that wants one is run again from the start with the longer input.
 */
export async function execute(
  program: Pick<RunRequest, 'code' | 'sourceLines'>,
  { stdin = '', files = {}, requestInput, onOutput, signal }: ExecuteOptions,
  takeWorker: () => Promise<SandboxedWorker>,
  runMilliseconds: number,
): Promise<Execution> {
  const builder = new ExecutionBuilder(onOutput);
  const request: RunRequest = {
    code: program.code,
    sourceLines: program.sourceLines,
    stdin: asText(stdin),
    inputOpen: requestInput !== undefined,
    files: Object.fromEntries(Object.entries(files).map(([name, data]) => [name, asText(data)])),
    seed: Math.floor(Math.random() * 2 ** 32),
  };

  async function attempt(): Promise<Ending | 'wants-input'> {
    if (byteLength(request.stdin + Object.values(request.files).join('')) > LIMITS.inputBytes) {
      return overLimit('inputBytes');
    }
    const worker = await takeWorker();
    try {
      builder.beginReplay();
      worker.post(request);
      const result = await withDeadline(runMilliseconds, signal, (deadline) =>
        follow(worker, builder, deadline),
      );
      return result === 'timeout' ? overLimit('runMilliseconds', runMilliseconds) : result;
    } catch (error) {
      if (error instanceof WorkerError && error.outOfMemory) return overLimit('memoryBytes');
      if (signal?.aborted) throw error;
      return { kind: 'crash', message: (error as Error).message };
    } finally {
      worker.end();
    }
  }

  try {
    for (;;) {
      const result = await attempt();
      if (result !== 'wants-input') return builder.finish(result);
      const line = requestInput ? await unlessAborted(requestInput(), signal) : null;
      if (line === null) request.inputOpen = false;
      else {
        request.stdin += line;
        onOutput?.({ stream: 'stdin', text: line });
      }
    }
  } catch (error) {
    if (signal?.aborted) return builder.finish({ kind: 'stopped' });
    throw error;
  }
}

import { unlessAborted } from '../../abort.ts';
import { LIMITS } from '../../limits.ts';
import type { Ending, ExecuteOptions, Execution } from '../../types.ts';
import { concatenate } from '../delivery/archive.ts';
import { limitEnding } from './endings.ts';
import type { Job } from './execute.ts';
import { TimeoutError, type Remote } from '../workers/remote.ts';
import { newRecording } from './replay.ts';
import type { TraceMessage } from '../watch/streams/recorder.ts';
import { Transcript } from './transcript.ts';

const toBytes = (content: string | Uint8Array): Uint8Array =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

/** One execution as the learner sees it: as many runs as it takes to supply typed input. */
export async function runSession(
  run: Remote['call'],
  { image, observe }: Pick<Job, 'image' | 'observe'>,
  runMilliseconds: number,
  { stdin = '', files = {}, requestInput, onOutput, signal }: ExecuteOptions,
): Promise<Execution & { traced: TraceMessage[] }> {
  const transcript = new Transcript(onOutput);
  const job: Job = {
    image,
    observe,
    stdin: toBytes(stdin),
    interactive: requestInput !== undefined,
    files,
    recording: newRecording(),
  };
  const fileBytes = Object.values(files).reduce((sum, file) => sum + toBytes(file).length, 0);
  let traced: TraceMessage[] = [];
  let written: Execution['files'] = {};

  async function runToEnd(): Promise<Ending> {
    for (;;) {
      if (job.stdin.length + fileBytes > LIMITS.inputBytes) return limitEnding('inputBytes');
      transcript.rewind();
      traced = [];
      const outcome = await run('execute', job, {
        signal,
        timeoutMilliseconds: runMilliseconds,
        onOutput: (message) => transcript.receive(message),
        onTrace: (message) => traced.push(message),
      });
      written = outcome.files;
      if (outcome.ending.kind !== 'needs-input') return outcome.ending;

      transcript.deliver();
      const line = requestInput ? await unlessAborted(requestInput(), signal) : null;
      job.recording = outcome.recording ?? job.recording;
      job.interactive = line !== null;
      job.stdin = concatenate([job.stdin, toBytes(line ?? '')]);
      transcript.append('stdin', line ?? '');
    }
  }

  const ending = await runToEnd().catch((error): Ending => {
    if (signal?.aborted) return { kind: 'stopped' };
    if (error instanceof TimeoutError) return limitEnding('runMilliseconds', runMilliseconds);
    throw error;
  });
  transcript.close();
  return {
    ending,
    stdout: transcript.stdout.text,
    stdoutBytes: transcript.stdoutBytes,
    stderr: transcript.stderr.text,
    files: written,
    traced,
  };
}

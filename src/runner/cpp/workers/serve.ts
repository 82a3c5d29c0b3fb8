import { build } from '../compile/build.ts';
import { execute, type Job, type Outcome } from '../execute/execute.ts';
import { expand, type Bytes, type Decompress } from '../delivery/expand.ts';
import type { Reply, Request } from './messages.ts';
import { OutputSender } from '../execute/output-sender.ts';
import { loadToolchain, type Toolchain } from '../compile/toolchain.ts';
import { findLines } from '../watch/streams/lines.ts';
import { traceImports } from '../watch/streams/recorder.ts';

/** The prelinked runtime always has its wrappers. This answer turns them off. */
const UNWATCHED = { failbit_trace: { record: () => false, forget: () => undefined } };

function run(job: Job, post: (reply: Reply) => void): Promise<Outcome> {
  const output = new OutputSender(post);
  const { observe, stdin } = job;
  return execute(job, {
    write: (descriptor, bytes) => output.write(descriptor, bytes),
    flush: () => output.flush(),
    imports: (memory) => (observe ? traceImports(observe, stdin, memory, post) : UNWATCHED),
  }).finally(() => output.flush());
}

/** The inside of a worker, in the browser and in Node. Returns its message handler. */
export function serve(
  post: (reply: Reply, transfer?: ArrayBuffer[]) => void,
  decompress: Decompress,
): (request: Request) => void {
  let toolchain: Toolchain | undefined;

  async function answer({ name, body }: Request): Promise<unknown> {
    if (name === 'expand') return expand(body, decompress);
    if (name === 'load') {
      toolchain = await loadToolchain(body);
      return null;
    }
    if (name === 'execute') return run(body, post);
    if (!toolchain) throw new Error('The compiler is not loaded.');
    if (name === 'findLines') return findLines(toolchain.llvm, body);
    return build(toolchain, body.program, body.options);
  }

  return (request) => {
    answer(request).then(
      (value) =>
        post({ kind: 'result', value }, request.name === 'expand' ? [(value as Bytes).buffer] : []),
      (error) => post({ kind: 'failure', message: String(error?.message ?? error) }),
    );
  };
}

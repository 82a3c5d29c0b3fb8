import { build } from '../compile/build.ts';
import { complete } from '../compile/complete.ts';
import { execute, type RunRequest, type RunResult } from '../execute/execute.ts';
import { expand, release, type Bytes, type Decompress } from '../delivery/expand.ts';
import { Intake } from '../delivery/intake.ts';
import type { OpenShelf } from '../delivery/shelf.ts';
import type { Reply, Request } from './messages.ts';
import { OutputSender } from '../execute/output-sender.ts';
import { loadToolchain, type Toolchain } from '../compile/toolchain.ts';

function run(request: RunRequest, post: (reply: Reply) => void): Promise<RunResult> {
  const output = new OutputSender(post);
  return execute(request, {
    write: (descriptor, bytes) => output.write(descriptor, bytes),
    flush: () => output.flush(),
    sight: (sighting) => post({ kind: 'sighting', sighting }),
  }).finally(() => output.flush());
}

/** The inside of a worker, in the browser and in Node. Returns its message handler. */
export function serve(
  post: (reply: Reply, transfer?: ArrayBuffer[]) => void,
  decompress: Decompress,
  openShelf: OpenShelf,
): (request: Request) => void {
  const intake = new Intake(openShelf);
  let toolchain: Toolchain | undefined;

  async function answer({ name, body }: Request): Promise<unknown> {
    if (name === 'expand') {
      const { group, shelf } = body;
      const bytes = await expand(body, decompress);
      if (!shelf) return bytes;
      return openShelf(shelf)
        .write(shelf.names[group], bytes)
        .then(
          () => release(bytes),
          () => bytes,
        );
    }
    if (name === 'load') {
      const taken = await intake.take(body);
      if (Array.isArray(taken)) return taken;
      toolchain = await loadToolchain(taken);
      return [];
    }
    if (name === 'execute') return run(body, post);
    if (!toolchain) throw new Error('The compiler is not loaded.');
    if (name === 'complete') return complete(toolchain, body.program, body.offset);
    return build(toolchain, body.program, body.options);
  }

  return (request) => {
    answer(request).then(
      (value) =>
        post(
          { kind: 'result', value },
          request.name === 'expand' && value ? [(value as Bytes).buffer] : [],
        ),
      (error) => post({ kind: 'failure', message: String(error?.message ?? error) }),
    );
  };
}

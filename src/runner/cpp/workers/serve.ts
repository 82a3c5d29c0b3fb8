import { build } from '../compile/build.ts';
import { complete } from '../compile/complete.ts';
import { execute, type RunRequest, type RunResult } from '../execute/execute.ts';
import { expand, type Bytes, type Decompress, type ExpandedToolchain } from '../delivery/expand.ts';
import { GROUPS } from '../delivery/manifest.ts';
import { readShelf, type OpenShelf } from '../delivery/shelf.ts';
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
  let shelved: Partial<ExpandedToolchain> = {};
  let toolchain: Toolchain | undefined;

  async function answer({ name, body }: Request): Promise<unknown> {
    if (name === 'unshelve') {
      if (body.shelf) shelved = await readShelf(openShelf(body.shelf), body.shelf.names);
      return GROUPS.filter((group) => !shelved[group]);
    }
    if (name === 'expand') {
      const { group, shelf } = body;
      const bytes = await expand(body, decompress);
      if (shelf)
        await openShelf(shelf)
          .write(shelf.names[group], bytes)
          .catch(() => undefined);
      return bytes;
    }
    if (name === 'load') {
      toolchain = await loadToolchain({ ...shelved, ...body } as ExpandedToolchain);
      return null;
    }
    if (name === 'execute') return run(body, post);
    if (!toolchain) throw new Error('The compiler is not loaded.');
    if (name === 'complete') return complete(toolchain, body.program, body.offset);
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

import { execute } from '../execute/execute.ts';
import { OutputSender } from '../execute/output-sender.ts';
import type { Handlers } from './serve.ts';

export const executing: Handlers = {
  execute(request, post) {
    const output = new OutputSender(post);
    return execute(request, {
      write: (descriptor, bytes) => output.write(descriptor, bytes),
      flush: () => output.flush(),
      sight: (sighting) => post({ kind: 'sighting', sighting }),
    }).finally(() => output.flush());
  },
};

import { expand, release, type Decompress } from '../delivery/expand.ts';
import type { OpenShelf } from '../delivery/shelf.ts';
import type { Handlers } from './serve.ts';

export const expanding = (decompress: Decompress, openShelf: OpenShelf): Handlers => ({
  async expand({ group, parts, shelf }) {
    const bytes = await expand({ group, parts }, decompress);
    if (!shelf) return bytes;
    try {
      await openShelf(shelf).write(shelf.names[group], bytes);
    } catch {
      return bytes;
    }
    release(bytes);
    return undefined;
  },
});

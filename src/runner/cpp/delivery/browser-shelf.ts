import type { Bytes } from './expand.ts';
import type { OpenShelf } from './shelf.ts';

/** The learner's work shares the quota, and must not be crowded out for the sake of speed. */
const ROOM_NEEDED_BYTES = 250e6;
const PIECE_BYTES = 1024 * 1024;

/** A Response would copy the whole buffer, and raise the tab's peak by as much. */
function inPieces(bytes: Bytes): ReadableStream<Bytes> {
  let at = 0;
  return new ReadableStream({
    pull(stream) {
      if (at < bytes.length) stream.enqueue(bytes.subarray(at, (at += PIECE_BYTES)));
      else stream.close();
    },
  });
}

/** No host has this folder: its files are only ever in Cache Storage. */
export const shelfFolder = (site: string | URL): string => new URL('expanded/', site).href;

/** In Cache Storage. It holds one release's files; another's are expanded again from their parts. */
export const openBrowserShelf: OpenShelf = ({ folder, names, isServed }) => {
  const cacheName = `failbit-expanded:${new URL(folder).pathname}`;
  return {
    async read(name) {
      const response = await caches.match(folder + name, { cacheName });
      // Chromium reads a Response in pieces and then copies them, but a Blob straight into place.
      return response && new Uint8Array(await (await response.blob()).arrayBuffer());
    },
    // Chromium keeps compiled code only for a response that came through `fetch`.
    async compile(name) {
      const isShelved = isServed && (await caches.match(folder + name, { cacheName }));
      return isShelved ? WebAssembly.compileStreaming(fetch(folder + name)) : undefined;
    },
    async write(name, bytes) {
      const cache = await caches.open(cacheName);
      const current = Object.values(names).map((each) => folder + each);
      for (const { url } of await cache.keys()) {
        if (!current.includes(url)) await cache.delete(url);
      }
      // eslint-disable-next-line baseline/use-baseline -- guarded, as Safari has none before 17
      const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
      if (quota - usage < ROOM_NEEDED_BYTES) throw new Error('There is too little room.');
      const type = name === names.llvm ? 'application/wasm' : 'application/octet-stream';
      const headers = { 'Content-Type': type };
      await cache.put(folder + name, new Response(inPieces(bytes), { headers }));
    },
  };
};

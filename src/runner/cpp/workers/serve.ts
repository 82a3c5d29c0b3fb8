import type { Calls, Reply, Request } from './messages.ts';

export type Post = (reply: Reply, transfer?: ArrayBuffer[]) => void;

/** The calls that one worker answers. */
export type Handlers = {
  [Name in keyof Calls]?: (
    body: Calls[Name]['request'],
    post: Post,
  ) => Promise<Calls[Name]['result']>;
};

/** The inside of a worker, in the browser and in Node. Returns its message handler. */
export function serve(post: Post, handlers: Handlers): (request: Request) => void {
  async function answer({ name, body }: Request): Promise<unknown> {
    const handler = handlers[name];
    if (!handler) throw new Error(`This worker cannot ${name}.`);
    return handler(body as never, post);
  }

  return (request) => {
    answer(request).then(
      (value) =>
        post(
          { kind: 'result', value },
          value instanceof Uint8Array ? [value.buffer as ArrayBuffer] : [],
        ),
      (error) => post({ kind: 'failure', message: String(error?.message ?? error) }),
    );
  };
}

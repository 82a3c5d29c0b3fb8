import { encourageCollection } from '../../../garbage.ts';
import { serve, type Handlers } from '../serve.ts';

export function listen(handlers: Handlers): void {
  const handle = serve((reply, transfer) => self.postMessage(reply, { transfer }), handlers);
  self.onmessage = (event) => {
    handle(event.data);
    setTimeout(encourageCollection);
  };
}

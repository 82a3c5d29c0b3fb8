import { Queue } from '../queue.ts';
import { applyChanges, createDatabase, type Change } from './database.ts';
import type { Item, Progress, Unreadable } from './item.ts';

export type StorageProblem = 'full' | 'blocked';

export interface ProgressEvent {
  /** The items that changed. Empty when only the storage problem came or went. */
  keys: string[];
  /** The change was made in another tab. */
  remote: boolean;
}

export interface Storage {
  getItem(key: string): Promise<Item | undefined>;
  getProgress(): Promise<Progress>;
  change(changes: [string, Change][], unreadable?: Unreadable[]): Promise<void>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: ProgressEvent) => void): () => void;
  storageProblem(): StorageProblem | undefined;
}

/**
 * The database, made safe to depend on. A change that it refuses waits in memory, shows in every
 * read, and is tried again after the next write that succeeds.
 */
export function createStorage(): Storage {
  const database = createDatabase();
  const listeners = new Set<(event: ProgressEvent) => void>();
  const unsaved = new Map<string, Change[]>();
  let unsavedUnreadable: Unreadable[] = [];
  let problem: StorageProblem | undefined;
  let channel: BroadcastChannel | undefined;
  const queue = new Queue();

  function notify(keys: string[], remote = false): void {
    // Each in a task of its own, so that one listener's error reaches no other and no writer.
    for (const listener of listeners) queueMicrotask(() => listener({ keys, remote }));
  }

  function setProblem(next: StorageProblem | undefined): void {
    if (next === problem) return;
    problem = next;
    notify([]);
  }

  function report(error: unknown): undefined {
    setProblem((error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked');
  }

  function otherTabs(): BroadcastChannel | undefined {
    try {
      if (!channel) {
        channel = new BroadcastChannel('failbit-progress');
        channel.onmessage = ({ data }) => notify(Array.isArray(data) ? data : [], true);
        // In Node, where pages are rendered, an open channel would keep the process alive.
        (channel as { unref?: () => void }).unref?.();
      }
    } catch {
      // Browsers that block storage may block the channel too.
    }
    return channel;
  }

  async function save(keys: string[], unreadable: Unreadable[]): Promise<void> {
    await database.write(
      keys.map((key) => [key, unsaved.get(key) ?? []]),
      unreadable,
    );
    for (const key of keys) unsaved.delete(key);
    otherTabs()?.postMessage(keys);
  }

  return {
    getItem: (key) =>
      queue.run(async () =>
        applyChanges(key, await database.read(key).catch(report), unsaved.get(key) ?? []),
      ),

    getProgress: () =>
      queue.run(async () => {
        const stored = await database.readAll().catch(report);
        const items = new Map<string, Item | undefined>(
          stored?.items.map((item) => [item.key, item]),
        );
        for (const [key, list] of unsaved) items.set(key, applyChanges(key, items.get(key), list));
        return {
          items: [...items.values()].filter((item) => item !== undefined),
          unreadable: [...(stored?.unreadable ?? []), ...unsavedUnreadable],
        };
      }),

    change: (changes, unreadable = []) =>
      queue.run(async () => {
        for (const [key, next] of changes) unsaved.set(key, [...(unsaved.get(key) ?? []), next]);
        unsavedUnreadable = unsavedUnreadable.concat(unreadable);
        const keys = [...new Set(changes.map(([key]) => key))];
        try {
          await save(keys, []);
          if (unsaved.size > 0 || unsavedUnreadable.length > 0) {
            await save([...unsaved.keys()], unsavedUnreadable);
            unsavedUnreadable = [];
          }
          setProblem(undefined);
        } catch (error) {
          report(error);
        }
        notify(keys);
      }),

    subscribe(listener) {
      otherTabs();
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },

    storageProblem: () => problem,
  };
}

/** Runs tasks one after another. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  run<T>(task: () => Promise<T>): Promise<T> {
    const result = this.last.then(task);
    this.last = result.catch(() => undefined);
    return result;
  }

  /** For a task that must not make others wait: it is skipped if any has queued up behind it. */
  runIfLast<T>(task: () => Promise<T>): Promise<T | undefined> {
    const result = this.run(async () => (this.last === own ? task() : undefined));
    const own: Promise<unknown> = this.last;
    return result;
  }
}

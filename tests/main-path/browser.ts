import { setTimeout as sleep } from 'node:timers/promises';

/** Generous, since a busy machine may take minutes to start the compiler. A pass never waits for it. */
export const PATIENCE = 120_000;

/** The little that the steps need of a browser. */
export interface Browser {
  version: string;
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Gives the value of an expression in the page, once it has settled. */
  evaluate(expression: string): Promise<unknown>;
  close(): Promise<void>;
}

export interface Engine {
  name: string;
  /** Says what to install, if anything is missing. */
  missing?: string;
  launch(): Promise<Browser>;
}

/** Repeats `attempt` until it stops throwing, and past the time limit throws what it last threw. */
export async function eventually<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (const deadline = Date.now() + PATIENCE; ; await sleep(250)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

import { ensureToolchain } from './index.ts';

/** Vitest's global setup: tests that compile C++ need the toolchain. */
export async function setup(): Promise<void> {
  await ensureToolchain();
}

import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const ENGINE_TESTS = [
  'src/{core,text,runner,diagnosis,grader}/**/*.test.ts',
  'toolchain/**/*.test.ts',
  'scripts/{cache,differential,conformance}/*.test.ts',
];
/** Slow ones that read exercises or examples, but no lesson. */
const COMMAND_TESTS = ['src/cli/**/*.test.ts', 'src/**/course.test.ts', 'scripts/slips/*.test.ts'];
const ALL_TESTS = ['{src,components,scripts,toolchain}/**/*.test.{ts,tsx}'];

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'engine', include: ENGINE_TESTS, exclude: COMMAND_TESTS } },
      { extends: true, test: { name: 'command', include: COMMAND_TESTS } },
      {
        extends: true,
        test: { name: 'site', include: ALL_TESTS, exclude: [...ENGINE_TESTS, ...COMMAND_TESTS] },
      },
    ],
    // Each may hold a compiler in memory. The default would leave one of two cores idle.
    maxWorkers: Math.min(availableParallelism(), 4),
    // Keeps the command's cache out of the user's home.
    env: { FAILBIT_CACHE: resolve(import.meta.dirname, '.cache/expanded') },
    globalSetup: 'toolchain/test-setup.ts',
    setupFiles: 'scripts/strict-matchers.ts',
    // Many tests run a real compiler; speed is measured by the benchmark, not here.
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});

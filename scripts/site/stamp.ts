import { createHash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { projectRoot } from './astro.ts';

export interface Step {
  name: string;
  /** Globs, from the project's root, of every file that the step reads. */
  inputs: string[];
  /** Anything else that changes the result. */
  settings?: string;
  /** A glob of what the step writes; the step runs again if that is missing or was changed. */
  output?: string;
  /** Whether unit tests count among the inputs. */
  withTests?: boolean;
}

export const sourceFiles: string[] = [
  '{src,scripts,toolchain}/**',
  'package*.json',
  'tsconfig*.json',
];

const stamps = join(projectRoot, 'node_modules', '.failbit');

function hashFiles(patterns: string[], withTests = false): string {
  const hash = createHash('sha256');
  const files = globSync(patterns, { cwd: projectRoot, withFileTypes: true })
    .filter((entry) => entry.isFile() && (withTests || !/\.test\.tsx?$/.test(entry.name)))
    .map((entry) => join(entry.parentPath, entry.name));
  for (const file of files.sort()) {
    hash.update(`${relative(projectRoot, file)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** Runs a build step unless it last succeeded with the same inputs. */
export async function runIfStale(step: Step, run: () => Promise<void> | void): Promise<void> {
  const file = join(stamps, step.name);
  const inputs = hashFiles(step.inputs, step.withTests);
  const stamp = (): string =>
    [inputs, step.settings, step.output && hashFiles([step.output])].join('\n');
  if (existsSync(file) && readFileSync(file, 'utf8') === stamp()) {
    console.log(`The ${step.name} is up to date.`);
    return;
  }
  rmSync(file, { force: true });
  await run();
  mkdirSync(stamps, { recursive: true });
  writeFileSync(file, stamp());
}

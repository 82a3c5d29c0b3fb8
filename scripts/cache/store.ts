/** The project's one cache: a result lies in .cache/ under a hash of all that it was made from. */
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { PROJECT_ROOT } from '../root.ts';
import { fingerprint } from './hash.ts';
import { codeOf, readFolder } from './inputs.ts';

export function writeAtomically(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${randomUUID()}.tmp`;
  writeFileSync(temporary, content);
  renameSync(temporary, path);
}

const pathOf = (name: string, inputs: unknown): string =>
  resolve(PROJECT_ROOT, '.cache', `${name}-${fingerprint(inputs).slice(0, 20)}`);

export const isCached = (name: string, inputs: unknown): boolean =>
  existsSync(pathOf(name, inputs));

export const store = (name: string, inputs: unknown, result?: unknown): void =>
  writeAtomically(pathOf(name, inputs), serialize(result));

/** Calls `make` at once, unless its result for these inputs is on disk. */
export async function cached<Result>(
  name: string,
  inputs: unknown,
  make: () => Result | Promise<Result>,
  isWorthKeeping: (result: Result) => boolean = () => true,
): Promise<Result> {
  const path = pathOf(name, inputs);
  if (existsSync(path)) return deserialize(readFileSync(path));
  const result = await make();
  if (isWorthKeeping(result)) writeAtomically(path, serialize(result));
  return result;
}

/**
 * Calls a function that `file` exports, unless the same code has had the same arguments before.
 * The function must read no file: what it needs goes in its arguments.
 */
export async function cachedCall<Arguments extends unknown[], Result>(
  name: string,
  file: string,
  call: (...args: Arguments) => Result | Promise<Result>,
  ...args: Arguments
): Promise<Result> {
  return cached(name, [await codeOf(file, call), args], () => call(...args));
}

export interface Step {
  name: string;
  inputs: unknown;
  /** The folder that the step writes. It runs again if anything there is missing or was changed. */
  output?: string;
}

/** Runs a build or a test suite, unless it has succeeded with the same inputs. */
export async function runIfStale(
  { name, inputs, output }: Step,
  run: () => Promise<void> | void,
): Promise<void> {
  const state = (): unknown => [name, inputs, output && readFolder(output)];
  if (isCached('steps/done', state())) return console.log(`The ${name} is up to date.`);
  await run();
  store('steps/done', state());
}

import type { Completion, Program } from '../../types.ts';
import type { Build, BuildOptions } from '../compile/build.ts';
import type { RunRequest, RunResult } from '../execute/execute.ts';
import type { Bytes, CompressedPart } from '../delivery/expand.ts';
import type { Supply } from '../delivery/intake.ts';
import type { Group } from '../delivery/manifest.ts';
import type { ShelfAddress } from '../delivery/shelf.ts';
import type { Sighting } from '../watch/run.ts';

/** What a worker can be asked, and what it answers. */
export interface Calls {
  /** Gives the file only if it could not go on the shelf. */
  expand: {
    request: { group: Group; parts: CompressedPart[]; shelf?: ShelfAddress };
    result: Bytes | undefined;
  };
  /** Names the groups that are still missing. With none, the compiler is ready. */
  load: { request: Supply; result: Group[] };
  build: { request: { program: Program; options: BuildOptions }; result: Build };
  complete: { request: { program: Program; offset: number }; result: Completion[] };
  execute: { request: RunRequest; result: RunResult };
}

export type Request = {
  [Name in keyof Calls]: { name: Name; body: Calls[Name]['request'] };
}[keyof Calls];

export interface OutputMessage {
  kind: 'output';
  descriptor: 1 | 2;
  bytes: Uint8Array;
}

export type Reply =
  | OutputMessage
  | { kind: 'sighting'; sighting: Sighting }
  | { kind: 'result'; value: unknown }
  | { kind: 'failure'; message: string };

import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { CONTENT_ROOT } from './files.ts';

export const TRACE_FILE = 'trace.json';

export interface RecordedTrace {
  json: string;
  /** Changes with the content, so that a page never gets the trace of another version of its example. */
  name: string;
}

export const tracePath = (id: string): string =>
  path.join(CONTENT_ROOT, 'examples', id, TRACE_FILE);

/** Absent for TypeScript, and for an example that does not compile. */
export function loadRecordedTrace(id: string): RecordedTrace | undefined {
  if (!existsSync(tracePath(id))) return undefined;
  const json = readFileSync(tracePath(id), 'utf8');
  return { json, name: `${id}.${createHash('sha256').update(json).digest('hex').slice(0, 10)}` };
}

/** Runs a program again with g++'s behaviour in place of ours, one cause at a time, to see if it matters. */
import type { Departure, Substitution, UnportableResult } from '../../../departures.ts';
import { CHECK_LIMITS } from '../../../limits.ts';
import type { Observations } from '../../../observations.ts';
import type { Execution, Program } from '../../../types.ts';
import { TimeoutError, WorkerFailure, type Remote } from '../../workers/remote.ts';
import type { RunRequest, RunResult } from '../execute.ts';
import type { Image } from '../program.ts';
import { Transcript } from '../transcript.ts';
import { rewritesOf } from './rewrites.ts';

export interface Comparison {
  run: Remote['call'];
  build(program: Program): Promise<{ image?: Image; log: string }>;
  program: Program;
  ordinary: Pick<Execution, 'stdout' | 'ending' | 'files'>;
  /** That of the checked run, and what it saw. */
  request: RunRequest;
  seen: Observations;
  signal?: AbortSignal;
}

type Difference = Pick<Departure, 'printed'>;

const MOST_SUSPECTS = 3;
/** How far before the first difference its word may start. */
const LONGEST_LEAD = 20;

function whereTheyPart(here: string, there: string): Difference {
  let at = 0;
  while (at < here.length && here[at] === there[at]) at++;
  const lead = /\S*$/.exec(here.slice(Math.max(0, at - LONGEST_LEAD), at))?.[0] ?? '';
  const [ours, theirs] = [here, there].map((text) => /.*/.exec(text.slice(at - lead.length))?.[0]);
  return ours?.trim() && theirs?.trim() && ours !== theirs ? { printed: [ours, theirs] } : {};
}

function areSameFiles(ours: Execution['files'], theirs: Execution['files']): boolean {
  return Object.keys({ ...ours, ...theirs }).every((name) => {
    const [a, b] = [ours[name], theirs[name]];
    return a && b && a.length === b.length && a.every((byte, at) => byte === b[at]);
  });
}

async function differenceOf(
  { run, request, ordinary, signal }: Comparison,
  change: Partial<RunRequest>,
): Promise<Difference | undefined> {
  const transcript = new Transcript();
  const result: RunResult | undefined = await run(
    'execute',
    { ...request, ...change, toTheEnd: true },
    {
      signal,
      timeoutMilliseconds: CHECK_LIMITS.milliseconds,
      onOutput: (message) => transcript.receive(message),
    },
  ).catch((error) => {
    if (error instanceof TimeoutError || error instanceof WorkerFailure) return undefined;
    throw error;
  });
  transcript.close();
  const { text } = transcript.stdout;
  if (!ordinary.stdout.startsWith(text)) return whereTheyPart(ordinary.stdout, text);
  // A run that is cut short proves nothing more.
  if (result?.ending.kind !== 'exit') return undefined;
  const isSame =
    text === ordinary.stdout &&
    ordinary.ending.kind === 'exit' &&
    ordinary.ending.status === result.ending.status &&
    areSameFiles(ordinary.files, result.files);
  return isSame ? undefined : {};
}

async function departureOfResults(
  comparison: Comparison,
  cause: Substitution['cause'],
): Promise<Departure | undefined> {
  const results = comparison.seen.unportable?.filter((result) => result.cause === cause) ?? [];
  const isUnknown = (result: UnportableResult): boolean =>
    result.cause === 'last-bit' && result.there === undefined;
  const [first] = results;
  if (!first) return undefined;
  for (const step of results.some(isUnknown) ? ([-1, 1] as const) : ([-1] as const)) {
    // All at once first, since two changes may cancel.
    const difference = await differenceOf(comparison, { substitution: { cause, step } });
    if (!difference) continue;
    for (const result of results.length > 1 ? results.slice(0, MOST_SUSPECTS) : []) {
      const substitution = { cause, step, site: result.site };
      if (await differenceOf(comparison, { substitution })) return { ...result, ...difference };
    }
    return { ...(results[MOST_SUSPECTS] ?? first), ...difference };
  }
  return undefined;
}

export async function findDepartures(comparison: Comparison): Promise<Departure[]> {
  const { program, ordinary, request, seen } = comparison;
  const { plan } = request.image;
  const hasEnded = ordinary.ending.kind === 'exit' || ordinary.ending.kind === 'crash';
  // Output that shows an address changes with any other build.
  const isRepeatable = ordinary.stdout.startsWith(seen.stdout) && !seen.isUndefined;
  if (!plan || !hasEnded || !isRepeatable) return [];

  const departures: (Departure | undefined)[] = [];
  const tried = new Set<Departure['cause']>();
  for (const { cause, place, program: rewritten } of rewritesOf(program, plan)) {
    if (tried.has(cause)) continue;
    const { image, log } = await comparison.build(rewritten);
    // Then `printf` prints garbage: under g++ too for `abs`, but for `long` only because `size_t` stays narrow.
    const printsGarbage = log.includes('[-Wformat]');
    if (!image || (printsGarbage && cause === 'long-size')) continue;
    tried.add(cause);
    const difference = await differenceOf(comparison, { image });
    departures.push(difference && { cause, place, ...(!printsGarbage && difference) });
  }
  for (const cause of ['last-bit', 'nan-sign'] as const) {
    if (seen.cutoff || departures.some((departure) => departure?.cause === cause)) continue;
    departures.push(await departureOfResults(comparison, cause));
  }
  return departures.filter((departure) => departure !== undefined);
}

import { createHash, randomUUID } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { RecordedRun } from '../../src/content/example.ts';
import { grade } from '../../src/grader/grade.ts';
import type { GradingSpec, Verdict } from '../../src/grader/types.ts';
import { createRunner } from '../../src/runner/node.ts';
import type { Language, Runner } from '../../src/runner/types.ts';
import { GCC } from '../gcc.ts';
import { createGccRunner } from './gcc-runner.ts';
import { runJob, traceTests, type Job, type TestFinding } from './runs.ts';

export const GCC_VERSION = GCC?.release;
const CACHE = path.resolve('.cache/content');

const hash = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex');

/** A result is reused only while the code that produced it is unchanged. */
function fingerprint(...patterns: string[]): string {
  const files = globSync(patterns, { withFileTypes: true })
    .map((entry) => (entry.isFile() ? path.join(entry.parentPath, entry.name) : ''))
    .filter((file) => file !== '' && !/\.test\.|fixtures/.test(file))
    .sort();
  return hash(files.map((file) => readFileSync(file, 'utf8')));
}

const SHARED = ['scripts/content/runs.ts', 'src/runner/*.ts'];
const COMPILER = JSON.parse(readFileSync('package.json', 'utf8')).devDependencies['@yowasp/clang'];
const FINGERPRINTS = {
  cpp: hash(COMPILER, fingerprint(...SHARED, 'src/{runner/cpp,text}/**', 'toolchain/**')),
  ts: fingerprint(...SHARED, 'src/{runner/ts,text}/**', 'src/core/**'),
  gcc: hash(
    GCC_VERSION,
    fingerprint(...SHARED, 'scripts/content/gcc-*.ts', 'src/runner/cpp/compile/preamble.ts'),
  ),
  trace: fingerprint('src/diagnosis/streams/**', 'src/core/**'),
  grader: fingerprint('src/grader/**'),
};

async function cached<T>(key: string, compute: () => Promise<T>): Promise<T> {
  const file = path.join(CACHE, `${key}.json`);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as T;
  const result = await compute();
  const text = JSON.stringify(result);
  // A busy machine can cause a time-out that a later run would not repeat.
  if (/time limit/.test(text)) return result;
  mkdirSync(CACHE, { recursive: true });
  const draft = `${file}.${randomUUID()}`;
  writeFileSync(draft, text);
  renameSync(draft, file);
  return result;
}

/** A compiler or the TypeScript runner, with its results cached by content hash. */
export interface Engine {
  name: string;
  run(job: Job): Promise<RecordedRun>;
  grade(spec: GradingSpec, source: string): Promise<Verdict>;
  traceTests(spec: GradingSpec, source: string): Promise<TestFinding[]>;
  dispose(): void;
}

function createEngine(kind: Language | 'gcc', name: string): Engine {
  let started: Runner | undefined;
  const runner = (): Runner =>
    (started ??= kind === 'gcc' ? createGccRunner() : createRunner(kind));
  // Rewording a task or a hint leaves its verdicts valid.
  const gradingKey = (
    { standard, includes, support, tests }: GradingSpec,
    source: string,
  ): string =>
    hash(FINGERPRINTS[kind], FINGERPRINTS.grader, standard, includes, support, tests, source);
  return {
    name,
    run: (job) => cached(hash(FINGERPRINTS[kind], job), () => runJob(runner(), job)),
    grade: (spec, source) => cached(gradingKey(spec, source), () => grade(spec, source, runner())),
    traceTests: (spec, source) =>
      cached(hash(gradingKey(spec, source), FINGERPRINTS.trace), () =>
        traceTests(runner(), spec, source),
      ),
    dispose: () => started?.dispose(),
  };
}

export interface Engines {
  cpp: Engine;
  ts: Engine;
  gcc?: Engine;
}

export const createEngines = (): Engines => ({
  cpp: createEngine('cpp', "the site's compiler"),
  ts: createEngine('ts', 'the TypeScript runner'),
  gcc: GCC_VERSION === undefined ? undefined : createEngine('gcc', 'g++'),
});

export const enginesFor = (language: Language, engines: Engines): Engine[] =>
  language === 'cpp' && engines.gcc ? [engines.cpp, engines.gcc] : [engines[language]];

/** One unit of the content check. It resolves with what is wrong, in words for the author. */
export interface Check {
  name: string;
  run(engines: Engines): Promise<string[]>;
}

import { writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import {
  loadExampleSource,
  loadRecording,
  recordingPath,
  type RecordedRun,
  type Recording,
} from '../../src/content/example.ts';
import { compileProblem } from './check-fences.ts';
import { checkProse } from './check-prose.ts';
import { GCC_VERSION, type Check } from './engines.ts';
import { traceProblems } from './recorded-trace.ts';

/** Errors and crashes are worded differently; only that there is one must agree. */
const behaveAlike = (a: RecordedRun, b: RecordedRun): boolean =>
  Boolean(a.compileError) === Boolean(b.compileError) &&
  Boolean(a.crash) === Boolean(b.crash) &&
  (Boolean(a.crash) || (a.stdout === b.stdout && a.stderr === b.stderr && a.status === b.status));

function crashProblem({ crash }: RecordedRun, claimed: string | undefined): string | undefined {
  if (claimed === undefined) return crash && `crashes without "crashes" in example.yaml: ${crash}`;
  return crash?.includes(claimed)
    ? undefined
    : `should crash with "${claimed}", but: ${crash ?? 'it ends normally'}`;
}

export const exampleCheck = (id: string, record: boolean): Check => ({
  name: `example ${id}`,
  async run(engines) {
    const {
      language,
      source,
      sources,
      standard,
      input,
      files,
      error,
      crashes,
      differs,
      findings = [],
    } = loadExampleSource(id);
    const trial = { program: { source, sources, standard }, inputs: { stdin: input, files } };
    const { strayed, trace, ...site } = await engines[language].run({ ...trial, checked: true });
    const gcc = language === 'cpp' ? await engines.gcc?.run(trial) : undefined;

    const failure = compileProblem(site, error, true) ?? crashProblem(site, crashes);
    if (failure) return [failure];
    if (gcc && !differs && !behaveAlike(site, gcc)) {
      return [
        `behaves differently under g++. Remove the difference, or explain it under "differs" in example.yaml.\nsite: ${JSON.stringify(site)}\ng++:  ${JSON.stringify(gcc)}`,
      ];
    }

    if (strayed) return [strayed];
    const found = site.findings ?? [];
    if (!isDeepStrictEqual([...new Set(found.map(({ id }) => id))], findings)) {
      const said = found.map(({ id, message }) => `\n  ${id}: ${message}`).join('');
      return [
        `declares the findings [${findings.join(', ')}] in example.yaml, but gets:${said || ' none'}`,
      ];
    }

    const actual: Recording = { site };
    if (differs && gcc && GCC_VERSION) actual.gcc = { ...gcc, version: GCC_VERSION };
    if (record) {
      if (differs && !gcc) return ['declares a difference, which cannot be recorded without g++'];
      writeFileSync(recordingPath(id), `${JSON.stringify(actual, null, 2)}\n`);
      console.log(
        `--- ${id}\n${site.compileError ?? site.stdout}${site.stderr ?? ''}${site.crash ?? ''}`,
      );
      if (actual.gcc) console.log(`--- ${id} under g++\n${gcc?.compileError ?? gcc?.stdout}`);
    }

    const recorded = loadRecording(id);
    if (differs && !recorded.gcc)
      return ['declares a difference that is not recorded; run with --record'];
    // What one version of g++ does differently says nothing about another.
    if (differs && recorded.gcc?.version !== GCC_VERSION) actual.gcc = recorded.gcc;
    if (actual.gcc && behaveAlike(site, actual.gcc))
      return ['declares a difference, but g++ agrees'];
    if (!isDeepStrictEqual(actual, recorded)) {
      return [
        `no longer does what is recorded. Check the lesson, then run with --record.\nrecorded: ${JSON.stringify(recorded)}\nnow:      ${JSON.stringify(actual)}`,
      ];
    }
    if (language === 'cpp' && !site.compileError && !trace) return ['cannot be traced'];
    return [...traceProblems(id, trace, record), ...(await checkProse([differs], engines))];
  },
});

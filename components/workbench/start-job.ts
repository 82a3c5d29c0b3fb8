import { isProblem } from '../../src/diagnosis/finding.ts';
import { STEP_LIMITS } from '../../src/runner/limits.ts';
import type { Execution, Language, LoadProgress, Program } from '../../src/runner/types.ts';
import { loadFailure } from '../site/load-failure.ts';
import { appendChunk, textOf } from './chunks.ts';
import type { Mark } from './editor-view.ts';
import { pageRunners } from './page-runner.ts';
import type { Job, Report, Work } from './job.ts';
import { marksOf } from './marks.ts';
import { announcementOf, spoken } from './summary.ts';

export interface SessionState {
  /** Set from the press of a button until the job ends. */
  status?: string;
  /** A new job may take this one's place, which would be wasteful during a compile. */
  restartable?: boolean;
  download?: LoadProgress;
  /** The console is open from the program's first question until it ends. */
  console?: { answer?: (line: string | null) => void };
  /** The last report stays, dimmed, until the new job has something to show. */
  report?: Report;
  stale?: boolean;
  failure?: { message: string; work: Work };
  announcement?: string;
}

export interface JobHost {
  language: Language;
  draft: Job['draft'];
  /** Aborted by Stop, and when another job takes the runner. */
  signal: AbortSignal;
  /** Aborted only by the latter, since a run that was stopped is still checked. */
  turn: AbortSignal;
  update(change: Partial<SessionState>): void;
  mark(marks: Mark[]): void;
  /** Resolves once the draft is stored, in case the program brings the tab down. */
  saved: Promise<void>;
}

const PAINT_INTERVAL_MILLISECONDS = 80;

const IDLE: Partial<SessionState> = {
  status: undefined,
  restartable: false,
  download: undefined,
  console: undefined,
  stale: false,
};

/** Collects a report, and paints it at intervals however fast the output comes. */
function createReporter(update: JobHost['update']): {
  report: Report;
  show(change?: Partial<Report>): void;
  print: Job['print'];
} {
  const chunks: Parameters<typeof appendChunk>[0] = [];
  const report: Report = { chunks };
  let timer: ReturnType<typeof setTimeout> | undefined;
  function show(change?: Partial<Report>): void {
    clearTimeout(timer);
    timer = undefined;
    update({ report: { ...Object.assign(report, change) }, stale: false });
  }
  return {
    report,
    show,
    print(chunk) {
      appendChunk(chunks, chunk);
      timer ??= setTimeout(show, PAINT_INTERVAL_MILLISECONDS);
    },
  };
}

const importDiagnose = (): Promise<typeof import('./diagnose.ts')> =>
  import('./diagnose.ts').catch((cause: unknown) => {
    throw new Error(loadFailure('Part of this site', cause), { cause });
  });

/** Loads the runner, does the work, and turns every way of ending into state. */
export async function startJob(work: Work, host: JobHost): Promise<void> {
  const { language, draft, signal, update, mark, saved } = host;
  const { report, show, print } = createReporter(update);
  const setStatus = (status: string): void => update({ status, restartable: false });

  function askForLine(): Promise<string | null> {
    return new Promise((resolve) => {
      const giveUp = (): void => resolve(null);
      const answer = (line: string | null): void => {
        signal.removeEventListener('abort', giveUp);
        update({ status: 'Running…', console: {} });
        resolve(line);
      };
      signal.addEventListener('abort', giveUp);
      show();
      const prompt = textOf(report.chunks.slice(-1)).slice(-200);
      const status = 'Waiting for you to type a line.';
      update({ status, console: { answer }, announcement: `${prompt} ${status}` });
    });
  }

  try {
    const status = language === 'cpp' ? 'Starting the compiler…' : 'Starting…';
    update({ ...IDLE, status, stale: true, failure: undefined, announcement: '' });
    const onProgress = (progress: LoadProgress): void => {
      if (signal.aborted) return;
      const download = progress.loadedBytes < progress.totalBytes ? progress : undefined;
      update({ download, announcement: 'Downloading the compiler.' });
    };
    const [runner, { diagnose, notesOn, checkAll, withoutRepeats, numbersIn }] = await Promise.all([
      pageRunners[language].load({ signal, onProgress }),
      importDiagnose(),
      saved,
    ]);
    signal.throwIfAborted();
    update({ download: undefined });

    let compiled: Program | undefined;
    let tracer: Parameters<Job['trace']>[0] | undefined;
    const executions: Execution[] = [];
    const job: Job = {
      draft,
      runner,
      signal,
      setStatus,
      print,
      askForLine,
      trace: (receive) => void (tracer = receive),
      showCompilation(compilation, program) {
        const compile = diagnose(compilation, program);
        const { ok, limitHit } = compilation;
        const findings = ok ? notesOn(program, language) : [];
        Object.assign(report, {
          compile,
          findings,
          ending: limitHit && { kind: 'limit', ...limitHit },
        });
        mark(marksOf(compile.problems));
        compiled = program;
      },
      async compile(program) {
        setStatus('Compiling…');
        const compilation = await runner.compile(program, { signal });
        job.showCompilation(compilation, program);
        return compilation.executable;
      },
      async execute(executable, options) {
        update({ status: 'Running…', restartable: true });
        const execution = await runner.execute(executable, { ...options, signal, onOutput: print });
        const { ending, files } = execution;
        // Hidden files belong to the test harness.
        const written = Object.entries(files).filter(([name]) => !name.startsWith('.failbit'));
        Object.assign(report, { ending, files: Object.fromEntries(written) });
        if (execution.observe || ending.kind === 'crash') executions.push(execution);
        if (ending.kind === 'crash' && ending.line) {
          mark([{ severity: 'error', message: ending.message, line: ending.line }]);
        }
        return execution;
      },
    };
    const announcement = await work(job);
    show({ checking: executions.length > 0 });
    const ended = announcement ?? announcementOf(report);
    update({ ...IDLE, announcement: ended });
    if (!compiled || !report.checking) return;

    const options = { signal: host.turn, ...(tracer && { toTheEnd: true, steps: STEP_LIMITS }) };
    // The ordinary result stands, whatever becomes of the check.
    const checked = await checkAll(compiled, executions, options).catch(() => undefined);
    const found = checked?.findings ?? [];
    const { compile, findings: notes = [] } = report;
    const problems = withoutRepeats(compile?.problems ?? [], found);
    const findings = tracer ? notes : [...found, ...notes];
    const numbers = numbersIn(report.chunks, checked);
    show({ checking: false, findings, numbers, compile: compile && { ...compile, problems } });
    if (checked) tracer?.(checked);
    if (!found.some(isProblem)) return;
    mark(marksOf([...found, ...problems]));
    update({ announcement: `${ended} ${spoken(found.filter(isProblem))}` });
  } catch (error) {
    if (signal.aborted) {
      show({ ending: { kind: 'stopped' } });
      update({ ...IDLE, announcement: 'Stopped.' });
    } else {
      const message = error instanceof Error ? error.message : String(error);
      update({ ...IDLE, failure: { message, work }, announcement: message });
    }
  }
}

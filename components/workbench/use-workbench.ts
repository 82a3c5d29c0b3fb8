import type { ComponentType } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Draft } from '../../src/progress/item.ts';
import type { ExecuteOptions, Language, Program } from '../../src/runner/types.ts';
import type { Mark } from './editor-view.ts';
import type { FocusRequest } from './Editor.tsx';
import { pageRunners } from './page-runner.ts';
import type { Work } from './job.ts';
import { marksOf } from './marks.ts';
import { startJob, type SessionState } from './start-job.ts';
import { useDraft, type DraftState, type SaveDraft } from './use-draft.ts';

export interface WorkbenchOptions {
  language: Language;
  initial: Draft;
  /** Absent while the site is being built. */
  save?: SaveDraft;
  /** What to compile while the learner pauses: best, whatever they will ask for next. */
  programAhead(draft: Draft): Program;
  initialMarks?: Mark[];
}

/** The state behind one editor and its output, and all that can be done to it. */
export interface Bench extends DraftState {
  language: Language;
  session: SessionState;
  /** Replaces the draft with other work, and so drops the run and all that it showed. */
  load(next: Draft): void;
  /** Starts a job, unless one is loading or compiling. */
  perform(work: Work): void;
  stop(): void;
  marks: readonly Mark[];
  highlightedLine?: number;
  /** Tints one line of the editor until the next edit. */
  highlightLine(line: number | undefined): void;
  focusRequest?: FocusRequest;
  focusEditor(place?: FocusRequest): void;
  openTool?: OpenTool;
  setOpenTool(tool: OpenTool | undefined): void;
}

/** The run that a tool is asked to look at. Every press of its button makes a new one. */
export interface ToolRequest {
  program: Program;
  inputs: Pick<ExecuteOptions, 'stdin' | 'files'>;
  /** The learner wants to type once `stdin` is used up: pass `job.askForLine` as `requestInput`. */
  interactive: boolean;
  /** Set when the request comes from a failed test. */
  testName?: string;
  /** Set for an unedited example, whose trace needs no compiler. */
  recordedTraceUrl?: string;
}

export interface ToolPanelProps {
  request: ToolRequest;
  /** `bench.perform` gives the runner, with the download, Stop and the output panel handled. */
  bench: Bench;
  close(): void;
}

/** A further way to run a program: a button beside Run and on failed tests, and a panel below. */
export interface Tool {
  label: string;
  /** The button's text on a failed test. */
  testLabel: string;
  languages: Language[];
  /** A dynamic import, so that the panel costs nothing until it is asked for. */
  load(): Promise<ComponentType<ToolPanelProps>>;
}

export interface OpenTool {
  tool: Tool;
  request: ToolRequest;
}

const PAUSE_MILLISECONDS = 800;

export function useWorkbench(options: WorkbenchOptions): Bench {
  const { language, initial, save, programAhead, initialMarks = [] } = options;
  const drafts = useDraft(initial, save ?? (async () => {}));
  const [session, setSession] = useState<SessionState>({});
  const [marks, setMarks] = useState<readonly Mark[]>(initialMarks);
  const [highlightedLine, highlightLine] = useState<number>();
  const [focusRequest, setFocusRequest] = useState<FocusRequest>();
  const [openTool, setOpenTool] = useState<OpenTool>();
  const turn = useRef<AbortController>();
  const stopper = useRef<AbortController>();
  const live = useRef(session);
  const compiledDraft = useRef(initial);
  const loaded = useRef<Draft>();
  const { draft, edited, latest, undoReplace } = drafts;
  const busy = session.status !== undefined;

  /** Marks are dropped if the code has changed since, as their lines may have moved. */
  const markerFor = (source: string) => (next: Mark[]) => {
    if (latest().source === source) setMarks(next);
  };

  function perform(work: Work): void {
    if (live.current.status !== undefined && !live.current.restartable) return;
    const controller = pageRunners[language].takeTurn();
    turn.current = controller;
    const stop = (stopper.current = new AbortController());
    controller.signal.addEventListener('abort', () => stop.abort());
    const update = (change: Partial<SessionState>): void => {
      if (turn.current === controller) setSession((live.current = { ...live.current, ...change }));
    };
    compiledDraft.current = latest();
    const mark = markerFor(latest().source);
    void startJob(work, {
      language,
      draft: latest(),
      signal: stop.signal,
      turn: controller.signal,
      update,
      mark,
      saved: drafts.flush(),
    });
  }

  useEffect(() => {
    const runner = pageRunners[language].ready;
    if (!runner || !edited || busy || compiledDraft.current === draft) return undefined;
    const timer = setTimeout(async () => {
      compiledDraft.current = draft;
      const program = programAhead(draft);
      const compilation = await runner.compileAhead(program);
      if (!compilation) return;
      const { diagnose } = await import('./diagnose.ts');
      markerFor(draft.source)(marksOf(diagnose(compilation, program).problems));
    }, PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [draft.source, draft.standard, busy]);

  useEffect(() => () => turn.current?.abort(), []);

  function dropRun(): void {
    const dropped = turn.current;
    turn.current = undefined;
    dropped?.abort();
    setSession((live.current = {}));
    setMarks([]);
    setOpenTool(undefined);
  }

  return {
    ...drafts,
    load(next) {
      drafts.replace((loaded.current = next));
      dropRun();
    },
    undoReplace:
      undoReplace &&
      (() => {
        if (latest() === loaded.current) dropRun();
        undoReplace();
      }),
    replace(next) {
      drafts.replace(next);
      setMarks([]);
    },
    language,
    session,
    perform,
    stop: () => stopper.current?.abort(),
    marks,
    highlightedLine,
    highlightLine,
    focusRequest,
    focusEditor: (place) => setFocusRequest({ ...place }),
    openTool,
    setOpenTool,
  };
}

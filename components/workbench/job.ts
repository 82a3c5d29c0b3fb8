import type { Draft } from '../../src/progress/item.ts';
import type { Finding } from '../../src/diagnosis/finding.ts';
import type { OutputNumber } from '../../src/diagnosis/floats/shown.ts';
import type { Checked } from '../../src/diagnosis/index.ts';
import type {
  Compilation,
  Ending,
  Executable,
  ExecuteOptions,
  Execution,
  OutputChunk,
  Program,
  Runner,
} from '../../src/runner/types.ts';
import type { CompileReport } from './diagnose.ts';

/** What the output panel shows. */
export interface Report {
  chunks: readonly OutputChunk[];
  compile?: CompileReport;
  findings?: Finding[];
  /** The floats in standard output, once the run has been checked. */
  numbers?: OutputNumber[];
  /** Whether more findings may follow. */
  checking?: boolean;
  ending?: Ending;
  files?: Record<string, Uint8Array>;
}

/** One use of the runner, such as a run or a check. Stop aborts its signal. */
export interface Job {
  /** As it was when the button was pressed; typing during a download changes nothing here. */
  draft: Draft;
  runner: Runner;
  signal: AbortSignal;
  /** Says what is going on, next to the buttons. */
  setStatus(status: string): void;
  /** Shows the errors and warnings of a compile, in the output panel and in the editor. */
  showCompilation(compilation: Compilation, program: Program): void;
  /** Compiles and shows the result. */
  compile(program: Program): Promise<Executable | undefined>;
  /** Executes, showing the output as it comes, the ending after it, and then the findings. */
  execute(executable: Executable, options: ExecuteOptions): Promise<Execution>;
  /** Asks for the whole of the checked run that follows the job, with its steps. Its findings are then the asker's to show. */
  trace(receive: (checked: Checked) => void): void;
  print(chunk: OutputChunk): void;
  /** Opens the console; pass it as `requestInput`. */
  askForLine(): Promise<string | null>;
}

/** May resolve with a sentence to announce in place of the usual summary of the output. */
export type Work = (job: Job) => Promise<string | undefined>;

/** All that turns a compile or a run into findings. It is fetched with the first Run. */
import { compileFindings } from '../../src/diagnosis/compilation.ts';
import { isProblem, type Finding } from '../../src/diagnosis/finding.ts';
import { outputNumbers, type OutputNumber } from '../../src/diagnosis/floats/shown.ts';
import { check, withoutRepeats, type Checked } from '../../src/diagnosis/index.ts';
import { portabilityNotes } from '../../src/diagnosis/portability/source.ts';
import type {
  Compilation,
  Execution,
  Language,
  ObserveOptions,
  OutputChunk,
  Program,
} from '../../src/runner/types.ts';

export { withoutRepeats };

export interface CompileReport {
  ok: boolean;
  /** The first real error comes first. */
  problems: Finding[];
  log: string;
}

export function diagnose(compilation: Compilation, program: Program): CompileReport {
  const { ok, log } = compilation;
  return { ok, log, problems: compileFindings(compilation, program) };
}

export const notesOn = (program: Program, language: Language): Finding[] =>
  language === 'cpp' ? portabilityNotes(program) : [];

/** Run may try several calls of an exercise's function. The first that goes wrong speaks for all. */
export async function checkAll(
  program: Program,
  executions: Execution[],
  options: ObserveOptions,
): Promise<Checked | undefined> {
  let first: Checked | undefined;
  for (const execution of executions) {
    const checked = await check(program, execution, options);
    if (checked?.findings.some(isProblem)) return checked;
    if (!first?.findings.length) first = checked;
  }
  return first;
}

/** None if the panel shows more than this run, as it does for several calls of a function. */
export function numbersIn(chunks: readonly OutputChunk[], checked?: Checked): OutputNumber[] {
  const stdout = chunks.flatMap(({ stream, text }) => (stream === 'stdout' ? text : [])).join('');
  return checked && stdout.startsWith(checked.evidence.stdout)
    ? outputNumbers(checked.evidence)
    : [];
}

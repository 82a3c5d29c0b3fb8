import { ADVICE_LIMITS } from '../../../runner/limits.ts';
import type { Compilation, Diagnostic, Program } from '../../../runner/types.ts';
import { normalizeSource } from '../../../text/normalize.ts';
import { isInMainFile } from '../../finding.ts';
import { applyEdits } from '../../fix.ts';
import { linesOf, type Candidate } from './candidate.ts';
import { firstChange } from './meaning.ts';
import { readTree } from './tree.ts';
import type { Unit } from './unit.ts';

export type Compile = (program: Program) => Promise<Compilation>;

export interface Proof {
  proved: Candidate[];
  /** False if the compiles ran out before every candidate was tried. */
  isComplete: boolean;
}

/** A reason to refuse a batch of edits. No edit adds a line, so lines stay as they were. */
interface Objection {
  lines: number[];
  message: string;
}

const keyOf = ({ file, line, message }: Diagnostic): string =>
  [file, line, message.replace(/const |:\d+\)/g, '')].join();

/** The candidates that an objection is most likely about. */
function suspectsOf(unit: Unit, batch: Candidate[], { lines, message }: Objection): Candidate[] {
  const near = batch.filter(({ declarations, uses }) =>
    linesOf(unit, [...declarations, ...uses]).some((line) => lines.includes(line)),
  );
  const named = near.filter(({ name }) => message.includes(`'${name}'`));
  return named.length > 0 ? named : near;
}

/**
 * Compiles all the edits at once. They pass if there is no error, no new warning and no change of
 * meaning. If not, those to blame are tried apart from the rest, which are tried again.
 * A later batch includes all that has passed, since two harmless edits can do harm together.
 */
export async function prove(
  unit: Unit,
  candidates: Candidate[],
  { compile, warnings }: { compile: Compile; warnings: Diagnostic[] },
): Promise<Proof> {
  const known = new Set(warnings.map(keyOf));

  async function objectionsTo(batch: Candidate[]): Promise<Objection[]> {
    const source = applyEdits(
      unit.program.source,
      batch.flatMap(({ edits }) => edits),
    );
    const { diagnostics, syntaxTree } = await compile({ ...unit.program, source });
    const objections = diagnostics
      .filter((diagnostic) => !known.has(keyOf(diagnostic)))
      .map((diagnostic) => ({
        message: diagnostic.message,
        lines: [diagnostic, ...diagnostic.notes]
          .filter(isInMainFile)
          .flatMap(({ line }) => line ?? []),
      }));
    if (objections.length > 0) return objections;
    if (!syntaxTree) return [{ lines: [], message: '' }];
    const after = readTree(syntaxTree, normalizeSource(source, 'cpp'));
    const changed = firstChange(
      unit,
      after,
      batch.flatMap(({ declarations }) => declarations),
    );
    return changed ? [{ lines: linesOf(unit, [changed]), message: '' }] : [];
  }

  const proved: Candidate[] = [];
  const batches = candidates.length > 0 ? [candidates] : [];
  // The first compile gave the tree.
  for (let compiles = 1; compiles < ADVICE_LIMITS.compiles; compiles++) {
    const batch = batches.shift();
    if (!batch) break;
    const objections = await objectionsTo([...proved, ...batch]);
    if (objections.length === 0) proved.push(...batch);
    if (objections.length === 0 || batch.length === 1) continue;

    const blamed = objections.map((objection) => suspectsOf(unit, batch, objection));
    const guilty = blamed.filter(({ length }) => length === 1).flat();
    const rest = batch.filter((candidate) => !guilty.includes(candidate));
    const suspects = rest.filter((candidate) => blamed.flat().includes(candidate));
    const cleared = rest.filter((candidate) => !suspects.includes(candidate));
    const half = Math.ceil(rest.length / 2);
    let next = [rest.slice(0, half), rest.slice(half)];
    if (guilty.length > 0) next = [rest];
    else if (suspects.length > 0 && cleared.length > 0) next = [cleared, suspects];
    batches.push(...next.filter(({ length }) => length > 0));
  }
  return { proved, isComplete: batches.length === 0 };
}

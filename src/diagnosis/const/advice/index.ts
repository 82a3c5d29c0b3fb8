import { ADVICE_LIMITS } from '../../../runner/limits.ts';
import type { Program, Runner } from '../../../runner/types.ts';
import type { Finding } from '../../finding.ts';
import { findingOf } from './candidate.ts';
import { constexprConstants } from './constants.ts';
import { filledInLate } from './filled-in.ts';
import { constLocals } from './locals.ts';
import { prove, type Compile } from './prove.ts';
import { constSignatures } from './signatures.ts';
import { readUnit } from './unit.ts';

const limit = (message: string): Finding => ({
  id: 'const-advice-limit',
  severity: 'suggestion',
  origin: 'run',
  message,
});

/**
 * What in a C++ program's main file could be const or constexpr, in the order of its lines. Gives
 * nothing if the program does not compile. `signal` acts between compiles, to spare the compiler.
 */
export async function constAdvice(
  runner: Pick<Runner, 'compile'>,
  program: Program,
  signal?: AbortSignal,
): Promise<Finding[] | undefined> {
  const { sourceBytes, compiles } = ADVICE_LIMITS;
  if (new TextEncoder().encode(program.source).length > sourceBytes) {
    return [
      limit(
        `Const advice is given for programs of up to ${sourceBytes / 1024} KiB. This one is larger.`,
      ),
    ];
  }
  const compile: Compile = (edited) => {
    signal?.throwIfAborted();
    return runner.compile(edited, { syntaxTree: true });
  };
  const { syntaxTree, diagnostics } = await compile(program);
  if (diagnostics.some(({ severity }) => severity === 'error')) return undefined;
  if (!syntaxTree) {
    return [
      limit('This program is too complex for const advice: its syntax tree passed the size limit.'),
    ];
  }

  const unit = readUnit(syntaxTree, program);
  const candidates = [constLocals, constSignatures, constexprConstants].flatMap((find) =>
    find(unit),
  );
  const { proved, isComplete } = await prove(unit, candidates, { compile, warnings: diagnostics });
  const findings = [
    ...proved.map((candidate) => findingOf(unit, candidate)),
    ...filledInLate(unit),
  ];
  findings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  if (isComplete) return findings;
  return [
    ...findings,
    limit(`More may be able to be const: the search ends after ${compiles} compiles.`),
  ];
}

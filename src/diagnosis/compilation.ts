import type { Compilation, Program } from '../runner/types.ts';
import { explainCompilation } from './errors/explain.ts';
import type { Finding } from './finding.ts';
import { pasteFindings } from './pastes/index.ts';
import { explainSyntaxError } from './typescript/syntax.ts';

/** What to tell the learner about a compile. A paste speaks for all the errors that it causes. */
export function compileFindings(compilation: Compilation, program: Program): Finding[] {
  const failsIn = (name: string): boolean =>
    compilation.diagnostics.some(({ severity, file }) => severity === 'error' && file === name);
  if (failsIn('main.ts'))
    return compilation.diagnostics.map((error) => explainSyntaxError(error, program.source));
  const pastes = failsIn('main.cpp') ? pasteFindings(program) : [];
  return pastes.length > 0 ? pastes : explainCompilation(compilation, program);
}

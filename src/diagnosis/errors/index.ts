export { explainCompilation } from './explain.ts';
export { portabilityNotes } from '../portability/source.ts';
export type { Advice, ExplainedDiagnostic, PortabilityNote } from '../finding.ts';

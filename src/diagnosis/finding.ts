import type { Diagnostic } from '../runner/types.ts';

/** Plain text in which `code` stands between backticks. It may quote the learner's own names. */
export interface Advice {
  /** Names the kind of advice, and never changes. */
  id: string;
  text: string;
  /** The route of the lesson that teaches it, such as `/streams/reading-values/`. */
  lesson?: string;
}

export interface ExplainedDiagnostic extends Diagnostic {
  /** The cause and the fix. */
  help?: Advice;
}

export interface PortabilityNote extends Advice {
  line?: number;
}

import { isProblem } from '../finding.ts';
import type { Diagnosis, RunFinding } from '../evidence.ts';
import { floatDecisions } from './decisions.ts';
import { floatsAndIntegers } from './integers.ts';
import { floatOutput } from './output.ts';
import { blamedIn } from './values.ts';

/** The same for two findings that blame one operation for one thing. */
function blameOf(finding: RunFinding): string | undefined {
  const { cause, place } = (finding.history && blamedIn(finding.history)) ?? {};
  return cause && place && [cause, place.file, place.line, place.column].join();
}

/** Where floats made a program do something else than it would on paper. */
export const floatMistakes: Diagnosis = (evidence) => {
  const decided = [...floatDecisions(evidence), ...floatsAndIntegers(evidence)];
  const told = new Set(decided.filter(isProblem).map(blameOf));
  const printed = floatOutput(evidence).filter(
    (finding) => !blameOf(finding) || !told.has(blameOf(finding)),
  );
  const all = [...decided, ...printed];
  // Beside a real mistake, a remark on digits is noise.
  return all.some(isProblem)
    ? all.filter((each) => isProblem(each) || each.id !== 'float-digits')
    : all;
};

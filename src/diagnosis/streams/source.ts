/** What the code around an operation says of the learner's intent. */
import type { TraceEvent } from '../../runner/stream-events.ts';
import type { Program } from '../../runner/types.ts';
import { sourceOf } from '../evidence.ts';

/** An event's file, split where the event is. */
export function sourceAround(
  program: Program,
  { file, line, column }: TraceEvent,
): [string, string] {
  const source = line === null ? '' : sourceOf(program, file);
  const lineStart = source
    .split('\n', (line ?? 1) - 1)
    .reduce((sum, text) => sum + text.length + 1, 0);
  const offset = lineStart + Math.max(0, (column ?? 1) - 1);
  return [source.slice(0, offset), source.slice(offset)];
}

export function inOneStatement(program: Program, a: TraceEvent, b: TraceEvent): boolean {
  if (a.file !== b.file || a.line === null || b.line === null) return false;
  const [[toA], [toB]] = [sourceAround(program, a), sourceAround(program, b)];
  const between = toA.length < toB.length ? toB.slice(toA.length) : toA.slice(toB.length);
  return !/;/.test(between.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'/g, ''));
}

/** Whether it stands between the brackets of a `while` or a `for`. */
export function inLoopHeader(program: Program, event: TraceEvent): boolean {
  const before = sourceAround(program, event)[0].slice(-200);
  const header = [...before.matchAll(/\b(?:while|for)\s*\(/g)].at(-1);
  let depth = 0;
  return (
    header !== undefined &&
    [...before.slice(header.index + header[0].length)].every(
      (character) => (depth += Number(character === '(') - Number(character === ')')) >= 0,
    )
  );
}

/** How a read names a plain variable that it fills, from where the read is placed. */
const FUNCTION_TARGET =
  /^(?:>>|(?:std::)?(?:getline\s*\([^,;]*,|fgets\s*\(|scanf\s*\(\s*"%c"\s*,\s*&))\s*(\w+)\s*[,);]/;
const MEMBER_TARGET = /^get(?:line)?\s*\(\s*(\w+)\s*[,)]/;
const ASSIGNED = /(\w+)\s*=\s*(?:\(\w+\)\s*|[\w:]+\.)?$/;
const READ_INTO = /(getline\s*\([^,;]*,|getline\s*\(|fgets\s*\(|get\s*\(|>>|[(,]\s*&)\s*$/;

/** What becomes of the variable that a read fills. */
export type Fate = 'discarded' | 'tested' | 'split' | 'used';

export function fateOfTarget(program: Program, read: TraceEvent): Fate {
  const [before, after] = sourceAround(program, read);
  const call = (before.endsWith('.') ? MEMBER_TARGET : FUNCTION_TARGET).exec(after);
  const variable = call?.[1] ?? ASSIGNED.exec(before.slice(-80))?.[1];
  if (!variable) return 'used';
  const rest = after.slice(call?.[0].length).replace(/\/\/.*|"(?:\\.|[^"\\\n])*"(?<!"")/g, '');
  const name = String.raw`\b${variable}\b`;
  const emptinessTests = [
    String.raw`${name}\s*\.\s*(empty|find_first_not_of)\b`,
    String.raw`${name}\s*(\[0\]\s*|\)\s*)?[=!]=\s*(""|'\\n'|EOF)`,
    String.raw`(${name}\s*\.\s*(size|length)\(\)|strlen\(${name}\))\s*[=!<>]=?\s*\d`,
    String.raw`(if\s*\(|!)\s*${name}\s*\.\s*(size|length)\(\)\s*[)&|]`,
    String.raw`isspace\s*\(.*${name}`,
  ];
  if (new RegExp(emptinessTests.join('|')).test(rest)) return 'tested';
  const nextUse = rest.search(name);
  if (nextUse < 0)
    return new RegExp(String.raw`\w\s*[&*]\s*${name}`).test(before) ? 'used' : 'discarded';
  const upToUse = rest.slice(0, nextUse);
  if (READ_INTO.test(upToUse) || /^\w+\s*=[^=]/.test(rest.slice(nextUse))) return 'discarded';
  return /stringstream\s*\w*\s*[({]\s*$/.test(upToUse) ? 'split' : 'used';
}

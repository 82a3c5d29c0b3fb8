import { Command } from 'commander';
import { STEP_LIMITS, TRACE_LIMITS } from '../runner/limits.ts';
import { summarize } from '../diagnosis/streams/summary.ts';
import { traceOf } from '../diagnosis/streams/trace.ts';
import type { TraceEvent } from '../runner/stream-events.ts';
import { differenceOnGcc } from '../diagnosis/portability/differences.ts';
import { describeFindings } from './findings.ts';
import { CommandError } from './errors.ts';
import { languageOf } from './files.ts';
import { statusOf } from './launch.ts';
import { runAloud, withRunOptions, type RunFlags } from './run.ts';
import { printSteps } from './steps.ts';
import { safeLine } from './terminal.ts';

function describe(event: TraceEvent): string {
  const { call, outcome } = summarize(event);
  const bits = (['eof', 'fail', 'bad'] as const).filter((bit) => event[bit]);
  const state = bits.length > 0 ? `  [${bits.join(' ')}]` : '';
  return safeLine(`${String(event.line ?? '').padStart(5)}  ${call} ${outcome}${state}`);
}

/** The documented fields. The rest serve the diagnosis and may change. */
function toJson(event: TraceEvent): object {
  const { line, column, stream, op, type, consumed, produced, value, bits, position } = event;
  const { eof, fail, bad, settings, omittedBefore } = event;
  const onGcc = differenceOnGcc(event);
  return {
    line,
    column,
    stream,
    op,
    type,
    consumed,
    produced,
    value,
    bits,
    position,
    eof,
    fail,
    bad,
    settings,
    omittedBefore,
    onGcc,
  };
}

async function trace(
  paths: string[],
  flags: RunFlags & { json?: boolean; steps?: boolean },
): Promise<void> {
  const script = paths.find((path) => languageOf(path) === 'ts');
  if (script) throw new CommandError(`${script}: Only a .cpp file can be traced.`);
  const { execution, checked, ...files } = await runAloud(paths, {
    ...flags,
    quiet: true,
    toTheEnd: true,
    steps: flags.steps ? STEP_LIMITS : undefined,
  });
  if (!checked) return;
  const { operations, findings, cut } = traceOf(checked);
  if (flags.steps) {
    const { steps } = checked.evidence;
    if (!steps)
      throw new CommandError(`${files.path}: The steps of this program could not be recorded.`);
    await printSteps(steps, flags.json ?? false);
  } else if (flags.json) {
    console.log(`[${operations.map((event) => `\n${JSON.stringify(toJson(event))}`).join(',')}\n]`);
  } else {
    for (const event of operations) {
      if (event.omittedBefore) console.log(`       (${event.omittedBefore} operations left out)`);
      console.log(describe(event));
    }
  }
  if (cut && !flags.steps)
    console.error(
      `The trace is cut at its limit of ${TRACE_LIMITS.operations} operations; it keeps the first failures too.`,
    );
  for (const line of describeFindings(findings, files)) console.error(line);
  process.exitCode = statusOf(execution.ending);
}

export const traceCommand = withRunOptions(
  new Command('trace')
    .description(
      'run a C++ program and print its stream operations, or its steps, in place of its output',
    )
    .argument('<files...>', 'the .cpp files of one program')
    .option('--steps', 'print each line that runs, with the variables in scope')
    .option('--json', 'print an array with one object an operation, or a step'),
).action(trace);

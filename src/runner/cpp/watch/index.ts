/** The other side of the hooks that ../instrument adds to a program. */
import { arithmeticHooks } from './arithmetic.ts';
import { hashOrderModeller } from './desktop/hash-order.ts';
import { desktopHooks } from './desktop/index.ts';
import { algorithmChecks } from './library/algorithms.ts';
import { watchFloats } from './floats/index.ts';
import { argumentChecks } from './library/arguments.ts';
import { cStringChecks, CStrings, keptNewlines } from './library/c-strings.ts';
import { callHooks } from './library/calls.ts';
import { containerChecks } from './library/containers.ts';
import { formatChecks } from './library/formats.ts';
import { Redirects } from './library/redirects.ts';
import { poppedElements } from './library/removals.ts';
import { MemoryChecks } from './memory/checks.ts';
import { Lifetimes } from './memory/lifetimes.ts';
import { WatchedRun, type Hooks, type WatchHost } from './run.ts';
import { StepRecorder } from './steps/recorder.ts';
import { StreamRecorder } from './streams/recorder.ts';
import { StdioRecorder } from './streams/stdio.ts';

export interface Watchers {
  hooks: Hooks;
  /** Told of the bytes of each system call that reads or writes. */
  onTransfer(descriptor: number, bytes: Uint8Array): void;
  onEnd(ending: { kind: string } | undefined): void;
}

export function watch(host: WatchHost): Watchers {
  const run = new WatchedRun(host);
  const lifetimes = new Lifetimes(run);
  const checks = new MemoryChecks(run, lifetimes);
  const text = new CStrings(run, checks);
  const redirects = new Redirects(run, lifetimes.blocks);
  const streams = new StreamRecorder(run, redirects);
  const stdio = new StdioRecorder(run, streams);
  const floats = watchFloats(run, { streams, stdio });
  const steps = host.steps && new StepRecorder(run, checks, host.steps, streams.positionOf);
  return {
    hooks: {
      ...run.hooks(),
      ...lifetimes.hooks(),
      ...checks.hooks(),
      ...arithmeticHooks(run),
      ...streams.hooks(),
      ...stdio.hooks(),
      ...floats.hooks,
      ...desktopHooks(run),
      ...steps?.hooks(),
      ...callHooks(run, [
        argumentChecks(run, checks),
        containerChecks(run, checks),
        poppedElements(run, checks),
        algorithmChecks(run, checks),
        stdio.modeller,
        cStringChecks(run, checks, text),
        formatChecks(run, checks, text),
        keptNewlines(run, checks),
        hashOrderModeller(run, stdio),
        redirects.modeller,
        streams.modeller,
        ...floats.modellers,
        ...(steps ? [steps.modeller] : []),
      ]),
      exiting: () => redirects.checkAtExit(),
    },
    onTransfer: (descriptor, bytes) => stdio.onTransfer(descriptor, bytes),
    onEnd: (ending) => steps?.finish(ending?.kind === 'stopped'),
  };
}

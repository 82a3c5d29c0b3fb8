import { useEffect, useRef, useState } from 'preact/hooks';
import { constAdvice } from '../../src/diagnosis/const/advice/index.ts';
import type { Finding } from '../../src/diagnosis/finding.ts';
import type { Program } from '../../src/runner/types.ts';
import { pageRunners } from '../workbench/page-runner.ts';

export interface Advice {
  findings: Finding[];
  /** Why there are none, if it is not that nothing could be const. */
  problem?: string;
  /** Whether the findings are for earlier code, while new ones are sought. */
  isStale: boolean;
}

const PAUSE_MILLISECONDS = 800;

async function adviceOn(program: Program, signal: AbortSignal): Promise<Omit<Advice, 'isStale'>> {
  try {
    const findings = await constAdvice(await pageRunners.cpp.load({}), program, signal);
    if (findings) return { findings };
    return { findings: [], problem: 'The code must compile before it can get advice.' };
  } catch (error) {
    return { findings: [], problem: error instanceof Error ? error.message : String(error) };
  }
}

/** Follows the program as it changes: at once, or after a pause if the learner `isTyping`. */
export function useAdvice(program: Program, isTyping: boolean): Advice {
  const key = JSON.stringify(program);
  const [found, setFound] = useState<Omit<Advice, 'isStale'> & { key?: string }>({ findings: [] });
  const isFirst = useRef(true);

  useEffect(() => {
    const controller = new AbortController();
    const timer = setTimeout(
      async () => {
        const advice = await adviceOn(program, controller.signal);
        if (!controller.signal.aborted) setFound({ ...advice, key });
      },
      isTyping && !isFirst.current ? PAUSE_MILLISECONDS : 0,
    );
    isFirst.current = false;
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key]);

  return { ...found, isStale: found.key !== key };
}

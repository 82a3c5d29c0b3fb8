import { useEffect, useState } from 'preact/hooks';
import { STATE_PREFIX, stateFragment, type WidgetName } from './fragment.ts';
import type { CommonProps } from './props.ts';

export interface Widget<State> {
  state: State;
  update: (change: Partial<State>) => void;
  reset: () => void;
  /** Whether the learner has changed anything, as opposed to opening a link. */
  touched: boolean;
  shareable: boolean;
  linkProblem: string | undefined;
}

/** Safari throws if the address is replaced over a hundred times in ten seconds. */
const ADDRESS_DELAY_MS = 150;

/** A widget's state, kept in the URL fragment if the widget is shareable. */
export function useWidget<State extends object>(
  name: WidgetName,
  { start, shareable = false }: CommonProps<State>,
): Widget<State> {
  const [state, setState] = useState(start);
  const [touched, setTouched] = useState(false);
  const [linkProblem, setLinkProblem] = useState<string>();

  useEffect(() => {
    if (!shareable) return;
    const follow = async (): Promise<void> => {
      const fragment = location.hash;
      if (!fragment.startsWith(STATE_PREFIX)) return;
      const linked = await import('./read-fragment.ts').then(
        ({ readFragment }) => readFragment(name, fragment),
        () => ({ problem: 'The code that opens links did not load. Reload the page.' }),
      );
      setTouched(false);
      setLinkProblem('problem' in linked ? linked.problem : undefined);
      setState('state' in linked ? (linked.state as State) : start);
    };
    void follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  useEffect(() => {
    if (!shareable || !touched) return;
    const fragment = state === start ? '' : stateFragment(state);
    const timer = setTimeout(
      () => history.replaceState(history.state, '', location.pathname + location.search + fragment),
      ADDRESS_DELAY_MS,
    );
    return () => clearTimeout(timer);
  }, [state, touched]);

  const change = (next: (current: State) => State): void => {
    setState(next);
    setTouched(true);
    setLinkProblem(undefined);
  };
  return {
    state,
    update: (part) => change((current) => ({ ...current, ...part })),
    reset: () => change(() => start),
    touched,
    shareable,
    linkProblem,
  };
}

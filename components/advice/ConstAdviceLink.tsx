import type { ComponentType, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { loadFailure } from '../site/load-failure.ts';
import type { AdviceProps } from './ConstAdvice.tsx';

function Offer(props: AdviceProps): JSX.Element {
  const [Advice, setAdvice] = useState<ComponentType<AdviceProps>>();
  const [failure, setFailure] = useState<string>();
  const open = (): Promise<void> =>
    import('./ConstAdvice.tsx').then(
      ({ ConstAdvice }) => setAdvice(() => ConstAdvice),
      (error: unknown) => setFailure(loadFailure('Part of this site', error)),
    );
  return (
    <>
      <button
        type="button"
        class="wb-quiet"
        aria-expanded={Advice !== undefined}
        onClick={() => (Advice ? setAdvice(undefined) : open())}
      >
        What could be const?
      </button>
      {Advice && <Advice {...props} />}
      {failure && !Advice && (
        <p class="wb-aside" role="alert">
          {failure}
        </p>
      )}
    </>
  );
}

/** Shows only after a C++ run that went well, and closes again with the next one. */
export function ConstAdviceLink(props: AdviceProps): JSX.Element | null {
  const { language, session } = props.bench;
  const { ending, findings = [] } = session.report ?? {};
  const wentWell =
    ending?.kind === 'exit' && findings.every(({ severity }) => severity !== 'error');
  return language === 'cpp' && wentWell && !session.status ? <Offer {...props} /> : null;
}

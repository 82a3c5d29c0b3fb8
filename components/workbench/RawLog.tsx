import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

const LOG_CHARACTERS_SHOWN = 100_000;

export function RawLog({ log }: { log: string }): JSX.Element {
  const [opened, setOpened] = useState(false);
  return (
    <details onToggle={() => setOpened(true)}>
      <summary>The compiler’s own text</summary>
      {opened && (
        <pre class="wb-text wb-scroll" tabIndex={0}>
          {log.length > LOG_CHARACTERS_SHOWN ? `${log.slice(0, LOG_CHARACTERS_SHOWN)}…` : log}
        </pre>
      )}
    </details>
  );
}

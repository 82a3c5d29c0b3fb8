import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { compilerDownloadBytes } from '../../src/runner/cpp/delivery/download-size.ts';
import { pageRunners } from './page-runner.ts';
import { megabytes } from './summary.ts';
import type { Bench } from './use-workbench.ts';

interface Props {
  bench: Bench;
  /** Stop keeps its place while nothing runs. */
  alwaysShowStop: boolean;
  onRun(): void;
  children?: ComponentChildren;
}

export const isOccupied = ({ session }: Bench): boolean =>
  session.status !== undefined && !session.restartable;

export function Toolbar({ bench, alwaysShowStop, onRun, children }: Props): JSX.Element {
  const { status, download, failure } = bench.session;
  const busy = status !== undefined;
  const [pendingBytes, setPendingBytes] = useState(
    bench.language === 'cpp' ? compilerDownloadBytes() : 0,
  );
  useEffect(() => {
    if (busy || pendingBytes === 0) return;
    // At zero the note is hidden by CSS. Without an answer, the full size is the best there is.
    pageRunners.cpp.pendingBytes().then(
      (bytes) => bytes > 0 && setPendingBytes(bytes),
      () => undefined,
    );
  }, [busy]);

  return (
    <div class="wb-section wb-controls wb-needs-script">
      <div class="wb-toolbar">
        <button
          type="button"
          class="fb-button primary wb-run"
          aria-disabled={isOccupied(bench)}
          onClick={onRun}
        >
          Run
        </button>
        {children}
        {(busy || alwaysShowStop) && (
          <button type="button" class="fb-button" aria-disabled={!busy} onClick={bench.stop}>
            Stop
          </button>
        )}
        {download ? (
          <span class="wb-status">
            Compiler: {Math.floor(download.loadedBytes / 1e6)} of {megabytes(download.totalBytes)}
            <progress
              aria-label="Compiler download"
              value={download.loadedBytes}
              max={download.totalBytes}
            />
          </span>
        ) : busy ? (
          <span class="wb-status">{status}</span>
        ) : (
          pendingBytes > 0 && (
            <span class="wb-status wb-size">
              The first run downloads the compiler: {megabytes(pendingBytes)}, once.
            </span>
          )
        )}
      </div>
      {failure && (
        <div class="fb-note bad wb-failure">
          <p>{failure.message}</p>
          <button type="button" class="fb-button" onClick={() => bench.perform(failure.work)}>
            Try again
          </button>
        </div>
      )}
    </div>
  );
}

import type { ComponentType, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { loadFailure } from '../site/load-failure.ts';
import type { Bench, OpenTool, ToolPanelProps } from './use-workbench.ts';

export function ToolPanel({ tool, request, bench }: OpenTool & { bench: Bench }): JSX.Element {
  const [Panel, setPanel] = useState<ComponentType<ToolPanelProps>>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    tool.load().then(
      (loaded) => setPanel(() => loaded),
      (error: unknown) => setFailure(loadFailure(tool.label, error)),
    );
    return () => bench.highlightLine(undefined);
  }, []);

  return (
    <div class="wb-section wb-tool">
      {Panel && (
        <Panel request={request} bench={bench} close={() => bench.setOpenTool(undefined)} />
      )}
      {failure && (
        <p class="fb-note bad" role="alert">
          {failure}
        </p>
      )}
    </div>
  );
}

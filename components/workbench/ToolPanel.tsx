import type { ComponentType, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Bench, OpenTool, ToolPanelProps } from './use-workbench.ts';

export function ToolPanel({ tool, request, bench }: OpenTool & { bench: Bench }): JSX.Element {
  const [Panel, setPanel] = useState<ComponentType<ToolPanelProps>>();
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    tool.load().then(
      (loaded) => setPanel(() => loaded),
      () => setFailed(true),
    );
    return () => bench.highlightLine(undefined);
  }, []);

  return (
    <div class="wb-section wb-tool">
      {Panel && (
        <Panel request={request} bench={bench} close={() => bench.setOpenTool(undefined)} />
      )}
      {failed && (
        <p class="fb-note bad" role="alert">
          {tool.label} could not be fetched. Reload the page.
        </p>
      )}
    </div>
  );
}

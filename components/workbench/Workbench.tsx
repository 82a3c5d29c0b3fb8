import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Draft } from '../../src/progress/item.ts';
import { ConstAdviceLink } from '../advice/ConstAdviceLink.tsx';
import { Editor } from './Editor.tsx';
import { SuppliedFiles } from './Files.tsx';
import { Header } from './Header.tsx';
import { InputBox } from './InputBox.tsx';
import type { Job, Report } from './job.ts';
import { OutputPanel } from './OutputPanel.tsx';
import { reveal } from './reveal.ts';
import { programOf, runRequest, seemsToRead } from './run.ts';
import { isOccupied, Toolbar } from './Toolbar.tsx';
import { ToolPanel } from './ToolPanel.tsx';
import { toolsFor } from './tools.ts';
import type { Bench, ToolRequest } from './use-workbench.ts';
import './workbench.css';
import './editor.css';
import './output.css';

interface Props {
  /** Unique on the page. */
  id: string;
  bench: Bench;
  variant: 'example' | 'exercise' | 'playground';
  /** What Reset goes back to. */
  original: Draft;
  request(draft: Draft, interactive: boolean): ToolRequest;
  /** What Run does, if that is more than carrying out the request. */
  run?(job: Job, request: ToolRequest): Promise<undefined>;
  /** Stands in the output panel until the first run. */
  recorded?: Report;
  outputHeading?: string;
  /** Highlighted code to show until the editor loads. */
  code?: ComponentChildren;
  /** The same for further source files, as HTML by name. */
  sourceHtml?: Record<string, string>;
  headerActions?: ComponentChildren;
  /** Buttons beside Run. */
  actions?: ComponentChildren;
  /** Panels below the output. */
  children?: ComponentChildren;
}

export function Workbench(props: Props): JSX.Element {
  const { id, bench, variant, original, run = runRequest } = props;
  const { draft, language, session, openTool } = bench;
  const root = useRef<HTMLDivElement>(null);
  const isPlayground = variant === 'playground';
  // Input that comes with a lesson is complete, and its program should see the end of it.
  const [interactive, setInteractive] = useState(isPlayground || !original.input);
  const request = (of: Draft): ToolRequest => props.request(of, interactive);

  function onRun(): void {
    bench.perform((job) => run(job, request(job.draft)));
    reveal('.wb-output', root.current);
  }

  useLayoutEffect(() => openTool && reveal('.wb-tool', root.current), [openTool]);

  // Stop, the console and Try again go away under the focus, which then returns to Run.
  const lastFocused = useRef<Element>();
  useLayoutEffect(() => {
    if (lastFocused.current?.isConnected !== false) return;
    lastFocused.current = undefined;
    if (document.activeElement !== document.body) return;
    root.current?.querySelector<HTMLElement>('.wb-run')?.focus({ preventScroll: true });
  });

  function runOnControlEnter(event: KeyboardEvent): void {
    const wanted = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
    if (wanted && event.target instanceof HTMLTextAreaElement) onRun();
  }

  const hasInput =
    isPlayground || original.input || draft.input || seemsToRead(draft.source, language);
  return (
    <div
      ref={root}
      class={`wb wb-${variant}`}
      onKeyDown={runOnControlEnter}
      onFocusIn={(event) => (lastFocused.current = event.target as Element)}
    >
      <div class="wb-source">
        <Header bench={bench} original={original} fixedStandard={variant === 'exercise'}>
          {props.headerActions}
        </Header>
        <Editor
          id={id}
          language={language}
          source={draft.source}
          surroundings={programOf(draft)}
          marks={bench.marks}
          highlightedLine={bench.highlightedLine}
          focusRequest={bench.focusRequest}
          onChange={(source) => bench.edit({ source })}
          onRun={onRun}
        >
          {props.code}
        </Editor>
      </div>
      <div class="wb-running">
        {(isPlayground || Object.keys(draft.files ?? {}).length > 0) && (
          <SuppliedFiles
            id={id}
            files={draft.files ?? {}}
            sourceHtml={props.sourceHtml}
            onRun={onRun}
            manage={isPlayground}
            onEdit={(files) => bench.edit({ files })}
            onRemove={(files) => bench.replace({ ...draft, files })}
          />
        )}
        {Boolean(hasInput) && (
          <InputBox
            id={`${id}-input`}
            text={draft.input ?? ''}
            leastRows={isPlayground ? 3 : 1}
            interactive={interactive}
            onText={(input) => bench.edit({ input })}
            onInteractive={setInteractive}
          />
        )}
        <Toolbar bench={bench} alwaysShowStop={isPlayground} onRun={onRun}>
          {props.actions}
          {toolsFor(language).map((tool) => (
            <button
              type="button"
              class="fb-button"
              aria-disabled={isOccupied(bench)}
              onClick={() =>
                isOccupied(bench) || bench.setOpenTool({ tool, request: request(bench.latest()) })
              }
            >
              {tool.label}
            </button>
          ))}
        </Toolbar>
        <OutputPanel
          bench={bench}
          report={session.report ?? props.recorded}
          heading={props.outputHeading ?? 'Output'}
          placeholder={isPlayground ? 'What your program prints appears here.' : undefined}
        >
          <ConstAdviceLink bench={bench} programOf={(of) => request(of).program} />
        </OutputPanel>
        {props.children}
      </div>
      {openTool && <ToolPanel key={openTool.tool.label} {...openTool} bench={bench} />}
      <p class="sr-only" role="status">
        {session.announcement}
      </p>
    </div>
  );
}

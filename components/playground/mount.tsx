import { render } from 'preact';
import { resumeAfterUpdate } from '../compiler/after-update.ts';
import { startEarly } from '../compiler/start-early.ts';
import { loadEditor } from '../workbench/editor-view.ts';
import { openAddress } from './desk.ts';
import { Playground } from './Playground.tsx';

/** Replaces the server's picture of the playground once the draft and its editor are at hand. */
export async function mountPlayground(root: HTMLElement): Promise<void> {
  const first = await openAddress();
  if (first.language === 'cpp' && !document.hidden) startEarly();
  await loadEditor(first.language);
  root.replaceChildren();
  render(<Playground first={first} />, root);
  root.inert = false;
  resumeAfterUpdate(root);
}

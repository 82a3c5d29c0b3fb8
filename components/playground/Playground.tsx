import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Language } from '../../src/runner/types.ts';
import { readFragment } from '../share/read.ts';
import { LANGUAGE_NAME } from '../workbench/file-names.ts';
import type { SaveDraft } from '../workbench/use-draft.ts';
import type { Bench } from '../workbench/use-workbench.ts';
import { adopt, openAddress, openDraft, switchLanguage, type Desk } from './desk.ts';
import { FileActions } from './FileActions.tsx';
import { NoticeView, SharedBanner, type Notice } from './Notices.tsx';
import { openFile } from './open-file.ts';
import { Sheet } from './Sheet.tsx';
import './playground.css';

interface Props {
  first: Desk;
  children?: ComponentChildren;
}

const LANGUAGES: Language[] = ['cpp', 'ts'];

const linkNotice = ({ linkProblem }: Desk): Notice | undefined =>
  linkProblem ? { tone: 'bad', text: linkProblem } : undefined;

export function Playground({ first, children }: Props): JSX.Element {
  const [{ desk, turn }, setOpen] = useState({ desk: first, turn: 0 });
  const [notice, setNotice] = useState(linkNotice(first));
  const bench = useRef<Bench>();
  /** Applied to the next sheet as soon as it is there. */
  const onArrival = useRef<(bench: Bench) => void>();
  const { language, shared } = desk;

  async function show(open: () => Promise<Desk>, then?: (bench: Bench) => void): Promise<void> {
    await bench.current?.flush();
    const next = await open();
    onArrival.current = then;
    setOpen((previous) => ({ desk: next, turn: previous.turn + 1 }));
    setNotice(linkNotice(next));
  }

  function onBench(next: Bench): void {
    bench.current = next;
    const arrive = onArrival.current;
    onArrival.current = undefined;
    arrive?.(next);
  }

  async function onFile(file: File): Promise<void> {
    try {
      const opened = await openFile(file, language, latest());
      const apply = (target: Bench): void => target.load({ ...target.latest(), ...opened.change });
      if (opened.language !== language) await show(() => switchTo(opened.language), apply);
      else if (bench.current) apply(bench.current);
      setNotice({
        tone: 'good',
        text: `${file.name} is in ${opened.place}. Undo brings back what was there.`,
      });
    } catch (error) {
      setNotice({ tone: 'bad', text: `${file.name} was not opened. ${(error as Error).message}` });
    }
  }

  useEffect(() => {
    const follow = (): void => {
      // Other fragments, such as the skip link's, leave the program alone.
      if (location.hash === '' || readFragment(location.hash)) void show(openAddress);
    };
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  const save: SaveDraft = async (...args) => {
    const problem = await desk.save?.(...args);
    if (problem) setNotice({ tone: 'bad', text: problem });
  };
  const latest = (): Desk['initial'] => bench.current?.latest() ?? desk.initial;
  const switchTo = (next: Language): Promise<Desk> => switchLanguage(desk, latest(), next);
  const focus = (next: Bench): void => next.focusEditor();
  return (
    <div class="pg">
      <div class="pg-bar wb-needs-script">
        <fieldset class="pg-languages">
          <legend class="sr-only">Language</legend>
          {LANGUAGES.map((choice) => (
            <label>
              <input
                type="radio"
                name="language"
                checked={choice === language}
                onChange={() => show(() => switchTo(choice))}
              />
              {LANGUAGE_NAME[choice]}
            </label>
          ))}
        </fieldset>
        <FileActions language={language} latest={latest} onNotice={setNotice} onFile={onFile} />
      </div>
      <NoticeView notice={notice} onDismiss={() => setNotice(undefined)} />
      {shared && (
        <SharedBanner
          besideDraft={shared.besideDraft}
          onKeep={() => show(() => adopt(language, latest()), focus)}
          onLeave={() => show(() => openDraft(language), focus)}
        />
      )}
      <Sheet key={turn} {...desk} save={save} onBench={onBench} code={children} />
    </div>
  );
}

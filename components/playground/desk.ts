import { getItem, saveDraft, type Draft } from '../../src/progress/index.ts';
import { DEFAULT_STANDARD, type Language } from '../../src/runner/types.ts';
import { encodeFragment, encodePayload, MAX_PAYLOAD_LENGTH } from '../share/format.ts';
import { readFragment } from '../share/read.ts';
import { sameWork, type SaveDraft } from '../workbench/use-draft.ts';
import { STARTERS } from './starters.ts';

/** What the playground has open. */
export interface Desk {
  language: Language;
  initial: Draft;
  /** What Reset goes back to. */
  original: Draft;
  /** Resolves with a sentence for the learner if the work could not be kept. */
  save?: (...args: Parameters<SaveDraft>) => Promise<string | undefined>;
  /** Set for a program from a link; `besideDraft` when the learner has a draft of their own. */
  shared?: { besideDraft: boolean };
  linkProblem?: string;
}

const TOO_LONG_TO_KEEP =
  'This program has grown too long for a link, so your changes are not being saved. Make it your draft to keep them.';

const keyOf = (language: Language): string => `playground:${language}`;

const address = (fragment?: string): string =>
  location.pathname + location.search + (fragment ? `#${fragment}` : '');

/** Counts the desks opened, so that one can tell when it has been left. */
let opened = 0;

async function draftDesk(language: Language): Promise<Desk> {
  opened++;
  const original = STARTERS[language];
  const initial = (await getItem(keyOf(language)))?.draft ?? original;
  const save: Desk['save'] = (...args) => saveDraft(keyOf(language), ...args).then(() => undefined);
  return { language, initial, original, save };
}

/** A link's program, waiting in the history entry while the learner is in the other language. */
interface SetAside {
  language: Language;
  original: Draft;
  work: Draft;
  fragment: string;
}

/** The language survives a reload, and Back returns to a link that was open. */
export function openDraft(language: Language, setAside?: SetAside): Promise<Desk> {
  const method = readFragment(location.hash) ? 'pushState' : 'replaceState';
  history[method]({ language, setAside }, '', address());
  return draftDesk(language);
}

/** Makes a program the learner's draft. The draft it displaces stays on the progress page. */
export async function adopt(language: Language, draft: Draft): Promise<Desk> {
  await saveDraft(keyOf(language), draft, { keepPrevious: true });
  return openDraft(language);
}

async function openShared(language: Language, original: Draft): Promise<Desk> {
  const besideDraft = (await getItem(keyOf(language)))?.draft !== undefined;
  const turn = ++opened;
  let fragment = location.hash.slice(1);
  const save: Desk['save'] = async (draft, options) => {
    // The last save can come after the learner has gone on to something else.
    const isOtherLink = location.hash.slice(1) !== fragment && readFragment(location.hash);
    const isOpen = turn === opened && !isOtherLink;
    const program = { language, ...draft };
    if (!besideDraft) {
      if (isOpen) history.replaceState({ language }, '', address());
      await saveDraft(keyOf(language), draft, options);
    } else if (isOpen) {
      if (encodePayload(program).length > MAX_PAYLOAD_LENGTH) return TOO_LONG_TO_KEEP;
      // The draft's place is taken, so changes are kept in the address.
      fragment = encodeFragment(program);
      history.replaceState({ language }, '', address(fragment));
    }
    return undefined;
  };
  return { language, initial: original, original, save, shared: { besideDraft } };
}

/** Opens what was last open in a language, be it the draft or a link's program. */
export async function switchLanguage(from: Desk, work: Draft, language: Language): Promise<Desk> {
  const waiting = history.state?.setAside as SetAside | undefined;
  if (waiting?.language === language) {
    history.replaceState({ language }, '', address(waiting.fragment));
    return { ...(await openShared(language, waiting.original)), initial: waiting.work };
  }
  // With no draft in its way, a link's program became the draft at its first change.
  const isLink = from.shared && (from.shared.besideDraft || sameWork(work, from.original));
  if (!isLink) return openDraft(language);
  const fragment = encodeFragment({ language: from.language, ...work });
  return openDraft(language, { language: from.language, original: from.original, work, fragment });
}

async function lastLanguage(): Promise<Language> {
  const remembered: unknown = history.state?.language;
  if (remembered === 'cpp' || remembered === 'ts') return remembered;
  const [cpp, ts] = await Promise.all([getItem(keyOf('cpp')), getItem(keyOf('ts'))]);
  return (ts?.draft?.at ?? 0) > (cpp?.draft?.at ?? 0) ? 'ts' : 'cpp';
}

/** Opens what the address asks for, or else the draft last worked on. */
export async function openAddress(): Promise<Desk> {
  const link = readFragment(location.hash);
  if (link && 'program' in link) {
    const { language, standard = DEFAULT_STANDARD, ...rest } = link.program;
    return openShared(language, { ...rest, standard: language === 'cpp' ? standard : undefined });
  }
  return { ...(await draftDesk(await lastLanguage())), linkProblem: link?.problem };
}

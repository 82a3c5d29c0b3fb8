interface Notes {
  /** How many more pages with C++ may start the compiler unasked. */
  earlyStarts: number;
  /** The button to press again, after a reload that the learner did not ask for. */
  interrupted: { path: string; block: string; button: string };
}

const keyOf = (name: keyof Notes): string => `failbit-compiler-${name}`;

/** What one page of a tab leaves for the next. With storage blocked, there is never a note. */
export function readNote<Name extends keyof Notes>(name: Name): Notes[Name] | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(keyOf(name)) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeNote<Name extends keyof Notes>(name: Name, note: Notes[Name] | null): boolean {
  try {
    sessionStorage.setItem(keyOf(name), JSON.stringify(note));
    return true;
  } catch {
    return false;
  }
}

/** After this many pages without a Run, the learner is taken to be only reading. */
const PAGES_AFTER_A_RUN = 3;

export const noteCppRun = (): void => void writeNote('earlyStarts', PAGES_AFTER_A_RUN);

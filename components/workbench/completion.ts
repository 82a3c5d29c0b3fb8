import {
  acceptCompletion,
  autocompletion,
  ifNotIn,
  type Completion as Option,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Completion, Program } from '../../src/runner/types.ts';
import { pageRunners } from './page-runner.ts';

/** What stands around the editor's text: the standard and the other files. */
export type Surroundings = Pick<Program, 'standard' | 'sources'>;

const NAME = /[\p{L}\d_]*$/u;
/** The list opens by itself only here. The dot of `1.` is part of a number. */
const ACCESS = /(?:[\p{L}_][\p{L}\d_]*|[)\]])(?:\.|->)$|::$/u;
const NOT_CODE = ['LineComment', 'BlockComment', 'String', 'RawString', 'CharLiteral'];

/** These come first, like the names that the program uses already, or `cout` would follow `count_if`. */
const EVERYDAY = new Set(
  `cout cin cerr endl string vector getline istringstream ostringstream stringstream ifstream ofstream
  fixed setprecision setw setfill stoi stod to_string numeric_limits size push_back empty substr find
  str clear fail eof ignore peek`.split(/\s+/),
);

/** Listing `std::` reads the whole library, so the list is kept until the directives change. */
let library: { key: string; names: Completion[] } | undefined;

async function namesAt(program: Program, offset: number): Promise<Completion[] | undefined> {
  const { source, ...surroundings } = program;
  const before = source.slice(0, offset);
  const key =
    /\bstd::$/.test(before) && JSON.stringify([before.match(/^[ \t]*#.*/gm), surroundings]);
  if (library?.key === key) return library.names;
  const names = await pageRunners.cpp.ready?.complete?.(program, offset);
  if (key && names?.length) library = { key, names };
  return names;
}

function completionSource(surroundings: () => Surroundings | undefined): CompletionSource {
  return async ({ state, pos, explicit }) => {
    const line = state.doc.lineAt(pos);
    const typed = state.sliceDoc(Math.max(line.from, pos - 200), pos);
    const start = typed.search(NAME);
    if (/^\s*#/.test(line.text) || !(explicit || ACCESS.test(typed.slice(0, start)))) return null;
    const from = pos - typed.length + start;
    const source = state.doc.toString();
    const names = await namesAt({ ...surroundings(), source }, from);
    if (!names) return null;
    const used = new Set((source.slice(0, from) + source.slice(pos)).match(/[\p{L}\d_]+/gu));
    const options = names.map(({ name, kind, detail }): Option => ({
      label: name,
      detail: kind === 'value' && detail ? ` ${detail}` : detail,
      boost:
        (used.has(name) ? 4 : 0) + (EVERYDAY.has(name) ? 2 : 0) + (kind === 'function' ? 1 : 0),
    }));
    return { from, options, validFor: /^[\p{L}\d_]*$/u };
  };
}

const LIST = '&.cm-editor .cm-tooltip.cm-tooltip-autocomplete > ul';
const theme = EditorView.theme({
  // The list hangs out of the editor, over the toolbar that sticks below it.
  '&.cm-editor:has(.cm-tooltip-autocomplete)': { zIndex: '3' },
  [LIST]: { maxWidth: 'min(28rem, 80vw)', maxHeight: '12.5rem', fontFamily: 'var(--fb-font-mono)' },
  [`${LIST} > li`]: { padding: '0.3rem 0.5rem', fontVariantLigatures: 'none' },
  [`${LIST} > li[aria-selected]`]: { background: 'var(--fb-accent-bg)', color: 'var(--fb-text)' },
  '.cm-completionMatchedText': { textDecoration: 'none', fontWeight: '700' },
  '.cm-completionDetail': {
    margin: '0',
    color: 'var(--fb-muted)',
    fontStyle: 'normal',
    whiteSpace: 'pre',
  },
});

/** Names from the compiler, once a Run has loaded it. */
export const cppCompletion = (surroundings: () => Surroundings | undefined): Extension => [
  autocompletion({ override: [ifNotIn(NOT_CODE, completionSource(surroundings))], icons: false }),
  Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
  theme,
];

import { countColumn, RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet } from '@codemirror/view';

/** As `hangingIndent` in ec.config.mjs, so that the editor breaks lines where the static code did. */
const HANGING_COLUMNS = 4;

function hangOf(text: string, tabSize: number): number {
  const columns = countColumn(text, tabSize, text.search(/\S|$/)) + HANGING_COLUMNS;
  // Tab stops are counted from the hanging edge, which must then be one of them.
  return text.includes('\t') ? Math.ceil(columns / tabSize) * tabSize : columns;
}

function hangs({ state, viewport }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to, text } = state.doc.lineAt(at);
    const style = `--ecIndent: ${hangOf(text, state.tabSize)}ch`;
    builder.add(from, from, Decoration.line({ attributes: { style } }));
    at = to + 1;
  }
  return builder.finish();
}

/** A line that does not fit goes on below, indented a little further than it began. */
export const wrapLines: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      decorations: hangs(view),
      update({ docChanged, viewportChanged }): void {
        if (docChanged || viewportChanged) this.decorations = hangs(view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  ),
];

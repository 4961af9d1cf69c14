/** Long lines wrap, and what runs over hangs a little further in than the line began, so that the indentation still reads. */
import { countColumn, type Extension, RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";

/** In columns. Deeper than this, a narrow pane would have no room left for the text. */
const DEEPEST_HANG = 20;

function hangingIndents({ state, viewport }: EditorView): DecorationSet {
  const lines = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at <= viewport.to; ) {
    const { from, to, text } = state.doc.lineAt(at);
    const indent = countColumn(text, state.tabSize, Math.max(0, text.search(/\S/)));
    // A whole number of tabs, since the browser counts tab stops from the hanging edge.
    const hang = Math.min(DEEPEST_HANG, (Math.floor(indent / state.tabSize) + 1) * state.tabSize);
    lines.add(from, from, Decoration.line({ attributes: { style: `--hang: ${hang}ch` } }));
    at = to + 1;
  }
  return lines.finish();
}

export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      decorations: hangingIndents(view),
      update(update: ViewUpdate) {
        if (update.docChanged || update.viewportChanged) this.decorations = hangingIndents(update.view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  ),
  EditorView.theme({
    ".cm-line": { paddingLeft: "calc(6px + var(--hang, 0px))", textIndent: "calc(-1 * var(--hang, 0px))" },
  }),
];

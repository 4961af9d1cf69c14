/** An editor lives only while its file is on view. What could be undone there, and the place in it, are kept here. */
import { historyField } from "@codemirror/commands";
import type { EditorState, Extension, StateEffect } from "@codemirror/state";
import type { EditorView, EditorViewConfig } from "@codemirror/view";

const MOST_KEPT = 50;

/** The latest comes first. */
let left: readonly { file: string; state: EditorState; scroll: StateEffect<unknown> }[] = [];

export function leave(file: string, view: EditorView): void {
  left = [{ file, state: view.state, scroll: view.scrollSnapshot() }, ...left].slice(0, MOST_KEPT);
}

/** A history fits only the very text that it led to. */
export function resume(file: string, doc: string, extensions: Extension): EditorViewConfig {
  const found = left.find((one) => one.file === file && `${one.state.doc}` === doc);
  if (!found) return { doc, extensions };
  left = left.filter((one) => one !== found);
  const { state, scroll } = found;
  return {
    doc,
    selection: state.selection,
    scrollTo: scroll,
    extensions: [extensions, historyField.init(() => state.field(historyField))],
  };
}

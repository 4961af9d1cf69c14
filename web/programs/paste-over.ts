import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** Tells of text that is about to take the place of all that the editor holds. If `takes` it, the editor stays as it is. */
export function pasteOver(takes: (text: string) => boolean): Extension {
  const replacesAll = ({ state }: EditorView) => {
    const { from, to } = state.selection.main;
    return (state.sliceDoc(0, from) + state.sliceDoc(to)).trim() === "";
  };
  return EditorView.domEventHandlers({
    // Straight from the clipboard, since the editor would change a Tektronix stream's line ends.
    paste: ({ clipboardData }, view) =>
      replacesAll(view) && takes(clipboardData?.getData("text/plain") ?? ""),
    // A phone's keyboard pastes without saying so.
    beforeinput: ({ inputType, data }, view) =>
      inputType === "insertText" && data !== null && data.length > 1 && replacesAll(view) && takes(data),
  });
}

import { indentLess, indentMore } from "@codemirror/commands";
import { type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";

/** Tab indents for someone who has clicked or typed in the text. It lets by whoever only tabs through, or presses Escape. */
export function tabKey(): Extension {
  let isAtWork = false;
  const setAtWork = (is: boolean) => {
    isAtWork = is;
    return false;
  };
  return [
    Prec.highest(
      EditorView.domEventHandlers({
        mousedown: () => setAtWork(true),
        keydown: ({ key }) => key !== "Tab" && key !== "Shift" && setAtWork(key !== "Escape"),
        // A visit to another window is no leaving.
        blur: (_, view) => view.root.activeElement !== view.contentDOM && setAtWork(false),
      }),
    ),
    keymap.of([
      {
        key: "Tab",
        run: (view) => isAtWork && indentMore(view),
        shift: (view) => isAtWork && indentLess(view),
      },
    ]),
  ];
}

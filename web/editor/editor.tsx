import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { useEffect, useRef } from "preact/hooks";
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import { pasteOver } from "../programs/paste-over.ts";
import { appearanceFor } from "./appearance.ts";
import { leave, resume } from "./left-states.ts";
import { breakpointGutter, breakpointLines, highlights, setBreakpoints, setHighlights } from "./marks.ts";
import { tabKey } from "./tab-key.ts";

interface Props {
  readonly file: string;
  readonly text: string;
  readonly takesCursor?: boolean;
  readonly currentLine?: number;
  readonly foundLine?: number;
  /** Those in other files are passed over. */
  readonly errors: readonly Diagnostic[];
  readonly warnings?: readonly Diagnostic[];
  readonly breakpoints?: readonly number[];
  onBreakpoints?(lines: readonly number[]): void;
  onEdit(text: string): void;
  /** Of text that would replace all there is. True if that has been dealt with. */
  onPasteOver?(text: string): boolean;
}

/** One file for as long as it lives: give it a new key for another. */
export function Editor(props: Props) {
  const { file, text, currentLine, foundLine, errors, warnings = [] } = props;
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const latest = useRef(props);
  latest.current = props;

  useEffect(() => {
    const extensions = [
      appearanceFor(file),
      highlights,
      history(),
      indentOnInput(),
      indentUnit.of("    "),
      bracketMatching(),
      tabKey(),
      props.onBreakpoints ? breakpointGutter() : lineNumbers(),
      EditorView.scrollHandler.of(scrollOnlyItself),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.contentAttributes.of({ "aria-label": `Source of ${file}`, tabindex: "0" }),
      pasteOver((pasted) => latest.current.onPasteOver?.(pasted) ?? false),
      EditorView.updateListener.of(({ state, startState, docChanged }) => {
        if (docChanged && `${state.doc}` !== latest.current.text) latest.current.onEdit(`${state.doc}`);
        if (`${breakpointLines(state)}` !== `${breakpointLines(startState)}`)
          latest.current.onBreakpoints?.(breakpointLines(state));
      }),
    ];
    const view = new EditorView({ parent: holder.current ?? undefined, ...resume(file, text, extensions) });
    view.dispatch({ effects: setBreakpoints.of(props.breakpoints ?? []) });
    editor.current = view;
    return () => {
      leave(file, view);
      view.destroy();
    };
  }, []);

  useEffect(() => {
    if (props.takesCursor) editor.current?.focus();
  }, [props.takesCursor]);

  // A change from outside, such as a revert. While the user types, the editor is ahead of `text`.
  useEffect(() => {
    const view = editor.current;
    if (view && !view.hasFocus && text !== `${view.state.doc}`)
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
  }, [text]);

  const show = (line: number | undefined) => {
    const view = editor.current;
    if (!view) return;
    view.dispatch({
      effects: setHighlights.of({ current: latest.current.currentLine, found: latest.current.foundLine }),
    });
    // Scrolling away from the cursor would get in the way of typing.
    if (line && line <= view.state.doc.lines && !view.hasFocus)
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.doc.line(line).from, { y: "center" }) });
  };
  useEffect(() => show(currentLine), [currentLine]);
  useEffect(() => show(foundLine), [foundLine]);

  useEffect(() => {
    const view = editor.current;
    if (!view) return;
    const { doc } = view.state;
    const marked = (problems: readonly Diagnostic[], severity: "error" | "warning") =>
      problems.flatMap(({ message, place }) => {
        if (typeof place !== "object" || place.file !== file || place.line > doc.lines) return [];
        const line = doc.line(place.line);
        const from = Math.min(line.to, line.from + place.column - 1);
        return [{ from, to: view.state.wordAt(from)?.to ?? Math.min(line.to, from + 1), severity, message }];
      });
    view.dispatch(setDiagnostics(view.state, [...marked(errors, "error"), ...marked(warnings, "warning")]));
  }, [JSON.stringify([errors, warnings])]);

  return <div class="editor" ref={holder} />;
}

/** Showing the line that the machine has reached must not scroll the pane or the page away from the button just pressed. */
function scrollOnlyItself(view: EditorView, { head }: { head: number }): boolean {
  // A search scrolls from its own field.
  if (view.dom.contains(document.activeElement)) return false;
  const { top, height } = view.lineBlockAt(head);
  view.scrollDOM.scrollTop = top + (height - view.scrollDOM.clientHeight) / 2;
  return true;
}

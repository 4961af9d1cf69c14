/** Breakpoints in the gutter, which move with their lines, and highlighted lines. */
import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  GutterMarker,
  gutter,
  keymap,
  lineNumbers,
} from "@codemirror/view";

const DOT = new (class extends GutterMarker {
  override toDOM() {
    return document.createTextNode("●");
  }
})();

export const setBreakpoints = StateEffect.define<readonly number[]>();
export const setHighlights = StateEffect.define<Readonly<Record<string, number | undefined>>>();

function startsOf({ doc }: EditorState, lines: readonly (number | undefined)[]): number[] {
  return lines.flatMap((line) => (line && line <= doc.lines ? [doc.line(line).from] : []));
}

const breakpoints = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(dots, { effects, changes, state }) {
    const lines = effects.find((effect) => effect.is(setBreakpoints))?.value;
    return lines
      ? RangeSet.of(
          startsOf(state, lines).map((at) => DOT.range(at)),
          true,
        )
      : dots.map(changes);
  },
});

export const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, state }) {
    const lines: Record<string, number | undefined> | undefined = effects.find((effect) =>
      effect.is(setHighlights),
    )?.value;
    if (!lines) return marks.map(changes);
    return Decoration.set(
      Object.entries(lines).flatMap(([kind, line]) =>
        startsOf(state, [line]).map((at) => Decoration.line({ class: `cm-${kind}` }).range(at)),
      ),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function breakpointLines(state: EditorState): number[] {
  const lines = new Set<number>();
  state
    .field(breakpoints, false)
    ?.between(0, state.doc.length, (at) => void lines.add(state.doc.lineAt(at).number));
  return [...lines];
}

export function breakpointGutter(): Extension {
  const toggle = (view: EditorView, at: number) => {
    const { number } = view.state.doc.lineAt(at);
    const lines = breakpointLines(view.state);
    view.dispatch({
      effects: setBreakpoints.of(
        lines.includes(number) ? lines.filter((line) => line !== number) : [...lines, number],
      ),
    });
    return true;
  };
  const domEventHandlers = {
    mousedown: (view: EditorView, line: { from: number }) => toggle(view, line.from),
  };
  return [
    breakpoints,
    gutter({ class: "cm-breakpoints", markers: (view) => view.state.field(breakpoints), domEventHandlers }),
    lineNumbers({ domEventHandlers }),
    keymap.of([{ key: "F9", run: (view) => toggle(view, view.state.selection.main.head) }]),
  ];
}

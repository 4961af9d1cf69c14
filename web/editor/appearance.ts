import { cpp } from "@codemirror/lang-cpp";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { wrapping } from "./wrapping.ts";

const displayFile = StreamLanguage.define({
  token(stream) {
    const startsLine = /^\s*(\S+:\s*)?$/.test(stream.string.slice(0, stream.pos));
    if (stream.eatSpace()) return null;
    if (stream.match(/^;.*/)) return "comment";
    if (stream.match(/^"([^"\\]|\\.)*"?/)) return "string";
    if (stream.match(/^([-+]?[\d.]+|#\w+)/)) return "number";
    if (stream.match(/^\w+:/)) return "meta";
    if (stream.match(/^\w+/)) return startsLine ? "keyword" : null;
    stream.next();
    return null;
  },
});

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.typeName], color: "var(--vertical)" },
  { tag: [tags.number, tags.string, tags.character], color: "var(--horizontal)" },
  { tag: [tags.meta, tags.processingInstruction], color: "var(--accent)" },
  { tag: tags.comment, color: "var(--quiet)" },
]);

const theme = EditorView.theme(
  {
    "&": { height: "100%", background: "var(--well)", fontSize: "13px" },
    ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.5" },
    "&.cm-focused": { outline: "none" },
    ".cm-gutters": { background: "var(--well)", color: "var(--quiet)", border: "none", cursor: "pointer" },
    ".cm-breakpoints": { width: "16px", color: "var(--error)", textAlign: "center" },
    ".cm-current": { background: "var(--chosen)" },
    ".cm-panels": { background: "var(--well)", color: "inherit", borderColor: "var(--line)" },
    ".cm-panel :is(.cm-button, .cm-textfield, label)": { fontSize: "12px" },
    ".cm-button": { background: "none", borderColor: "var(--line)" },
    ".cm-content .cm-searchMatch": { background: "none", outline: "1px solid var(--quiet)" },
    ".cm-content .cm-searchMatch-selected": { outline: "2px solid var(--accent)" },
    ".cm-found": { background: "#3d3018" },
  },
  { dark: true },
);

export function appearanceFor(file: string): Extension {
  return [/\.df$/i.test(file) ? displayFile : cpp(), syntaxHighlighting(colours), theme, wrapping];
}

/** The two marks that a lesson's text may have: `code`, and **the name of a control**. It is never HTML. */

export interface Span {
  readonly kind: "plain" | "code" | "strong";
  readonly text: string;
}

const MARKED = /\\([\\`*])|`([^`]+)`|\*\*([^*]+)\*\*/g;

export function spansOf(prose: string): Span[] {
  const spans: Span[] = [];
  let from = 0;
  for (const { 0: whole, 1: escaped, 2: code, 3: strong, index } of prose.matchAll(MARKED)) {
    spans.push({ kind: "plain", text: prose.slice(from, index) + (escaped ?? "") });
    if (code) spans.push({ kind: "code", text: code });
    if (strong) spans.push({ kind: "strong", text: strong });
    from = index + whole.length;
  }
  spans.push({ kind: "plain", text: prose.slice(from) });
  return spans.filter(({ text }) => text !== "");
}

/** Prose that shows `text` exactly as it is. */
export function literally(text: string): string {
  return text.replace(/[\\`*]/g, "\\$&");
}

import { InputError, type Place } from "../input/diagnostics.ts";

export interface Token {
  readonly kind: "label" | "word" | "string";
  /** Without a label's colon, or a string's quotes and escapes. */
  readonly text: string;
  readonly place: Place;
}

/** Curly quotes count too: lecture notes and word processors supply them. */
const TOKEN = /[\s,]*(?:(;)|"((?:[^"\\]|\\.)*)"|[“„]([^”“"]*)[”“"]|(["“„])|([^\s,;:"“„]+)(\s*:)?|(:))/y;

/** The tokens of one line, up to its comment. Commas count as spaces. */
export function tokenize(lineText: string, file: string, line: number): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(lineText); match; match = TOKEN.exec(lineText)) {
    const [whole, comment, straight, curly, unclosed, word, colon, strayColon] = match;
    if (comment) break;
    const place = { file, line, column: match.index + whole.search(/[^\s,]/) + 1, lineText };
    if (unclosed) throw new InputError("this text has no closing quote", place);
    if (word) tokens.push({ kind: colon ? "label" : "word", text: word, place });
    else if (strayColon) throw new InputError("a colon needs a label's name before it", place);
    else tokens.push({ kind: "string", text: curly ?? straight.replace(/\\(["\\])/g, "$1"), place });
  }
  return tokens;
}

/** A place in a text that a user wrote. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The whole line, so that a caret can be shown under the column. */
  readonly lineText?: string;
}

/** A message for the user. Without a line to point at, `place` is the name of a file or an option. */
export interface Diagnostic {
  readonly message: string;
  readonly place?: Place | string;
}

/** Input that Flyback refuses. Any other exception is a bug in Flyback. */
export class InputError extends Error implements Diagnostic {
  override readonly name = "InputError";

  constructor(
    message: string,
    readonly place?: Place | string,
  ) {
    super(message);
    // An uncaught error shows only its stack, which should say where the user's slip is.
    if (place)
      this.stack = `InputError: ${formatDiagnostic(this)}\n${this.stack?.replace(/^[\s\S]*?\n(?= +at )/, "")}`;
  }
}

const EXCERPT_RADIUS = 60;

/** `file:line:column: message`, then the line and a caret where the line is known. */
export function formatDiagnostic({ message, place }: Diagnostic, label = ""): string {
  const text = label ? `${label}: ${message}` : message;
  if (place === undefined) return text;
  if (typeof place === "string") return `${place}: ${text}`;
  const heading = `${place.file}:${place.line}:${place.column}: ${text}`;
  return place.lineText ? `${heading}\n${excerpt(place.lineText, place.column - 1)}` : heading;
}

function excerpt(lineText: string, index: number): string {
  const from = Math.max(0, index - EXCERPT_RADIUS);
  // Control characters in a damaged file must not reach the terminal.
  const shown = lineText.slice(from, index + EXCERPT_RADIUS).replace(/[^\P{Cc}\t]/gu, "?");
  const indent = shown.slice(0, index - from).replace(/[^\t]/g, " ");
  return `  ${shown}\n  ${indent}^`;
}

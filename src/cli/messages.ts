import { type Diagnostic, formatDiagnostic } from "../input/diagnostics.ts";

export const CLEAR_LINE = "\r\x1b[K";

const MOST_WARNINGS = 20;
let warnings = 0;

export function warn(warning: Diagnostic): void {
  warnings++;
  if (warnings <= MOST_WARNINGS) console.error(formatDiagnostic(warning, "warning"));
  if (warnings === MOST_WARNINGS + 1) console.error("Further warnings are not shown.");
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

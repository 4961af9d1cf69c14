import { type Diagnostic, formatDiagnostic } from "../input/diagnostics.ts";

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

/** The cause of a failed file operation, in plain words. */
export function describeFileError(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const causes: Record<string, string> = {
    ENOENT: "there is no such file or folder",
    ENOTDIR: "a part of the path is not a folder",
    EISDIR: "it is a folder",
    EACCES: "permission is denied",
    EPERM: "permission is denied",
    EROFS: "the disk is read-only",
    ENOSPC: "the disk is full",
  };
  return causes[code] ?? message;
}

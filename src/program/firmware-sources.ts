/** The drawing routines as text, apart from the compiler, which an editor has no need of. */
import { cleanText } from "../input/text.ts";

const FILES = import.meta.glob<string>("../../firmware/{interpreter,scan,stroke}/*.{c,h,def}", {
  eager: true,
  query: "?raw",
  import: "default",
});

/** By path within firmware, such as `scan/line-bresenham.c`. */
export const FIRMWARE_SOURCES: Record<string, string> = Object.fromEntries(
  Object.entries(FILES).map(([path, text]) => [path.replace("../../firmware/", ""), cleanText(text)]),
);

/** Headers are shared between files, and the stroke font is not at hand to compile again. */
export function isEditable(path: string): boolean {
  return (
    path.endsWith(".c") &&
    Object.hasOwn(FIRMWARE_SOURCES, path) &&
    !FIRMWARE_SOURCES[path].includes('#include "hershey-')
  );
}

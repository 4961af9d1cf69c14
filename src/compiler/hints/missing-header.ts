import { nearestName } from "../../input/suggest.ts";
import { homeOfAbsentHeader } from "./absent.ts";

/** The message for an `#include` that finds nothing. */
export function missingHeader(name: string, isQuoted: boolean, libraryHeaders: readonly string[]): string {
  const opening = `cannot find the header '${name}'`;
  const home = homeOfAbsentHeader(name);
  if (home) return `${opening}: it is part of ${home}`;
  // `<stdio>`, `<vector.h>` and `<graphics,h>` are slips as well.
  const stem = name.replace(/\.h$/i, "");
  const withOtherEnding = libraryHeaders.find((header) => header === `${name}.h` || header === stem);
  const meant = withOtherEnding ?? nearestName(name, libraryHeaders);
  const leftOut = "is a file left out of the project";
  if (isQuoted) return `${opening}; ${leftOut}${meant ? `, or did you mean <${meant}>` : ""}?`;
  return meant
    ? `${opening}; did you mean <${meant}>?`
    : `${opening}; Flyback's library has none of that name`;
}

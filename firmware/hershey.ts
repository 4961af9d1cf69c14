/**
 * Makes a C header of one of A. V. Hershey's stroke fonts, from the `hersheytext` package.
 * The fonts were created by Dr. A. V. Hershey at the U.S. National Bureau of Standards, and the format
 * of their data by James Hurt, Cognition, Inc.
 */
import fonts from "hersheytext/hersheytext.min.json" with { type: "json" };

const ZERO = 80;
const BASELINE = 22;
const SPACE = { d: "", o: 8 };

const FORMAT = `/* A glyph is its half width, then x and y from the middle of its baseline, with y up. */
#define HERSHEY_ZERO ${ZERO}
#define HERSHEY_PEN_UP ' '
#define HERSHEY_CAPITAL 21
`;

/** For `#include "hershey-NAME.h"`, where "format" brings the macros alone; undefined for any other header. */
export function hersheyHeader(header: string): string | undefined {
  const name = /^hershey-(\w+)\.h$/.exec(header)?.[1];
  if (name === undefined) return undefined;
  if (name === "format") return FORMAT;
  const glyphs = [SPACE, ...fonts[name as keyof typeof fonts].chars.slice(0, 94)].map(({ d, o }) => {
    const strokes = d
      .split("M")
      .map((stroke) =>
        [...stroke.matchAll(/(-?\d+),(-?\d+)/g)]
          .map(([, x, y]) => String.fromCharCode(ZERO + Number(x) - Number(o), ZERO + BASELINE - Number(y)))
          .join(""),
      );
    return JSON.stringify(String.fromCharCode(ZERO + Number(o)) + strokes.join(" "));
  });
  return `${FORMAT}static const char *const hershey_${name}[] = {${glyphs.join(",\n")}};
`;
}

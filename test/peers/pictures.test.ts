/** Each kind of picture that ImageMagick writes decodes to the pixels that it reads back itself. */
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { decodePicture } from "../../src/program/pictures/index.ts";

/** An odd size, so that rows need padding. */
const ROSE = ["rose:", "-resize", "71x47!", "-depth", "8"];
const HOLE = "-alpha set -region 9x9+3+3 -alpha transparent +region";

/** With the mean error that is allowed in a level. JPEG decoders differ, most of all in how they spread colour. */
const KINDS: [options: string, tolerance?: number][] = [
  ["bmp3:-"],
  ["bmp2:-"],
  ["-colors 200 bmp2:-"],
  ["-alpha set bmp:-"],
  ["-define bmp:subtype=RGB565 bmp:-", 0.5],
  ["-define bmp:subtype=RGB555 bmp:-", 0.5],
  ["-colors 200 -compress none bmp3:-"],
  ["-colors 200 -compress rle bmp3:-"],
  ["-colors 16 bmp3:-"],
  ["-monochrome bmp3:-"],
  ["png24:-"],
  ["png48:-"],
  ["-interlace png png24:-"],
  ["-colors 4 png:-"],
  ["-colorspace gray png:-"],
  ["-monochrome png:-"],
  [`${HOLE} png32:-`],
  [`${HOLE} png8:-`],
  ["gif:-"],
  ["-interlace gif gif:-"],
  [`${HOLE} gif:-`],
  ["-sampling-factor 1x1 jpeg:-", 1],
  ["-sampling-factor 2x2 jpeg:-", 4],
  ["-sampling-factor 1x1 -interlace jpeg jpeg:-", 1],
  ["-colorspace gray jpeg:-", 1],
  ["-colorspace cmyk jpeg:-", 1],
];

test.each(KINDS)("convert %s", (options, tolerance = 0) => {
  const file = execFileSync("convert", [...ROSE, ...options.split(" ")]);
  const expected = execFileSync("convert", "- -colorspace srgb -alpha set -depth 8 bgra:-".split(" "), {
    input: file,
  });
  const picture = decodePicture(new Uint8Array(file));
  if (picture instanceof Error) throw picture;
  expect([...new Uint32Array(picture.buffer, 0, 2)]).toEqual([71, 47]);
  // A transparent pixel has no colour to compare.
  const errors = [...expected].map((level, at) =>
    at % 4 < 3 && expected[at | 3] === 0 ? 0 : Math.abs(level - picture[8 + at]),
  );
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThanOrEqual(tolerance);
});

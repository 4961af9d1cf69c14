/** The first release's traces and profile still open, and their runs still end in the same picture. */
// @module-tag slow
import { Ajv2020 } from "ajv/dist/2020.js";
import type { Trace } from "flyback";
import schema from "flyback/trace.schema.json" with { type: "json" };
import { expect, test } from "vitest";
import { workspace } from "../support/command.ts";
import { released, traceAt, workOf } from "../support/released.ts";

/** A faster or slower firmware or compiler changes these, and moves the drawing from one frame to another. */
const DEPENDS_ON_SPEED = [
  ...[...workOf("cpu"), ...workOf("displayProcessor")],
  ...["frameBuffer", "vector", "storage.strokes"],
];

const fitsSchema = new Ajv2020({ strict: false }).compile(schema);

function finishedPicture({ frames }: Trace) {
  const { frameBuffer, vector } = frames[frames.length - 1];
  if (frameBuffer) return { crc32: frameBuffer.crc32 };
  if (vector) return { strokes: vector.strokes, drawNs: vector.drawNs };
  return { stored: frames.reduce((sum, { storage }) => sum + (storage?.strokes ?? 0), 0) };
}

test.each([
  ...["shadow-mask", "raster", "raster-shared", "tv", "lcd", "plasma", "vector", "penetration", "dvst"].map(
    (machine) => [`traces/${machine}.jsonl`, "kite.c"],
  ),
  ["page/exported.jsonl", "sketch.c"],
])("%s passes check, and ends in the same picture", (file, program) => {
  const here = workspace();
  const stored = traceAt(released(file));
  expect(
    here.flyback([
      ...["check", released(`programs/${program}`), "--against", released(file)],
      ...["--ignore", DEPENDS_ON_SPEED.join(), "--trace", "now.jsonl"],
    ]),
  ).toMatchObject({ status: 0, stderr: expect.stringContaining(`in ${stored.frames.length} frames`) });

  const now = traceAt(here.path("now.jsonl"));
  expect(now.header.machine).toMatchObject(stored.header.machine);
  expect(now.header.run).toMatchObject(stored.header.run);
  expect(finishedPicture(now)).toEqual(finishedPicture(stored));
  expect([stored.header, ...stored.frames].filter((line) => !fitsSchema(line))).toEqual([]);
});

test("the profile gives the machine every value that it gave then", () => {
  const here = workspace({ "a.df": "point 1 1" });
  here.flyback(["run", "a.df", "--machine", released("profile.json"), "--trace", "now.jsonl"]);
  expect(traceAt(here.path("now.jsonl")).header.machine).toMatchObject(
    traceAt(released("timing/profile.jsonl")).header.machine,
  );
});

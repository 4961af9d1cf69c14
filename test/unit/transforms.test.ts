import { describe, expect, test } from "vitest";
import { assemble } from "../../src/display-file/assembler.ts";
import { listDisplayFile } from "../../src/display-file/listing.ts";
import { boot, cProgram, pixelsOf, refusalOf, runToEnd } from "../support/machines.ts";

const asSet = (pixels: number[][]) => new Set(pixels.map(String));

/** The ends of each stroke, in pixels of the mode. */
function strokesOf(source: string, machine = "dvst"): string[] {
  const pixel = (x: number, y: number) => [Math.round((x * 639) / 4095), Math.round(479 - (y * 479) / 3119)];
  return runToEnd(source, { machine }).strokes.map(
    ({ x0, y0, x1, y1 }) => `${pixel(x0, y0)} ${pixel(x1, y1)}`,
  );
}

test.each([
  ["translate 5 -7.4", "45,23"],
  ["rotate 30", "20,46"],
  ["rotate 90 50 50", "70,40"],
  ["scale 2 1/3", "80,10"],
  ["scale 3 0.5 30 50", "60,40"],
  ["scale 3 1 0 0 45", "110,100"],
  ["shear 2 0", "100,30"],
  ["shear 0 0.5 20 0", "40,40"],
  ["reflect x\ntranslate 0 100", "40,70"],
  ["reflect y\ntranslate 100 0", "60,30"],
  ["reflect origin\ntranslate 100 100", "60,70"],
  ["reflect y=x", "30,40"],
  ["reflect y=-x\ntranslate 100 100", "70,60"],
  ["reflect 0 10 10 20", "20,50"],
  ["matrix 1 2 3 4 5 6", "103,316"],
  ["translate 10 0\nscale 2 2", "100,60"],
  ["scale 2 2\ntranslate 10 0", "90,60"],
  ["scale 2 2\npush\ntranslate 10 0", "100,60"],
  ["scale 2 2\npush\ntranslate 10 0\nidentity", "80,60"],
  ["scale 2 2\npush\nrotate 10\npop", "80,60"],
  ["rotate 10\nidentity", "40,30"],
  ["window 20 20 60 40\nviewport 100 100 300 400\ntranslate 10 5", "250,175"],
  ["window 20 20 60 40\nviewport 100 100 300 400\nnowindow\nnoviewport", "40,30"],
])("%j takes (40, 30) to %s, on a frame buffer and on a vector generator", (transforms, expected) => {
  expect(pixelsOf(`${transforms}\npoint 40 30`).join(" ")).toBe(expected);
  expect(strokesOf(`${transforms}\npoint 40 30`)).toEqual([`${expected} ${expected}`]);
});

test("a program gives decimal operands, on a machine with only a CPU too", () => {
  const program = cProgram(
    "DISPLAY_REAL(DF_SCALE, 1.5, 2); DISPLAY_REAL(DF_REALPOINT, 10, 2.5); display_finish();",
  );
  for (const machine of ["raster", "raster-shared"])
    expect(pixelsOf(program, { machine })).toEqual([[15, 5]]);
});

test("a refresh display starts each pass with the same transforms, but a loop carries them on", () => {
  const still = "translate 5 0\npush\nclear\ntranslate 10 0\npoint 0 0\npop\nscale 2 2";
  expect(new Set(strokesOf(still, "vector"))).toEqual(new Set(["15,0 15,0"]));
  const { machine, strokes } = boot("again: translate 639/3 0\npoint 0 0\njump again", { machine: "vector" });
  machine.run({ frames: 3 });
  expect(strokes.map(({ x0 }) => x0)).toEqual([1365, 2730, 4095]);
});

test("a turned circle keeps its pixels, and so does an ellipse after a quarter turn", () => {
  expect(pixelsOf("rotate 37 50 50\ncircle 50 50 20")).toEqual(pixelsOf("circle 50 50 20"));
  expect(pixelsOf("rotate 90 50 50\nellipse 50 50 20 9")).toEqual(pixelsOf("ellipse 50 50 9 20"));
});

test("a sheared ellipse keeps its area", () => {
  expect(pixelsOf("shear 1 0\nfillellipse 100 100 80 50").length / (Math.PI * 80 * 50)).toBeCloseTo(1, 1);
});

describe("clipping", () => {
  test("a viewport cuts what lies outside the window, and the clipping box does not turn", () => {
    expect(strokesOf("window 0 0 10 10\nviewport 100 100 200 200\nline -5 5 15 5")).toEqual([
      "100,150 200,150",
    ]);
    expect(strokesOf("rotate 90\nclip 10 10 50 50\nline 0 -20 99 -20")).toEqual(["20,10 20,50"]);
  });

  test("points and curves keep just the pixels inside the box", () => {
    const shapes = "point 9 20\npoint 10 20\ncircle 20 20 15\nfillcircle 30 30 5\narc 20 20 12 9 90 300";
    const inside = pixelsOf(shapes).filter((pixel) => pixel.every((value) => value >= 10 && value <= 30));
    expect(pixelsOf(`clip 10 10 30 30\n${shapes}`)).toEqual(inside);
  });

  test("Sutherland and Hodgman's method closes the outline, where cutting each side leaves it open", () => {
    const TRIANGLE = "clip 100 0 300 300\npolygon 0 100 200 0 200 200";
    expect(strokesOf(TRIANGLE)).toEqual(["100,50 200,0", "200,0 200,200", "200,200 100,150"]);
    expect(new Set(strokesOf(`algorithm clip sutherland-hodgman\n${TRIANGLE}`))).toEqual(
      new Set([...strokesOf(TRIANGLE), "100,150 100,50"]),
    );
  });

  test("a fill that is scaled beyond all coordinates keeps its edge", () => {
    const filled = pixelsOf("scale 1000 1000\nfillpolygon 0 0 200 100 -200 100", { mode: "classroom" });
    // The edge through the origin is y = x / 2, to within the rounding of its far end.
    expect(filled.filter(([x, y]) => x > 2 * y)).toEqual([]);
    expect(filled.filter(([, y]) => y === 10)).toHaveLength(20);
  });

  test("text is cut exactly, by characters or by the whole string", () => {
    const clipped = (rule: string, box: string) => `algorithm textclip ${rule}\nclip ${box}\ntext 0 0 "ABCD"`;
    const whole = pixelsOf('text 0 0 "ABCD"');
    expect(pixelsOf(clipped("exact", "3 0 27 9"))).toEqual(whole.filter(([x]) => x >= 3 && x <= 27));
    expect(pixelsOf(clipped("character", "3 0 27 9"))).toEqual(pixelsOf('text 8 0 "BC"'));
    expect(strokesOf(clipped("character", "3 0 27 9"))).toEqual(strokesOf('text 8 0 "BC"'));
    expect(pixelsOf(clipped("string", "0 0 30 9"))).toEqual([]);
    expect(pixelsOf(clipped("string", "0 0 31 7"))).toEqual(whole);
  });
});

describe("curves", () => {
  test("a Bézier curve joins its end points, through the point that the blending functions give", () => {
    // At u = ½ the weights are 1, 3, 3 and 1 eighths.
    const drawn = asSet(pixelsOf("bezier 0 0 0 160 160 160 160 0"));
    expect(["0,0", "80,120", "160,0"].filter((pixel) => !drawn.has(pixel))).toEqual([]);
  });

  test("a quadratic Bézier curve is a parabola", () => {
    const drawn = pixelsOf("bezier 0 0 200 0 400 200");
    expect(new Set(drawn.map(([x]) => x)).size).toBe(401);
    for (const [x, y] of drawn) expect(Math.abs(y - (x * x) / 800)).toBeLessThan(1.5);
  });

  test("a spline through three points is the natural cubic", () => {
    const drawn = pixelsOf("spline 0 0 200 100 400 0");
    expect(new Set(drawn.map(([x]) => x)).size).toBe(401);
    for (const [x, y] of drawn) {
      const t = 1 - Math.abs(x - 200) / 200;
      expect(Math.abs(y - 50 * (3 * t - t ** 3))).toBeLessThan(1.5);
    }
  });

  test("an arc runs anticlockwise on the screen, whichever way y points, on any machine", () => {
    for (const start of ["", "window 0 0 639 479\ntranslate 0 279\n"]) {
      const strokes = strokesOf(`${start}arc 100 100 50 20 90 180`).join(" ").split(" ");
      expect([strokes[0], strokes.at(-1)]).toEqual(["100,80", "50,100"]);
      const quadrant = pixelsOf("ellipse 100 100 50 20").filter(([x, y]) => x <= 100 && y <= 100);
      expect(pixelsOf(`${start}arc 100 100 50 20 90 180`)).toEqual(quadrant);
    }
  });
});

test("a listing of decimal operands assembles to the same words", () => {
  const file = assemble(
    "point 1.5 -2\nscale 1/3 1e-7\nrotate 1 2 3\nreflect 0 0 1 2\nlinepattern 0xf0f0",
    "test.df",
  );
  expect([...assemble(listDisplayFile(file), "test.df").words]).toEqual([...file.words, 0]);
});

test.each([
  ["rotate 30 5", "1:12: y is missing; the form is 'rotate degrees [x y]'"],
  ["scale 2 big", "1:9: sy must be a number, not 'big'"],
  ["scale 1/0 1", "1:7: sx must be from -32767 to 32767"],
  ["reflect z", "1:9: axis must be one of x, y, origin, y=x, y=-x"],
  ["linepattern 0x10000", "1:13: bits must be 16 bits"],
  [`bezier ${"1 ".repeat(66)}`, "1:136: a Bézier curve has at most 32 vertices"],
])("the assembler refuses %j", (source, message) => {
  expect(refusalOf(() => assemble(source, "test.df"))).toContain(`test.df:${message}`);
});

test.each([
  ["push\npop\npop", 3, "'pop' without a 'push'"],
  ["again:\npush\njump again", 2, "nested more than 32 deep"],
  ["again:\nscale 2 2\njump again", 2, "grown too large"],
  ["reflect 1 1 1 1", 1, "two different points"],
])("%j stops at its line", (source, line, message) => {
  expect(runToEnd(source).machine.fault).toMatchObject({
    message: expect.stringContaining(message),
    place: { line },
  });
});

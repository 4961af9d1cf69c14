/** Seed fills by the span engine, against a search of the picture pixel by pixel. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { SLOW } from "../support/effort.ts";
import { cProgram, runToEnd } from "../support/machines.ts";

const [WIDTH, HEIGHT] = [72, 12];
const MODE = `"wide" 0.2 ${WIDTH} 74 78 80 ${HEIGHT} 13 14 16`;
const [BORDER, OTHER, INK] = [15, 4, 2];

/** The pixels that can be reached from a seed over those that are open, as y * WIDTH + x. */
function reachable(seed: number, neighbours: number, isOpen: (at: number) => boolean): number[] {
  const reached = new Set(isOpen(seed) ? [seed] : []);
  for (const at of reached)
    for (const dx of [-1, 0, 1])
      for (const dy of [-1, 0, 1]) {
        const [x, y] = [(at % WIDTH) + dx, Math.floor(at / WIDTH) + dy];
        const isOnScreen = x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;
        if (isOnScreen && (neighbours === 8 || dx * dy === 0) && isOpen(y * WIDTH + x))
          reached.add(y * WIDTH + x);
      }
  return [...reached].sort((a, b) => a - b);
}

test("a seed fill writes each pixel that it can reach, once", SLOW, () => {
  const anywhere = fc.nat(WIDTH * HEIGHT - 1);
  const dots = fc.array(fc.tuple(anywhere, fc.constantFrom(BORDER, BORDER, OTHER, INK)), {
    maxLength: 450,
    size: "max",
  });
  const pattern = fc.constantFrom("", "fillpattern 0xcc33cc33 0xcc33cc33 15");
  const kind = fc.constantFrom("boundaryfill", "floodfill");
  const place = (at: number) => `${at % WIDTH} ${Math.floor(at / WIDTH)}`;
  fc.assert(
    fc.property(
      dots,
      anywhere,
      fc.constantFrom(4, 8),
      pattern,
      kind,
      (dots, seed, neighbours, pattern, kind) => {
        const picture = new Map(dots);
        const colourAt = (at: number) => picture.get(at) ?? 0;
        const isOpen = (at: number) =>
          kind === "boundaryfill"
            ? colourAt(at) !== BORDER && colourAt(at) !== INK
            : colourAt(at) === colourAt(seed) && (pattern !== "" || colourAt(at) !== INK);
        const source = [
          ...dots.map(([at, colour]) => `color ${colour}\npoint ${place(at)}`),
          `color ${INK}\n${pattern}`,
          `${kind} ${place(seed)} ${kind === "boundaryfill" ? BORDER : ""} ${neighbours}`,
        ].join("\n");
        const filled = runToEnd(source, { mode: MODE }).writes.slice(dots.length);
        expect(filled.map(({ x, y }) => y * WIDTH + x).sort((a, b) => a - b)).toEqual(
          reachable(seed, neighbours, isOpen),
        );
      },
    ),
    { seed: 1979, numRuns: 40 },
  );
});

test.each(["raster", "raster-shared", "tv"])("floodfill keeps up with an animation on %s", (machine) => {
  const program = cProgram(
    `fillellipse(320, 240, 100, 100); lap();
    setfillstyle(SOLID_FILL, RED); cleardevice(); circle(320, 240, 100); lap();
    floodfill(320, 240, WHITE); lap();
    floodfill(0, 0, BLUE); lap();
    setfillstyle(XHATCH_FILL, BLUE); floodfill(0, 0, BLUE); lap();`,
    'unsigned start; void lap(void) { getpixel(0, 0); printf("%u ", TIMER_LOW - start); start = TIMER_LOW; }',
  );
  const { output } = runToEnd(program, { machine }, "", { onPixel: undefined });
  const [ellipseUs, , discUs, screenUs, hatchedUs] = output().split(" ").map(Number);
  expect(discUs).toBeLessThan(3 * ellipseUs);
  expect(Math.max(screenUs, hatchedUs)).toBeLessThan(50_000);
});

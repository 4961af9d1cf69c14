/** Dots a second at 640 × 480, beside a bare loop and, on request, another emulator. */
import { startJsbeeb } from "./jsbeeb.ts";
import { type Job, ratesOf } from "./measure.ts";
import type { Row, Section } from "./report.ts";
import { Bench, RANDOM_LINES, STILL } from "./workloads.ts";

const FRAMES = 60;
/** Blanking included, as it is for jsbeeb. */
const DOTS_A_SECOND = 25_175_000;

const millions = (dots: number) => `${Math.round(dots / 1e6)} M dots/s`;

export const core: Section = async ({ jsbeeb }) => {
  const benches = [new Bench(RANDOM_LINES), new Bench(STILL), new Bench(RANDOM_LINES, { light: true })];
  const [busy, still, lit, loop, peer] = ratesOf([
    ...benches.map((bench) => () => bench.run(FRAMES) * DOTS_A_SECOND),
    paletteLoop(),
    ...(jsbeeb ? [await startJsbeeb()] : []),
  ]);
  const row = (work: string, dots: number, target?: { name: string; dots: number }): Row => ({
    work,
    result: `${millions(dots)}, ${(dots / DOTS_A_SECOND).toFixed(1)} × real time`,
    target: target && { text: `${target.name}: ${millions(target.dots)}`, isMet: dots >= target.dots },
  });
  return [
    { work: "Bare palette loop", result: millions(loop) },
    { work: "jsbeeb 1.13.1, lines in MODE 0", result: jsbeeb ? millions(peer) : "add --jsbeeb" },
    row("Both processors busy, no light", busy, jsbeeb ? { name: "jsbeeb", dots: peer } : undefined),
    row("Still picture, no light", still, { name: "loop / 3", dots: loop / 3 }),
    row("Both busy, colour light every frame", lit, { name: "loop / 20", dots: loop / 20 }),
  ];
};

/** The least that any raster emulator could do: look each pixel up and store its colour. */
function paletteLoop(): Job {
  const pixels = Uint8Array.from({ length: 640 * 480 }, (_, i) => i * 7);
  const palette = Uint32Array.from({ length: 256 }, (_, i) => i * 0x010101);
  const colours = new Uint32Array(pixels.length);
  return () => {
    for (let frame = 0; frame < 4 * FRAMES; frame++) lookUp(pixels, palette, colours);
    return 4 * FRAMES * pixels.length;
  };
}

function lookUp(pixels: Uint8Array, palette: Uint32Array, colours: Uint32Array): void {
  for (let i = 0; i < pixels.length; i++) colours[i] = palette[pixels[i]];
}

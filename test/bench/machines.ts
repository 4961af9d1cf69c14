/** Every machine, with its light computed and developed each frame. */
import { PROFILES } from "../../devices/profiles/profiles.ts";
import { ratesOf } from "./measure.ts";
import type { Section } from "./report.ts";
import { Bench, RANDOM_LINES, strokes } from "./workloads.ts";

/** Time for a storage tube to be written, and for the flash of the writing to fade. */
const SETTLING_FRAMES = 300;

export const machines: Section = () =>
  PROFILES.map(({ name, frameBuffer, tube }) => {
    const bench = new Bench(frameBuffer ? RANDOM_LINES : strokes(2000), { machine: name, light: true });
    if (tube?.storage) bench.run(SETTLING_FRAMES);
    const [speed] = ratesOf([() => bench.run(20)]);
    return {
      work: `${name}: ${frameBuffer ? "random lines" : tube?.storage ? "2,000 strokes, stored" : "2,000 strokes"}`,
      result: `${speed.toFixed(1)} × real time`,
      target: { text: "real time", isMet: speed >= 1 },
    };
  });

import type { RgbaImage } from "../../devices/camera/image.ts";
import { Machine } from "../../src/library/machine.ts";
import { buildProgram } from "./build-program.ts";
import type { Settings } from "./settings.ts";
import { setupFor } from "./setup.ts";

const WIDTH = 480;
/** An animation is never done, and is caught at this moment. */
const SITTING_NS = 410e6;
/** These draw slowly on purpose, and cost the host little meanwhile. */
const LONG_SITTERS = ["string-art.c", "overload.c", "wave.tek"];
const LONG_SITTING_NS = 2e9;

/** A photograph of the tube, when the program has drawn its picture. */
export function portraitOf(settings: Settings): RgbaImage {
  const { program } = buildProgram(settings);
  const machine = new Machine(program, { keepTrace: false }, { setup: setupFor(settings, program) });
  machine.run({ maxTimeNs: LONG_SITTERS.includes(settings.program.name) ? LONG_SITTING_NS : SITTING_NS });
  machine.run({ frames: 1 });
  return machine.light().photograph(WIDTH);
}

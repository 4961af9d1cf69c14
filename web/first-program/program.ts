/** The program that the page opens with, from images that were linked when the page was built. */
import linked from "virtual:first-program";
import { loadImage } from "../../src/compiler/link/image.ts";
import type { Program } from "../../src/program/program.ts";
import type { Settings } from "../worker/settings.ts";

/** Undefined unless the settings ask for just what was linked: the same text and firmware, on the same machine alone. */
export function firstProgramFor({ program, machine, firmware, twin }: Settings): Program | undefined {
  const { name, text } = linked;
  const isSameProgram =
    program.files.size === 1 && program.files.get(name) === text && !program.dialect && !program.arguments;
  if (!isSameProgram || machine !== linked.machine || firmware || twin) return undefined;
  const notLinked = () => {
    throw new Error("The first program has only the firmware that its own machine runs.");
  };
  return {
    kind: "executable",
    name,
    sources: new Map([[name, text]]),
    dialect: linked.dialect,
    link: () => loadImage(linked.cpu),
    firmware: {
      displayProcessor: () => loadImage(linked.displayProcessor),
      terminal: notLinked,
      displayFilePlayer: notLinked,
    },
  };
}

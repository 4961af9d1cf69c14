/** Which parts of the firmware go together. */
import { objects } from "virtual:firmware";
import { DISPLAY_PROCESSOR_MEMORY, SYSTEM_MEMORY } from "../bus/memory-map.ts";
import type { LinkedProgram } from "../compiler/link/image.ts";
import { link } from "../compiler/link/link.ts";
import type { ObjectFile } from "../compiler/link/object-file.ts";

/** Which processor runs the drawing routines. */
export type Drawer = "display-processor" | "cpu";

export class Firmware {
  private readonly linked = new Map<string, LinkedProgram>();

  /** `files` are compiled C files, by their path within firmware. */
  constructor(readonly files: Readonly<Record<string, ObjectFile>>) {}

  linkProgram(own: readonly ObjectFile[], drawer: Drawer): LinkedProgram {
    const drawing =
      drawer === "cpu" ? ["start/cpu-draws.c", "interpreter/", "scan/"] : ["start/processor-draws.c"];
    return link(own, this.pick("libc/", "graphics/", ...drawing), SYSTEM_MEMORY);
  }

  displayProcessor(device: "frame-buffer" | "vector-generator"): LinkedProgram {
    const drawing = device === "frame-buffer" ? ["start/raster-processor.c", "scan/"] : ["stroke/"];
    return this.once(device, () =>
      link(this.pick("interpreter/", ...drawing), this.pick("libc/"), DISPLAY_PROCESSOR_MEMORY),
    );
  }

  terminal(drawer: Drawer): LinkedProgram {
    return this.once(`terminal on ${drawer}`, () => this.linkProgram(this.pick("terminal/"), drawer));
  }

  /** For a display file on a machine that has only a CPU. */
  displayFilePlayer(): LinkedProgram {
    return this.once("player", () => this.linkProgram(this.pick("start/cpu-alone.c"), "cpu"));
  }

  private pick(...prefixes: string[]): ObjectFile[] {
    return Object.keys(this.files)
      .filter((path) => prefixes.some((prefix) => path.startsWith(prefix)))
      .map((path) => this.files[path]);
  }

  private once(name: string, make: () => LinkedProgram): LinkedProgram {
    const program = this.linked.get(name) ?? make();
    this.linked.set(name, program);
    return program;
  }
}

export const STANDARD_FIRMWARE = new Firmware(objects);

/** Which parts of the firmware go together. */
import { objects } from "virtual:firmware";
import type { Profile } from "../../devices/profiles/schema.ts";
import { DISPLAY_PROCESSOR_MEMORY, SYSTEM_MEMORY } from "../bus/memory-map.ts";
import type { LinkedProgram } from "../compiler/link/image.ts";
import { link } from "../compiler/link/link.ts";
import type { ObjectFile } from "../compiler/link/object-file.ts";
import { LazyObject } from "../compiler/link/stored-object.ts";
import type { DialectChoice } from "./dialect.ts";
import type { Drawer } from "./drawer.ts";

/** The display processor's routines, by the section of a profile that describes what they draw on. */
const DRAWING_ROUTINES = {
  frameBuffer: ["start/raster-processor.c", "scan/"],
  vectorGenerator: ["stroke/"],
} satisfies Partial<Record<keyof Profile, string[]>>;

type DrawnOn = keyof typeof DRAWING_ROUTINES;
const DRAWN_ON = Object.keys(DRAWING_ROUTINES) as DrawnOn[];

function dialectFiles(choice: DialectChoice | undefined): string[] {
  const name = !choice || choice.isDoubtful ? "unknown" : choice.dialect;
  const isOnTube = choice?.isGiven && choice.dialect === "turbo-c";
  return [`start/dialect-${name}.c`, `start/console-${isOnTube ? "on-tube" : "alone"}.c`];
}

export class Firmware {
  private readonly linked = new Map<string, LinkedProgram>();

  /** `files` are compiled C files, by their path within firmware. */
  constructor(readonly files: Readonly<Record<string, ObjectFile>>) {}

  linkProgram(own: readonly ObjectFile[], drawer: Drawer, dialect?: DialectChoice): LinkedProgram {
    const drawing =
      drawer === "cpu" ? ["start/cpu-draws.c", "interpreter/", "scan/"] : ["start/processor-draws.c"];
    const library = this.pick("libc/", "graphics/", "text/", ...dialectFiles(dialect), ...drawing);
    return link(own, library, SYSTEM_MEMORY);
  }

  displayProcessor(profile: Profile): LinkedProgram {
    const section = DRAWN_ON.find((name) => profile[name]);
    if (!section) throw new Error("A checked profile has something to draw on.");
    return this.drawingOn(section);
  }

  /** Throws if the routines for any kind of display lack a function that they call. */
  checkLinks(): void {
    for (const section of DRAWN_ON) this.drawingOn(section);
  }

  terminal(drawer: Drawer): LinkedProgram {
    return this.once(`terminal on ${drawer}`, () => this.linkProgram(this.pick("terminal/"), drawer));
  }

  /** For a display file on a machine that has only a CPU. */
  displayFilePlayer(): LinkedProgram {
    return this.once("player", () => this.linkProgram(this.pick("start/cpu-alone.c"), "cpu"));
  }

  private drawingOn(section: DrawnOn): LinkedProgram {
    return this.once(section, () =>
      link(
        this.pick("interpreter/", ...DRAWING_ROUTINES[section]),
        this.pick("libc/", "text/"),
        DISPLAY_PROCESSOR_MEMORY,
      ),
    );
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

export const STANDARD_FIRMWARE = new Firmware(
  Object.fromEntries(Object.entries(objects).map(([path, stored]) => [path, new LazyObject(stored)])),
);

/** What each instrument is called, where its button is, and where its code comes from. */
import type { OwnInstrument } from "../../src/displays/inspector.ts";
import type { Instrument, InstrumentName } from "./names.ts";

export const GROUPS = ["Hardware", "Signals", "Drawing"] as const;

export type Load = () => Promise<Instrument>;

interface Entry {
  /** At the head of its pane. */
  readonly title: string;
  readonly about: string;
  /** The menu that it is in. Without one, it has a button to itself. */
  readonly group?: (typeof GROUPS)[number];
  /** Each is fetched when it is first opened. One that is given by name is the display's own. */
  readonly source: Load | OwnInstrument;
  /** What it looks at that a dump lacks. */
  readonly needs?: string;
}

export const CATALOGUE: Record<InstrumentName, Entry> = {
  Lessons: {
    title: "Lessons",
    about: "Labs that predict, and then measure",
    source: async () => (await import("./lessons.tsx")).Lessons,
  },
  Diagram: {
    title: "Block diagram",
    about: "The machine's parts and live registers",
    group: "Hardware",
    source: async () => (await import("./diagram.tsx")).Diagram,
    needs: "processor, memory or video controller to draw",
  },
  Tube: {
    title: "Inside the tube",
    about: "A cutaway, with the gun's controls",
    group: "Hardware",
    source: async () => (await import("./cutaway.tsx")).Cutaway,
  },
  Scope: {
    title: "Oscilloscope",
    about: "Sync, video and deflection in time",
    group: "Signals",
    source: async () => (await import("./scope.tsx")).Scope,
  },
  "Frame map": {
    title: "Frame map",
    about: "Writes and interrupts on the raster",
    group: "Signals",
    source: "frame map",
  },
  Light: {
    title: "Light probe",
    about: "How one spot of phosphor fades",
    group: "Signals",
    source: async () => (await import("./light-probe.tsx")).LightProbe,
  },
  Pixels: {
    title: "Frame buffer",
    about: "The frame buffer's values and planes",
    group: "Hardware",
    source: "frame buffer",
    needs: "frame buffer to look into",
  },
  Code: {
    title: "Editor and debugger",
    about: "The editor and debugger",
    source: async () => (await import("./code.tsx")).Code,
    needs: "program to edit, and no processor to step",
  },
  Steps: {
    title: "Step tables",
    about: "An algorithm, a decision at a time",
    group: "Drawing",
    source: async () => (await import("./steps.tsx")).Steps,
  },
  Race: {
    title: "Algorithm race",
    about: "What each algorithm costs",
    group: "Drawing",
    source: async () => (await import("./race.tsx")).Race,
  },
  Compare: {
    title: "Second machine",
    about: "A second machine on the same clock",
    group: "Hardware",
    source: async () => (await import("./compare.tsx")).Compare,
  },
  Trace: {
    title: "Trace",
    about: "Each frame's figures, and exports",
    group: "Signals",
    source: async () => (await import("./trace-table.tsx")).TraceTable,
  },
};

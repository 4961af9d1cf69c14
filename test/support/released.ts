import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { FrameRecord, Trace } from "flyback";

/** The path of a file that was stored with the first release. */
export const released = (name: string) => resolve("test/fixtures/release-0.1.0", name);

export const releasedText = (name: string) => readFileSync(released(name), "utf8");

export function traceAt(path: string): Trace {
  const [header, ...frames] = readFileSync(path, "utf8").trimEnd().split("\n");
  return { header: JSON.parse(header), frames: frames.map((line): FrameRecord => JSON.parse(line)) };
}

/** The fields that tell how a processor spent its cycles, which is up to the code that it runs. */
export const workOf = (processor: "cpu" | "displayProcessor") =>
  ["instructions", "stallCycles", "idleCycles"].map((field) => `${processor}.${field}`);

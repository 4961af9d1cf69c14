import type { Stroke } from "../../devices/signals.ts";
import { listDisplayFile } from "../display-file/listing.ts";
import { displayKindOf } from "../displays/kinds.ts";
import { InputError } from "../input/diagnostics.ts";
import type { PhotographOptions } from "../library/light.ts";
import { insidesOf, Machine } from "../library/machine.ts";
import type { Program } from "../program/program.ts";
import { defaultMaxTimeNs } from "../scheduling/run-limit.ts";
import { type Ending, inputsOf } from "../scheduling/run-plan.ts";
import type { Setup } from "../setup/setup.ts";
import type { FrameRecord, RunPlan } from "../trace/format.ts";
import { traceHeader } from "../trace/header.ts";
import { chooseSignals } from "../trace/signals.ts";
import { recordVcd } from "../trace/vcd.ts";
import { Driver } from "./driver.ts";
import { ExitStatus } from "./exit-status.ts";
import { isDamaged, load } from "./load.ts";
import { warn } from "./messages.ts";
import {
  optionalDuration,
  type PlanOptions,
  planFrom,
  profilePath,
  type SetupOptions,
  setupFrom,
} from "./options.ts";
import { checkFolder, checkOutputs, LineFile, saveFiles, writeFile, writePng } from "./outputs.ts";
import { summarize } from "./summary.ts";

type Output = "trace" | "vcd" | "framebuffer" | "screen" | "writes" | "strokes" | "listing";
export type RunOptions = SetupOptions &
  PlanOptions &
  Partial<Record<Output | "saveFiles" | "exposure" | "signals" | "against", string>> &
  PhotographOptions;

/** The outputs that a display cannot give, by what its pictures are made of, and what to use instead. */
const UNFIT = {
  pixel: { outputs: ["strokes"], why: "draws pixels, not strokes; see --writes" },
  stroke: { outputs: ["framebuffer", "writes"], why: "has no frame buffer; see --strokes and --screen" },
} as const;

const STATUS: Record<Ending | "stopped", number> = {
  done: ExitStatus.done,
  fault: ExitStatus.fault,
  "out-of-time": ExitStatus.outOfTime,
  stopped: ExitStatus.interrupted,
};

export async function run(files: readonly string[], options: RunOptions): Promise<number> {
  return report(await execute(files, setupFrom(options), await planFrom(options), options));
}

export function report({ machine, ending, hasSavedFiles }: Awaited<ReturnType<typeof execute>>): number {
  console.error(summarize(machine, ending, hasSavedFiles));
  return ending === "done" && isDamaged(insidesOf(machine).hardware.program)
    ? ExitStatus.badInput
    : STATUS[ending];
}

/** Runs a program and writes the outputs that are asked for. `goesOn` sees each frame, and may stop the run. */
export async function execute(
  files: readonly string[],
  setupFor: (program: Program) => Setup,
  asked: RunPlan,
  options: RunOptions,
  goesOn = (_record: FrameRecord) => true,
) {
  const { trace, vcd, framebuffer, screen, writes, strokes, listing } = options;
  const program = load(files, { ...asked, mode: options.mode, onWarning: warn });
  const setup = setupFor(program);
  const hasEnd = (asked.frames ?? asked.timeNs ?? asked.maxTimeNs) !== undefined;
  const plan = hasEnd ? asked : { ...asked, maxTimeNs: defaultMaxTimeNs(program) };
  checkFit(setup, options);
  const exposureNs = optionalDuration(options.exposure, "--exposure");
  const signals = chooseSignals(
    displayKindOf(setup.profile).traits.signals,
    options.signals?.toLowerCase().split(/\s*,\s*/) ?? [],
    "--signals",
  );
  const inputs = [...files, profilePath(options), options.against, ...program.sources.keys()].flatMap(
    (path) => path ?? [],
  );
  checkOutputs({ trace, vcd, framebuffer, screen, writes, strokes, listing }, inputs);
  if (options.saveFiles !== undefined) checkFolder(options.saveFiles, "--save-files");
  if (listing) {
    if (program.kind !== "display-file")
      throw new InputError("only a display file has a listing", "--listing");
    writeFile(listing, listDisplayFile(program.displayFile));
  }

  const open = (path: string | undefined, firstLine?: string) =>
    path ? new LineFile(path, firstLine) : undefined;
  const traceFile = open(trace, JSON.stringify(traceHeader(setup, plan)));
  const writesFile = open(writes, "time_ns,x,y,value");
  const strokesFile = open(strokes, "time_ns,duration_ns,kind,x0,y0,x1,y1,intensity");
  const vcdFile = open(vcd);
  const driver = new Driver();
  const machine = new Machine(
    program,
    {
      events: plan.events,
      keepTrace: false,
      onPixel: writesFile && ((timeNs, x, y, value) => writesFile.add(`${timeNs},${x},${y},${value}`)),
      onStroke: strokesFile && ((stroke) => strokesFile.add(strokeRow(stroke))),
      onFrame(record) {
        traceFile?.add(JSON.stringify(record));
        if (!goesOn(record)) driver.stop();
      },
    },
    {
      setup,
      keepsHistory: screen !== undefined,
      onConsole: (byte, isEcho) => isEcho || driver.text.push(byte),
      onWarning(warning) {
        driver.clearProgress();
        warn(warning);
      },
    },
  );
  const { hardware } = insidesOf(machine);
  hardware.schedule(...inputsOf(plan));
  const endVcd = vcdFile && recordVcd(hardware, signals, (line) => vcdFile.add(line));

  const ending = await driver.drive(machine, plan);
  endVcd?.();
  for (const output of [traceFile, writesFile, strokesFile, vcdFile]) output?.close();
  if (framebuffer) writePng(framebuffer, machine.frameBuffer());
  if (screen) writePng(screen, machine.light(exposureNs).photograph(undefined, options));
  if (options.saveFiles !== undefined) saveFiles(options.saveFiles, machine.savedFiles(), inputs);
  return { machine, frames: hardware.frames, ending, hasSavedFiles: options.saveFiles !== undefined };
}

function checkFit({ profile, source }: Setup, options: RunOptions): void {
  const { screen, exposure, response, vcd, signals } = options;
  const { outputs, why } = UNFIT[displayKindOf(profile).traits.mark];
  const unfit = outputs.find((output) => options[output]);
  if (unfit) throw new InputError(`the machine '${profile.name}' ${why}`, `--${unfit}`);
  if (source === "dump" && options.writes)
    throw new InputError("a dump has no frame buffer that is written to; see --framebuffer", "--writes");
  if (exposure && !screen) warn({ message: "has no effect without --screen", place: "--exposure" });
  if (response && !screen) warn({ message: "has no effect without --screen", place: "--response" });
  if (signals && !vcd) warn({ message: "has no effect without --vcd", place: "--signals" });
}

function strokeRow({ startNs, rampNs, dwellNs, kind, x0, y0, x1, y1, intensity }: Stroke): string {
  return [startNs, rampNs + dwellNs, kind, x0, y0, x1, y1, Number(intensity.toFixed(3))].join();
}

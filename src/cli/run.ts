import { develop } from "../../devices/camera/develop.ts";
import { photograph } from "../../devices/camera/photograph.ts";
import type { Stroke } from "../../devices/signals.ts";
import { listDisplayFile } from "../display-file/listing.ts";
import { History } from "../history/history.ts";
import { formatDiagnostic, InputError } from "../input/diagnostics.ts";
import { formatDuration } from "../input/duration.ts";
import { Machine } from "../machine/hardware.ts";
import { readProgram } from "../node/files.ts";
import { type Ending, inputsOf } from "../scheduling/run-plan.ts";
import type { Setup } from "../setup/setup.ts";
import type { FrameRecord, RunPlan } from "../trace/format.ts";
import { traceHeader } from "../trace/recorder.ts";
import { chooseSignals } from "../trace/signals.ts";
import { recordVcd } from "../trace/vcd.ts";
import { Driver } from "./driver.ts";
import { ExitStatus } from "./exit-status.ts";
import { plural, warn } from "./messages.ts";
import {
  type MachineOptions,
  optionalDuration,
  type PlanOptions,
  planFrom,
  profilePath,
  setupFrom,
} from "./options.ts";
import { checkOutputs, LineFile, writeFile, writePng } from "./outputs.ts";

type Output = "trace" | "vcd" | "framebuffer" | "screen" | "writes" | "strokes" | "listing";
export type RunOptions = MachineOptions &
  PlanOptions &
  Partial<Record<Output | "exposure" | "signals" | "against", string>>;

const STATUS: Record<Ending | "stopped", number> = {
  done: ExitStatus.done,
  fault: ExitStatus.fault,
  "out-of-time": ExitStatus.outOfTime,
  stopped: ExitStatus.interrupted,
};

export async function run(file: string, options: RunOptions): Promise<number> {
  return report(await execute(file, setupFrom(options), await planFrom(options), options));
}

export function report({ machine, ending }: Awaited<ReturnType<typeof execute>>): number {
  console.error(summarize(machine, ending));
  return STATUS[ending];
}

/** Runs a file and writes the outputs that are asked for. `goesOn` sees each frame, and may stop the run. */
export async function execute(
  file: string,
  setup: Setup,
  plan: RunPlan,
  options: RunOptions,
  goesOn = (_record: FrameRecord) => true,
) {
  const { trace, vcd, framebuffer, screen, writes, strokes, listing } = options;
  checkFit(setup, options);
  const exposureNs = optionalDuration(options.exposure, "--exposure");
  const signals = chooseSignals(
    setup.profile.frameBuffer !== undefined,
    options.signals?.toLowerCase().split(/\s*,\s*/) ?? [],
    "--signals",
  );
  const { program, includes } = readProgram(file, warn);
  const inputs = [
    file,
    profilePath(options),
    options.against,
    ...includes.map((include) => include.file.name),
  ];
  checkOutputs(
    { trace, vcd, framebuffer, screen, writes, strokes, listing },
    inputs.flatMap((path) => path ?? []),
  );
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
  const machine = new Machine(setup, program, {
    events: plan.events,
    onConsole: (byte, isEcho) => isEcho || driver.text.push(byte),
    onPixel: writesFile && ((timeNs, x, y, value) => writesFile.add(`${timeNs},${x},${y},${value}`)),
    onStroke: strokesFile && ((stroke) => strokesFile.add(strokeRow(stroke))),
    onWarning(warning) {
      driver.clearProgress();
      warn(warning);
    },
    onFrame(record) {
      traceFile?.add(JSON.stringify(record));
      if (!goesOn(record)) driver.stop();
    },
  });
  machine.schedule(...inputsOf(plan));
  const history = screen ? new History(machine) : undefined;
  const endVcd = vcdFile && recordVcd(machine, signals, (line) => vcdFile.add(line));

  const ending = await driver.drive(machine, plan, () => history?.keep());
  endVcd?.();
  for (const output of [traceFile, writesFile, strokesFile, vcdFile]) output?.close();
  if (framebuffer && machine.raster) writePng(framebuffer, machine.raster.visiblePage());
  if (screen && history) {
    // Only now is it known when the shutter should have opened, so the end of the run is repeated with a tube.
    const startNs = Math.max(0, machine.timeNs - (exposureNs ?? Math.round(machine.board.display.frameNs)));
    writePng(screen, photograph(develop(history.expose(startNs, machine.timeNs))));
  }
  return { machine, ending };
}

function checkFit(
  { profile }: Setup,
  { framebuffer, writes, strokes, screen, exposure, vcd, signals }: RunOptions,
): void {
  const [unusable] =
    Object.entries(profile.frameBuffer ? { strokes } : { framebuffer, writes }).find(([, path]) => path) ??
    [];
  if (unusable) {
    const why = profile.frameBuffer
      ? "draws pixels, not strokes; see --writes"
      : "has no frame buffer; see --strokes and --screen";
    throw new InputError(`the machine '${profile.name}' ${why}`, `--${unusable}`);
  }
  if (exposure && !screen) warn({ message: "has no effect without --screen", place: "--exposure" });
  if (signals && !vcd) warn({ message: "has no effect without --vcd", place: "--signals" });
}

function strokeRow({ startNs, rampNs, dwellNs, kind, x0, y0, x1, y1, intensity }: Stroke): string {
  return [startNs, rampNs + dwellNs, kind, x0, y0, x1, y1, Number(intensity.toFixed(3))].join();
}

function summarize(machine: Machine, ending: Ending | "stopped"): string {
  const { setup, program, fault, board, raster, vector } = machine;
  if (fault) return formatDiagnostic(fault);
  const ran = `${plural(machine.frames, "frame")} in ${formatDuration(machine.timeNs)}`;
  if (ending === "stopped")
    return `${program.name}: interrupted after ${ran}; the outputs are whole up to there`;
  if (ending === "out-of-time") {
    return `${program.name}: not finished after ${ran}; allow longer with --max-time, or stop it with --frames or --time`;
  }
  const { exitCode } = board.cpu;
  const { width, height } = board.display.size;
  const isResized = width !== setup.mode.timing.hActive || height !== setup.mode.timing.vActive;
  const notes = [
    `${ran} on ${setup.profile.name} at ${isResized ? `${width}x${height}, set by the program` : setup.mode.name}`,
    raster
      ? `${plural(raster.frameBuffer.writes, "pixel")} written`
      : `${plural(vector?.generator.strokes ?? 0, "stroke")} drawn`,
    ...(exitCode ? [`the program exited with code ${exitCode}`] : []),
    ...(board.terminal.awaitsKey ? ["the program is waiting for a key (see --input)"] : []),
  ];
  return `${program.name}: ${notes.join("; ")}`;
}

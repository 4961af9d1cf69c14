import { setImmediate } from "node:timers/promises";
import { develop } from "../../devices/camera/develop.ts";
import { photograph } from "../../devices/camera/photograph.ts";
import type { Stroke } from "../../devices/signals.ts";
import { listDisplayFile } from "../display-file/listing.ts";
import { formatDiagnostic, InputError } from "../input/diagnostics.ts";
import { formatDuration } from "../input/duration.ts";
import { exposeBetween } from "../machine/expose.ts";
import { Machine } from "../machine/machine.ts";
import { type Ending, followPlan } from "../machine/run-plan.ts";
import type { RunPlan } from "../trace/format.ts";
import { traceHeader } from "../trace/recorder.ts";
import { ExitStatus } from "./exit-status.ts";
import { readProgram } from "./inputs.ts";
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

type OutputOptions = Partial<
  Record<"trace" | "framebuffer" | "screen" | "exposure" | "writes" | "strokes" | "listing", string>
>;

const STATUS: Record<Ending, number> = {
  done: ExitStatus.done,
  fault: ExitStatus.fault,
  "out-of-time": ExitStatus.outOfTime,
};

export async function run(
  file: string,
  options: MachineOptions & PlanOptions & OutputOptions,
): Promise<number> {
  const { trace, framebuffer, screen, writes, strokes, listing } = options;
  const setup = setupFrom(options);
  const { name, frameBuffer } = setup.profile;
  const [unusable] =
    Object.entries(frameBuffer ? { strokes } : { framebuffer, writes }).find(([, path]) => path) ?? [];
  if (unusable) {
    const why = frameBuffer
      ? "draws pixels, not strokes; see --writes"
      : "has no frame buffer; see --strokes and --screen";
    throw new InputError(`the machine '${name}' ${why}`, `--${unusable}`);
  }
  const exposureNs = optionalDuration(options.exposure, "--exposure");
  const plan = await planFrom(options);
  const { program, includes } = readProgram(file);
  const inputs = [file, profilePath(options) ?? file, ...includes.map((include) => include.file.name)];
  checkOutputs({ trace, framebuffer, screen, writes, strokes, listing }, inputs);
  if (exposureNs !== undefined && !screen)
    warn({ message: "has no effect without --screen", place: "--exposure" });
  if (listing) {
    if (program.kind !== "display-file")
      throw new InputError("only a display file has a listing", "--listing");
    writeFile(listing, listDisplayFile(program.displayFile));
  }

  const traceFile = trace ? new LineFile(trace, JSON.stringify(traceHeader(setup, plan))) : undefined;
  const writesFile = writes ? new LineFile(writes, "time_ns,x,y,value") : undefined;
  const strokesFile = strokes
    ? new LineFile(strokes, "time_ns,duration_ns,kind,x0,y0,x1,y1,intensity")
    : undefined;
  const text: number[] = [];
  let longestFrameNs = 0;
  const machine = new Machine(setup, program, {
    onWarning: warn,
    onConsole: (byte, isEcho) => isEcho || text.push(byte),
    onPixel: writesFile && ((timeNs, x, y, value) => writesFile.add(`${timeNs},${x},${y},${value}`)),
    onStroke: strokesFile && ((stroke) => strokesFile.add(strokeRow(stroke))),
    onFrame(record) {
      longestFrameNs = Math.max(longestFrameNs, record.durationNs);
      traceFile?.add(JSON.stringify(record));
    },
  });

  const ending = await drive(machine, plan, text);
  traceFile?.close();
  writesFile?.close();
  strokesFile?.close();
  if (framebuffer) writePng(framebuffer, machine.visiblePage());
  if (screen) writePng(screen, photographEnd(machine, plan, exposureNs, longestFrameNs));
  console.error(summarize(machine, ending));
  return STATUS[ending];
}

function strokeRow({ startNs, rampNs, dwellNs, kind, x0, y0, x1, y1, intensity }: Stroke): string {
  return [startNs, rampNs + dwellNs, kind, x0, y0, x1, y1, Number(intensity.toFixed(3))].join();
}

/** Runs the plan, printing the program's `text` after each frame. */
async function drive(machine: Machine, plan: RunPlan, text: number[]): Promise<Ending> {
  const frames = followPlan(machine, plan);
  let endsLine = true;
  for (;;) {
    const step = frames.next();
    if (text.length > 0) {
      endsLine = text.at(-1) === 10;
      process.stdout.write(Uint8Array.from(text.splice(0)));
      await setImmediate();
    }
    if (!step.done) continue;
    if (!endsLine && process.stdout.isTTY) console.error();
    return step.value;
  }
}

/** Only now is it known when the shutter should have opened, so the run is repeated with a tube. */
function photographEnd(
  ended: Machine,
  plan: RunPlan,
  exposureNs: number | undefined,
  longestFrameNs: number,
) {
  const frameNs = Math.round(ended.board.display.frameNs);
  const repeat = new Machine(ended.setup, ended.program);
  repeat.type(plan.input, true);
  const startNs = Math.max(0, ended.timeNs - (exposureNs ?? frameNs));
  return photograph(develop(exposeBetween(repeat, startNs, ended.timeNs, Math.max(longestFrameNs, frameNs))));
}

function summarize(machine: Machine, ending: Ending): string {
  const { setup, program, fault, board } = machine;
  if (fault) return formatDiagnostic(fault);
  const ran = `${plural(machine.frames, "frame")} in ${formatDuration(machine.timeNs)}`;
  if (ending === "out-of-time") {
    return `${program.name}: not finished after ${ran}; allow longer with --max-time, or stop it with --frames or --time`;
  }
  const { exitCode } = board.cpu;
  const notes = [
    `${ran} on ${setup.profile.name} at ${setup.mode.name}`,
    machine.raster
      ? `${plural(machine.raster.frameBuffer.writes, "pixel")} written`
      : `${plural(machine.vector?.generator.strokes ?? 0, "stroke")} drawn`,
    ...(exitCode ? [`the program exited with code ${exitCode}`] : []),
    ...(board.terminal.awaitsKey ? ["the program is waiting for a key (see --input)"] : []),
  ];
  return `${program.name}: ${notes.join("; ")}`;
}

/** `flyback timing`. */
import { type Diagnostic, formatDiagnostic } from "../input/diagnostics.ts";
import { Machine } from "../library/machine.ts";
import { settle, timingOf } from "../library/timing.ts";
import type { Program } from "../program/program.ts";
import type { TimingReport } from "../timing/report.ts";
import { rowsOf } from "../timing/table.ts";
import { judgeTiming } from "../timing/tutor.ts";
import { MODES } from "../video/modes.ts";
import { ExitStatus } from "./exit-status.ts";
import { load } from "./load.ts";
import { plural, warn } from "./messages.ts";
import { type SetupOptions, setupFrom } from "./options.ts";
import type { ProgramOptions } from "./served-program.ts";

export const TIMING_FORMATS = ["table", "json"] as const;

interface TimingOptions extends SetupOptions, ProgramOptions {
  readonly map?: string;
  readonly format: (typeof TIMING_FORMATS)[number];
}

export function timing(files: readonly string[], options: TimingOptions): number {
  const warnings: Diagnostic[] = [];
  const program = load(files, { ...options, onWarning: (warning) => warnings.push(warning) });
  // A dump's warnings are in its report.
  if (program.kind !== "dump") warnings.forEach(warn);
  const report =
    program.kind === "dump" ? judgeTiming(program.signal, program.facts) : timingOfRun(program, options);
  console.log(options.format === "json" ? JSON.stringify(report) : describe(program.name, report));
  if (program.kind === "dump" && program.facts?.damage) {
    console.error(formatDiagnostic(program.facts.damage));
    return ExitStatus.badInput;
  }
  return report.faults.length > 0 ? ExitStatus.fault : ExitStatus.done;
}

/** A modeline is no standard: the program is run in it, and judged by the nearest. */
function timingOfRun(program: Program, options: TimingOptions): TimingReport {
  const setup = setupFrom(options)(program);
  const machine = new Machine(program, { keepTrace: false }, { setup, keepsHistory: false, onWarning: warn });
  settle(machine);
  if (machine.fault) console.error(machine.fault);
  const isStandard = options.mode !== undefined && MODES.includes(setup.mode);
  return timingOf(machine, { mode: isStandard ? setup.mode.name : undefined });
}

function describe(name: string, report: TimingReport): string {
  const { mode, faults, warnings, signals = {} } = report;
  const taken = Object.entries(signals).map(([role, path]) => `  ${role.padEnd(8)}${path}`);
  const paragraphs = [
    [`${name}: ${mode ?? "no mode"}, ${faults.length > 0 ? plural(faults.length, "fault") : "no fault"}`],
    taken.length > 0 ? ["Signals taken (--map names others)", ...taken] : [],
    mode ? tableOf(report) : [],
    faults.map(({ code, message }) => `${code}: ${message}`),
    warnings.map((warning) => `warning: ${warning}`),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}

function tableOf(report: TimingReport): string[] {
  const line = (name: string, measured: string, standard: string, remark = "") =>
    `${name.padEnd(20)}${measured.padStart(14)}${standard.padStart(14)}  ${remark}`.trimEnd();
  const rows = rowsOf(report).flatMap(({ group, name, measured, standard, remark }, i, all) => [
    ...(i > 0 && group !== all[i - 1].group ? [group] : []),
    line(group ? `  ${name}` : name, measured, standard, remark),
  ]);
  return [line("", "Measured", "Standard"), ...rows];
}

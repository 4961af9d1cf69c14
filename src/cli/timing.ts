/** `flyback timing`. */
import { formatDiagnostic, InputError } from "../input/diagnostics.ts";
import { readProgram } from "../node/read-program.ts";
import type { TimingReport } from "../timing/report.ts";
import { rowsOf } from "../timing/table.ts";
import { judgeTiming } from "../timing/tutor.ts";
import { ExitStatus } from "./exit-status.ts";
import { plural } from "./messages.ts";
import type { SetupOptions } from "./options.ts";
import type { ProgramOptions } from "./served-program.ts";

export const TIMING_FORMATS = ["table", "json"] as const;

interface TimingOptions extends SetupOptions, ProgramOptions {
  readonly map?: string;
  readonly format: (typeof TIMING_FORMATS)[number];
}

export function timing(files: readonly string[], options: TimingOptions): number {
  const { program } = readProgram(files, { ...options, optionName: (option) => `--${option}` });
  if (program.kind !== "dump") throw new InputError("is not a dump", program.name);
  const report = judgeTiming(program.signal, program.facts);
  console.log(options.format === "json" ? JSON.stringify(report) : describe(program.name, report));
  const damage = program.facts?.damage;
  if (damage) console.error(formatDiagnostic(damage));
  if (damage) return ExitStatus.badInput;
  return report.faults.length > 0 ? ExitStatus.fault : ExitStatus.done;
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

/** A report's figures as the rows of a table, for the command and the page. */
import { DIRECTIONS } from "./axis.ts";
import type { AxisTiming, TimingFigures, TimingReport } from "./report.ts";
import { formatRate } from "./times.ts";

export interface TimingRow {
  readonly group: "" | "Horizontal, in dots" | "Vertical, in lines";
  readonly name: string;
  readonly measured: string;
  readonly standard: string;
  readonly remark: "" | "differs" | "assumed" | "not measured";
}

const NAMES: Readonly<Record<keyof AxisTiming, string>> = {
  active: "Picture",
  frontPorch: "Front porch",
  sync: "Sync",
  backPorch: "Back porch",
  total: "Total",
  polarity: "Polarity",
};
const GROUPS = { horizontal: "Horizontal, in dots", vertical: "Vertical, in lines" } as const;
const POLARITIES = { "+": "positive", "-": "negative" } as const;

export function rowsOf(report: TimingReport): TimingRow[] {
  const row = (
    group: TimingRow["group"],
    name: string,
    read: (figures: TimingFigures) => string,
    isAssumed = false,
  ): TimingRow => {
    const [measured, standard] = [read(report), report.standard ? read(report.standard) : ""];
    let remark: TimingRow["remark"] = group && standard && measured !== standard ? "differs" : "";
    if (isAssumed) remark = "assumed";
    return { group, name, measured, standard, remark: measured ? remark : "not measured" };
  };
  const rate = (hertz: number | null, scale = 1) => (hertz === null ? "" : formatRate(hertz * scale));
  const text = (value: AxisTiming[keyof AxisTiming]) =>
    typeof value === "string" ? POLARITIES[value] : `${value ?? ""}`;
  return [
    row("", "Dot clock", ({ dotClockKHz }) => rate(dotClockKHz, 1e3)),
    row("", "Refresh", ({ refreshHz }) => rate(refreshHz)),
    ...DIRECTIONS.flatMap((direction) =>
      (Object.keys(NAMES) as (keyof AxisTiming)[]).map((key) =>
        row(
          GROUPS[direction],
          NAMES[key],
          (figures) => text(figures[direction][key]),
          report.assumed.includes(`${direction}.${key}`),
        ),
      ),
    ),
  ];
}

/**
 * Puts each step into words and marks. It reports what the routine did and decides nothing, so that it
 * stays true of an edited routine; where that has renamed a column, it says less.
 */
import { type Point, type Step, type StepRow, showReading as show, tidy } from "./table.ts";
import { closed, pointsOf } from "./true-curve.ts";

export const EDGES = ["left", "right", "bottom", "top"];

interface Finished {
  readonly numbers: readonly number[];
  readonly steps: readonly Step[];
  readonly startPixels: readonly Point[];
  /** What a clipper left. */
  readonly kept: Point[];
}

type Explanation = Pick<StepRow, "candidates" | "decision" | "outline">;

export function explain(shape: string, run: Finished): Explanation[] {
  const explainer = { fill: scanLine, clip: lineClip, polygonclip: polygonClip }[shape] ?? plotted;
  return run.steps.map((step, k) => {
    const { decision, candidates = [], outline } = explainer(step, k, run, shape);
    const sentence = step.note ? `${step.note}: ${decision}` : decision;
    return {
      candidates,
      // A sentence that starts with a variable keeps its small letter.
      decision: `${sentence.replace(/^[a-z](?=[a-z])/, (first) => first.toUpperCase())}.`,
      ...(outline && { outline: outline.map(([x, y]): Point => [tidy(x), tidy(y)]) }),
    };
  });
}

type Explainer = (
  step: Step,
  k: number,
  run: Finished,
  shape: string,
) => Partial<Explanation> & { decision: string };

const plotted: Explainer = (step, k, run, shape) => {
  const chosen = pointIn(step, "x", "y");
  if (!chosen) return { decision: `plot ${count(step.pixels.length, "pixel")}` };
  const action =
    step.pixels.length > 0 ? `plot ${show(chosen)}` : `reach ${show(chosen)}, which is not plotted`;
  const [x0, y0, x1, y1] = run.numbers;
  const isSteep = shape === "line" ? Math.abs(y1 - y0) > Math.abs(x1 - x0) : step.note === "region 2";

  const name = ["p", "d"].find((column) => step.readings.has(column));
  const value = name && numberIn(step, name);
  const last = k > 0 ? pointIn(run.steps[k - 1], "x", "y") : run.startPixels[0];
  if (typeof value === "number" && last) {
    // A line that is drawn from its left end rises or falls; a curve's first quadrant falls to the right.
    const rise = shape === "line" ? Math.sign((y1 - y0) * (x1 - x0 || y1 - y0)) || 1 : -1;
    const diagonal: Point = [last[0] + 1, last[1] + rise];
    const [minor, axis] = isSteep ? (["x", 0] as const) : (["y", 1] as const);
    const sign = value < 0 ? " is negative" : value > 0 ? " is positive" : "";
    const move = chosen[axis] === last[axis] ? "stays" : "steps";
    return {
      candidates: [isSteep ? [last[0], diagonal[1]] : [diagonal[0], last[1]], diagonal],
      decision: `${name} = ${show(value)}${sign}, so ${minor} ${move}: ${action}`,
    };
  }

  const single = numberIn(step, "exact");
  const exact: Point | undefined =
    single === undefined
      ? pointIn(step, "exact_x", "exact_y")
      : isSteep
        ? [single, chosen[1]]
        : [chosen[0], single];
  if (!exact) return { decision: action };
  const share = numberIn(step, "share");
  const outcome =
    share === undefined ? action : `${show(chosen)} gets ${Math.round(100 * share)} % of the intensity`;
  return { candidates: pixelsAround(exact), decision: `the point is at ${show(exact)}: ${outcome}` };
};

const scanLine: Explainer = (step) => {
  const y = numberIn(step, "y");
  const crossings = itemsIn(step, "crossings").filter((item) => typeof item === "number");
  const runs: Point[] = [];
  for (const [x] of step.pixels) {
    const last = runs.at(-1);
    if (last?.[1] === x - 1) last[1] = x;
    else runs.push([x, x]);
  }
  const filled = runs.map(([from, to]) => (from === to ? `${from}` : `${from} to ${to}`)).join(" and ");
  return {
    candidates: y === undefined ? [] : crossings.map((x) => [tidy(x), y]),
    decision: `${count(crossings.length, "crossing")}: ${filled ? `fill x = ${filled}` : "no pixel is inside"}`,
  };
};

const lineClip: Explainer = (step, k, { numbers, steps, kept }) => {
  const [start, end] = pointsOf(numbers);
  const along = (u: number): Point => [
    start[0] + u * (end[0] - start[0]),
    start[1] + u * (end[1] - start[1]),
  ];
  const [p, r, u1, u2, code0, code1] = ["p", "r", "u1", "u2", "code0", "code1"].map((name) =>
    numberIn(step, name),
  );
  const next = steps.at(k + 1);
  const crossing = r !== undefined && Number.isFinite(r) ? [along(r)] : [];

  if (!next) {
    if (kept.length > 0)
      return { outline: kept, decision: `accept the line from ${kept.map(show).join(" to ")}` };
    let why = "nothing is left";
    if (code0 && code1 && code0 & code1) why = "the outcodes share a bit, so both ends are beyond one edge";
    if (p === 0) why = "the line is parallel to this edge and outside it";
    if (u1 !== undefined && u2 !== undefined && u1 > u2) why = "the line leaves before it enters";
    return { outline: [], candidates: crossing, decision: `${why}: reject it` };
  }

  if (p !== undefined && r !== undefined && u1 !== undefined && u2 !== undefined) {
    const meeting = p === 0 ? "is parallel to this edge" : `${p < 0 ? "enters" : "leaves"} at u = ${show(r)}`;
    return {
      outline: [along(u1), along(u2)],
      candidates: crossing,
      decision: `the line ${meeting}: keep u from ${show(u1)} to ${show(u2)}`,
    };
  }

  const [before, after] = [step, next].map((each) =>
    [pointIn(each, "x0", "y0"), pointIn(each, "x1", "y1")].filter((point) => point !== undefined),
  );
  const moved = before.findIndex((point, i) => after[i] && `${point}` !== `${after[i]}`);
  if (moved < 0) return { decision: "go on" };
  return {
    outline: after,
    candidates: [after[moved]],
    decision: `the end ${show(before[moved])} is outside: move it to ${show(after[moved])}`,
  };
};

const polygonClip: Explainer = (step, k, { steps }) => {
  const outputOf = (each: Step) => itemsIn(each, "output").filter((item) => Array.isArray(item));
  const endOf = (each: Step) => {
    const end = each.readings.get("p");
    return Array.isArray(end) ? [end] : [];
  };
  // The sides that this edge has dealt with are as it put them out, and the rest as they came.
  const edge = numberIn(step, "edge");
  const corners = steps.flatMap((each, i) =>
    numberIn(each, "edge") !== edge ? [] : i <= k ? outputOf(each) : endOf(each),
  );
  const [from, to] = ["s_in", "p_in"].map((name) => (numberIn(step, name) ? "inside" : "outside"));
  const output = outputOf(step);
  const side = step.readings.has("s_in") && step.readings.has("p_in") ? `from ${from} to ${to}: ` : "";
  return {
    outline: closed(corners),
    candidates: output,
    decision: `${side}put out ${output.map(show).join(" and ") || "nothing"}`,
  };
};

function numberIn({ readings }: Step, column: string): number | undefined {
  const reading = readings.get(column);
  return typeof reading === "number" ? reading : undefined;
}

function pointIn(step: Step, ...columns: [string, string]): Point | undefined {
  const [x, y] = columns.map((column) => numberIn(step, column));
  return x === undefined || y === undefined ? undefined : [x, y];
}

function itemsIn({ readings }: Step, column: string): (number | Point)[] {
  const reading = readings.get(column);
  return typeof reading === "object" && "items" in reading ? reading.items : [];
}

function pixelsAround(point: Point): Point[] {
  const [xs, ys] = point.map((value) => [...new Set([Math.floor(tidy(value)), Math.ceil(tidy(value))])]);
  return xs.flatMap((x) => ys.map((y): Point => [x, y]));
}

function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}

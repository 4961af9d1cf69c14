/** Reads what a learner answers, and sets it against a measurement. */
import type { Goal, Question } from "./format/version-2.ts";
import { isEstimate, type Value } from "./measures.ts";

/** An answer that is set against an estimate is neither right nor wrong. */
export const MARKS = ["right", "wrong", "estimate"] as const;
export type Mark = (typeof MARKS)[number];

const USUAL_TOLERANCE_PERCENT = 2;
/** What binary fractions leave in the last places. */
const NOISE = 1e-9;

/** Returns undefined for text that is not an answer of the kind asked for. */
export function readAnswer(
  { unit, list }: Pick<Question, "unit" | "list">,
  typed: string,
): Value | undefined {
  const text = typed.replace(/[−–]/g, "-").trim();
  if (list !== undefined) return numbersIn(text).length > 0 ? text : undefined;
  const figure = (unit && text.endsWith(unit) ? text.slice(0, -unit.length) : text)
    // A space or a comma before three digits groups thousands. Any other comma is a decimal point.
    .replace(/(?<!^-?0)[\s,](?=\d{3}(?!\d))/g, "")
    .replace(",", ".")
    .trim();
  return figure !== "" && Number.isFinite(Number(figure)) ? Number(figure) : undefined;
}

export function markOf({ measure, tolerancePercent }: Question, said: Value, measured: Value): Mark {
  if (isEstimate(measure)) return "estimate";
  return agrees(said, measured, tolerancePercent) ? "right" : "wrong";
}

export function meets({ is, atLeast = -Infinity, atMost = Infinity }: Goal, measured: Value): boolean {
  if (is !== undefined && !agrees(is, measured, undefined)) return false;
  return numbersIn(measured).every((number) => number >= atLeast && number <= atMost);
}

/** With no tolerance given, a count must be exact and any other figure near. */
function agrees(said: Value, measured: Value, tolerancePercent: number | undefined): boolean {
  if (typeof said === "boolean") return said === Boolean(measured);
  if (typeof measured === "boolean") return false;
  const wanted = numbersIn(measured);
  if (wanted.length === 0) return said === measured;
  const isNear = (given: number, number: number) => {
    const percent = tolerancePercent ?? (Number.isInteger(number) ? 0 : USUAL_TOLERANCE_PERCENT);
    return Math.abs(given - number) <= (Math.abs(number) * percent) / 100 + NOISE;
  };
  // `4,5 8,5` may be four numbers or two, and only the count that is wanted can tell.
  return [said, `${said}`.replace(/(\d),(?=\d)/g, "$1.")]
    .map(numbersIn)
    .some((given) => given.length === wanted.length && wanted.every((number, i) => isNear(given[i], number)));
}

/** A fraction is one number, and the digit of a name, as in `u1 = 1/5`, is none. */
function numbersIn(value: Value): number[] {
  if (typeof value !== "string") return [Number(value)];
  const figures = value.replace(/\b[a-z]\d(?=\s*[=:])/gi, "");
  return Array.from(
    figures.matchAll(/(-?(?:\d+\.?\d*|\.\d+))(?:\s*[/÷]\s*(\d+))?/g),
    ([, over, under = 1]) => Number(over) / Number(under),
  );
}

export function showValue(value: Value, unit = ""): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string") return value;
  const digits = Math.abs(value) < 100 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 };
  return `${value.toLocaleString("en", digits)} ${unit}`.trim();
}

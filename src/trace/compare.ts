import schema from "../../docs/trace.schema.json";
import { InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import type { FrameRecord } from "./format.ts";

/** A field is named by its path, such as `cpu.cycles`, and stands for all that is under it. Lists take no index. */
export interface CompareOptions {
  readonly ignore?: readonly string[];
  /** How far a number may be out: by so much, or by a percentage such as "1%". */
  readonly tolerance?: Readonly<Record<string, number | string>>;
}

export interface Difference {
  readonly frame: number;
  readonly field: string;
  readonly expected: unknown;
  readonly actual: unknown;
}

interface SchemaNode {
  readonly properties?: Record<string, SchemaNode>;
  readonly items?: SchemaNode;
  readonly $ref?: string;
}

const DEFINITIONS: Record<string, object> = schema.$defs;

function pathsOf(node: SchemaNode, prefix: string): string[] {
  const { properties = {}, items }: SchemaNode = DEFINITIONS[node.$ref?.split("/").at(-1) ?? ""] ?? node;
  if (items) return pathsOf(items, prefix);
  return Object.entries(properties).flatMap(([key, child]) => [
    prefix + key,
    ...pathsOf(child, `${prefix}${key}.`),
  ]);
}

const FIELDS = pathsOf({ $ref: "frame" }, "");

export function describeDifference({ frame, field, expected, actual }: Difference): string {
  const show = (value: unknown) => (value === undefined ? "nothing" : JSON.stringify(value).slice(0, 200));
  return `frame ${frame}: ${field}: expected ${show(expected)}, actual ${show(actual)}`;
}

/** A field's path without its indices, as the options name it. */
export function nameOfField(path: string): string {
  return path.replace(/\[\d+\]/g, "");
}

/**
 * Returns a comparison of frames, which lists their differences in order. It looks only at the fields that the
 * expected record has, so a trace from an earlier release still passes. `nameOf` gives the name by which the
 * user knows an option.
 */
export function frameComparer(
  { ignore = [], tolerance = {} }: CompareOptions,
  nameOf = (option: string) => option,
) {
  for (const [option, fields] of Object.entries({ ignore, tolerance: Object.keys(tolerance) })) {
    const unknown = fields.find((field) => !FIELDS.includes(field));
    if (unknown !== undefined)
      throw new InputError(
        `a trace has no field ${quoted(unknown)}${suggest(unknown, FIELDS)}`,
        nameOf(option),
      );
  }
  const allowances = new Map(
    Object.entries(tolerance).map(([field, amount]) => [field, allowanceFor(amount, nameOf("tolerance"))]),
  );

  function* compare(
    expected: unknown,
    actual: unknown,
    field: string,
    allowed: (size: number) => number,
  ): Generator<Omit<Difference, "frame">> {
    const name = nameOfField(field);
    if (expected === actual || ignore.includes(name)) return;
    const allowance = allowances.get(name) ?? allowed;
    if (!isObject(expected) || !isObject(actual)) {
      const isNear =
        typeof expected === "number" &&
        typeof actual === "number" &&
        Math.abs(actual - expected) <= allowance(expected);
      if (!isNear) yield { field, expected, actual };
      return;
    }

    // Here a key that is missing says something: that no such interrupt came.
    const keys = Object.keys(
      name === "interrupts" || Array.isArray(expected) ? { ...expected, ...actual } : expected,
    );
    for (const key of keys) {
      const path = Array.isArray(expected) ? `${field}[${key}]` : field ? `${field}.${key}` : key;
      yield* compare(expected[key], actual[key], path, allowance);
    }
  }

  return (expected: Partial<FrameRecord>, actual: FrameRecord): Difference[] =>
    Array.from(
      compare(expected, actual, "", () => 0),
      (found) => ({ frame: actual.frame, ...found }),
    );
}

export function allowanceFor(amount: number | string, origin: string): (size: number) => number {
  const [, digits, percent] = /^(\d*\.?\d+(?:e-?\d+)?)\s*(%?)$/.exec(`${amount}`.trim()) ?? [];
  if (!digits)
    throw new InputError(`a tolerance is a number or a percentage, not ${quoted(`${amount}`)}`, origin);
  return (size) => (percent ? (Math.abs(size) * Number(digits)) / 100 : Number(digits));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

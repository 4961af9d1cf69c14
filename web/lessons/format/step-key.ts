/**
 * The name under which work on a step is saved. It is made from what the step asks, so that work follows a step
 * that is moved or better explained, and is never taken for the answer to another question.
 */
import CRC32 from "crc-32";
import type { WrittenStep } from "./version-2.ts";

/** `basis` is whatever else decides the answers: the machine and the program that the step starts from. */
export function stepKey(
  { text, predict, task, read, observe, picture }: WrittenStep,
  basis: unknown,
): string {
  const asked = [predict, task && { ...task, solution: undefined }, read, observe, picture];
  const subject = asked.some((part) => part !== undefined) ? [asked, basis] : text;
  return (CRC32.str(JSON.stringify(subject, inOrderOfKeys)) >>> 0).toString(36);
}

function inOrderOfKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

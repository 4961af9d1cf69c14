import { expect, test } from "vitest";
import type { InstrumentName } from "../../web/instruments/names.ts";
import {
  type OpenInstruments,
  replacedOf,
  withClosed,
  withOpened,
} from "../../web/layout/open-instruments.ts";

const after = (names: readonly InstrumentName[]) =>
  names.reduce<OpenInstruments>(withOpened, { instruments: [] });

test.each([
  ["Scope Scope", "Scope"],
  ["Scope Light", "Scope Light"],
  ["Scope Light Race Trace", "Scope Trace"],
  ["Scope Code Race", "Race Code"],
  ["Code Lessons Race", "Race Lessons"],
])("opening %s leaves %s", (opened, left) => {
  expect(after(opened.split(" ") as InstrumentName[]).instruments.join(" ")).toBe(left);
});

test("a pin outranks Lessons until its instrument is closed", () => {
  const pinned: OpenInstruments = { instruments: ["Lessons", "Scope"], pinned: "Scope" };
  expect(replacedOf(pinned)).toBe("Lessons");
  expect(replacedOf(withClosed(pinned, "Scope"))).toBeUndefined();
  expect(replacedOf(withOpened(withClosed(pinned, "Scope"), "Scope"))).toBe("Scope");
});

import { FIRMWARE_SOURCES } from "../../src/program/firmware-sources.ts";
import type { Desk } from "../control/desk.ts";

export const FIRMWARE_FOLDER = "firmware/";

/** A routine that is back as it was counts as not edited. */
export function editRoutine(desk: Desk, path: string, text: string): void {
  const edits = Object.entries({ ...desk.value.firmware, [path]: text }).filter(
    ([one, edited]) => edited !== FIRMWARE_SOURCES[one],
  );
  desk.edit({ firmware: edits.length > 0 ? Object.fromEntries(edits) : undefined });
}

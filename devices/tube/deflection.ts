/**
 * The shape of a raster monitor's sweeps: two sawtooths, each restarted by its oscillator.
 * The beam flies back from the leading edge of sync until the picture resumes.
 *
 * Interlace is not a setting here. A vertical sync that comes half a line late puts the next field's
 * lines half a line lower, between those of the last.
 *
 * Not emulated: the slight downward slant of each line.
 */
import type { RasterFormat } from "../signals.ts";

/** A place in dots and rows of the picture. The middle of the top left pixel is (0.5, 0.5). */
export interface BeamPosition {
  readonly column: number;
  readonly row: number;
}

/** The dot that the beam reaches `sinceHSyncNs` after horizontal sync. */
export function columnAt(format: RasterFormat, sinceHSyncNs: number): number {
  return (sinceHSyncNs - format.horizontalLeadNs) / format.dotNs;
}

/** The row of the line whose horizontal sync came `lineSinceVSyncNs` after vertical sync. */
export function rowAt(format: RasterFormat, lineSinceVSyncNs: number): number {
  const sinceTopNs = lineSinceVSyncNs + format.horizontalLeadNs - format.verticalLeadNs;
  return (sinceTopNs / format.lineNs) * format.fields;
}

/** Where the beam points, lit or blanked, retraces included. */
export function deflect(format: RasterFormat, sinceHSyncNs: number, sinceVSyncNs: number): BeamPosition {
  const flown = Math.min(1, sinceHSyncNs / format.horizontalLeadNs);
  const column = flown < 1 ? columnAt(format, format.lineNs) * (1 - flown) : columnAt(format, sinceHSyncNs);

  if (sinceVSyncNs < format.verticalLeadNs) {
    const lowestRow = rowAt(format, format.fieldNs) - format.fields;
    return { column, row: 0.5 + lowestRow * (1 - sinceVSyncNs / format.verticalLeadNs) };
  }
  // The beam steps down to its next line while it flies back.
  return { column, row: 0.5 + rowAt(format, sinceVSyncNs - sinceHSyncNs) - format.fields * (1 - flown) };
}

import type { RasterSection } from "../../../trace/format.ts";
import type { ScanState } from "../../../video/raster-counters.ts";

interface FieldTally {
  dots: number;
  activeLines: number;
  firstY: number | undefined;
}

/** What a scan has done in one frame, counted as it happens. */
export class FrameTally {
  dots = 0;
  lines = 0;
  fetches = 0;
  horizontalRetraces = 0;
  verticalRetraces = 0;
  private readonly fields: FieldTally[] = [];

  /** To be called before the counters count them. */
  addDots(counters: ScanState, dots: number): void {
    const { x, y, timing } = counters;
    const field = this.field(counters.field);
    this.dots += dots;
    field.dots += dots;
    if (x + dots === timing.hTotal) this.lines++;
    if (x + dots === timing.hActive && !counters.vBlank) {
      field.activeLines++;
      field.firstY ??= y;
    }
  }

  toSection(dotsPerLine: number): RasterSection {
    const fields = this.fields.map(({ dots, activeLines, firstY }) => ({
      // To the nearest half, since a line of an odd number of dots has no exact middle.
      lines: Math.round((2 * dots) / dotsPerLine) / 2,
      activeLines,
      firstY: firstY ?? 0,
    }));
    const { dots, lines, fetches, horizontalRetraces, verticalRetraces } = this;
    const activeLines = fields.reduce((sum, field) => sum + field.activeLines, 0);
    return { dots, lines, activeLines, fetches, horizontalRetraces, verticalRetraces, fields };
  }

  private field(field: number): FieldTally {
    this.fields[field] ??= { dots: 0, activeLines: 0, firstY: undefined };
    return this.fields[field];
  }
}

/**
 * A plasma panel. A cell is either lit or not, so greys are made in time.
 *
 * A field of video is gathered in a store and shown during the next, as a row of sub-fields. Each has
 * a dark address period, all alike, and then a sustain twice as long as the last one's, in which the
 * cells with that bit set are lit.
 *
 * Not emulated: dithering, non-binary weights, power limiting, the phosphors' lag.
 */
import type { PlasmaProfile } from "../profiles/schema.ts";
import { Panel } from "./panel.ts";

/** When each sub-field is lit, as parts of a field. */
export function sustainPeriods({ subfields, addressShare }: PlasmaProfile): [start: number, end: number][] {
  const unit = (1 - addressShare) / (2 ** subfields - 1);
  return Array.from({ length: subfields }, (_, bit) => {
    const start = ((bit + 1) * addressShare) / subfields + unit * (2 ** bit - 1);
    return [start, start + unit * 2 ** bit];
  });
}

export class Plasma extends Panel {
  private readonly codeOfLevel: Uint8Array;
  private readonly periods: [start: number, end: number][];
  private gathered: Uint8Array[] = [];
  private shown: Uint8Array[] = [];
  private shownSinceNs = 0;
  private agedToNs = 0;
  /** It remembers nothing beyond its field store. */
  readonly memoryNs = 0;

  constructor(private readonly profile: PlasmaProfile) {
    super();
    const top = 2 ** profile.subfields - 1;
    this.codeOfLevel = Uint8Array.from({ length: 256 }, (_, level) =>
      Math.round(top * (level / 255) ** profile.gamma),
    );
    this.periods = sustainPeriods(profile);
  }

  override verticalSync(timeNs: number): void {
    super.verticalSync(timeNs);
    this.catchUp(timeNs);
    for (const [colour, codes] of this.gathered.entries()) this.shown[colour].set(codes);
    this.shownSinceNs = timeNs;
  }

  protected resize(timeNs: number): void {
    this.gathered = this.light.map(({ length }) => new Uint8Array(length));
    this.shown = this.gathered.map((codes) => codes.slice());
    this.agedToNs = timeNs;
  }

  protected driveRow(_timeNs: number, row: number, rgb: Uint8Array): void {
    const { columns, codeOfLevel } = this;
    for (let colour = 0; colour < 3; colour++) {
      const codes = this.gathered[colour];
      for (let column = 0, cell = row * columns; column < columns; column++)
        codes[cell++] = codeOfLevel[rgb[3 * column + colour]];
    }
  }

  protected catchUp(timeNs: number): void {
    const { fieldNs, shownSinceNs } = this;
    const [from, to] = [this.agedToNs, timeNs].map((ns) => (ns - shownSinceNs) / fieldNs);
    this.agedToNs = Math.max(this.agedToNs, timeNs);
    const litNs = this.periods.map(
      ([start, end]) => fieldNs * Math.max(0, Math.min(to, end) - Math.max(from, start)),
    );
    if (litNs.every((ns) => ns === 0)) return;

    const lightOfCode = Float32Array.from({ length: 256 }, (_, code) =>
      litNs.reduce((sum, ns, bit) => sum + ns * ((code >> bit) & 1), 0),
    );
    this.shown.forEach((codes, colour) => {
      const light = this.light[colour];
      for (let cell = 0; cell < codes.length; cell++) light[cell] += lightOfCode[codes[cell]];
    });
  }

  protected override fullWhite(durationNs: number): number {
    const sustainNs = (1 - this.profile.addressShare) * this.fieldNs;
    return Math.max((durationNs * sustainNs) / this.fieldNs, Math.min(durationNs, sustainNs / 2));
  }
}

/**
 * A plasma panel. A cell is either lit or not, so greys are made in time.
 *
 * A field of video is gathered in a store and shown during the next, as a row of sub-fields. Each has
 * a dark address period, all alike, and then a sustain twice as long as the last one's, in which the
 * cells with that bit set are lit.
 *
 * Not emulated: dithering, non-binary weights, power limiting, the phosphors' lag.
 */
import { addressOf } from "../kernels/kernels.ts";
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
  protected readonly bytesPerPixel = 2 * 3;
  /** Fields of red, green and blue levels. */
  private gathered: Uint8Array = new Uint8Array(0);
  private shown: Uint8Array = new Uint8Array(0);
  private lightOfLevel: Float32Array = new Float32Array(0);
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
    this.shown.set(this.gathered);
    this.shownSinceNs = timeNs;
  }

  protected resize(timeNs: number): void {
    const { workspace, columns, rows } = this;
    this.gathered = workspace.bytes(3 * columns * rows);
    this.shown = workspace.bytes(3 * columns * rows);
    this.lightOfLevel = workspace.floats(256);
    this.agedToNs = timeNs;
  }

  protected driveRow(_timeNs: number, row: number, rgb: Uint8Array): void {
    this.gathered.set(rgb, 3 * row * this.columns);
  }

  protected catchUp(timeNs: number): void {
    const { fieldNs, shownSinceNs } = this;
    const [from, to] = [this.agedToNs, timeNs].map((ns) => (ns - shownSinceNs) / fieldNs);
    this.agedToNs = Math.max(this.agedToNs, timeNs);
    const litNs = this.periods.map(
      ([start, end]) => fieldNs * Math.max(0, Math.min(to, end) - Math.max(from, start)),
    );
    if (litNs.every((ns) => ns === 0)) return;

    const { lightOfLevel, shown, workspace } = this;
    for (let level = 0; level < lightOfLevel.length; level++) {
      const code = this.codeOfLevel[level];
      lightOfLevel[level] = litNs.reduce((sum, ns, bit) => sum + ns * ((code >> bit) & 1), 0);
    }
    const table = addressOf(lightOfLevel);
    for (const [colour, light] of this.light.entries())
      workspace.kernels.addLookedUp(addressOf(light), table, shown.byteOffset + colour, 3, light.length);
  }

  protected override fullWhite(durationNs: number): number {
    const sustainNs = (1 - this.profile.addressShare) * this.fieldNs;
    return Math.max((durationNs * sustainNs) / this.fieldNs, Math.min(durationNs, sustainNs / 2));
  }
}

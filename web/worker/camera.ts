import { develop, type Picture } from "../../devices/camera/develop.ts";
import type { Response } from "../../devices/camera/response.ts";
import type { Screen } from "../../devices/screen.ts";
import type { Hardware } from "../../src/machine/hardware.ts";

/** Takes one picture after another of a machine's screen. */
export class Camera {
  /** A light array that the page has finished with. */
  spare: Uint8Array | undefined;
  exposureNs = 0;

  private readonly screen: Screen;
  private openedNs = 0;
  private picture: Picture | undefined;
  private fingerprint = "";
  /** When the exposure of the last picture began. */
  private takenFromNs: number | undefined;
  /** The last time at which the screen was not keeping its afterimage. */
  private forgetfulUntilNs = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly hardware: Hardware,
    public response: Response,
  ) {
    this.screen = hardware.connectScreen();
  }

  /** How long the shutter has been open. */
  get openNs(): number {
    return this.hardware.timeNs - this.openedNs;
  }

  /** Only a refreshed tube has one, and only there do the two responses differ by more than the spot. */
  get hasAfterimage(): boolean {
    return this.screen.keepsAfterimage !== undefined;
  }

  /** Some of the last frame is missing from the afterimage, which a short exposure needs. */
  get lacksAfterimage(): boolean {
    const { timeNs, board } = this.hardware;
    return this.screen.keepsAfterimage === false || timeNs - this.forgetfulUntilNs < board.display.frameNs;
  }

  /** Whether the screen stores its picture, and that has not changed from `timeNs` to the present. */
  hasHeldSince(timeNs: number): boolean {
    return (this.screen.storedAtNs?.(this.hardware.timeNs) ?? timeNs) < timeNs;
  }

  /** Starts with the picture that another's screen has held since before now. */
  takeOver(other: Camera): void {
    this.screen.takeOver?.(other.screen, this.hardware.timeNs);
  }

  /** Real time has no use for one, and little time to spare. */
  keepAfterimage(isKept: boolean): void {
    const { screen } = this;
    if (!this.hasAfterimage) return;
    if (!screen.keepsAfterimage) this.forgetfulUntilNs = this.hardware.timeNs;
    screen.keepsAfterimage = isKept;
  }

  openShutter(): void {
    this.openedNs = this.hardware.timeNs;
    this.screen.openShutter(this.openedNs);
  }

  /** Makes the light since the shutter opened into the next picture, and starts a new exposure. */
  develop(): void {
    const { screen, takenFromNs } = this;
    const { timeNs } = this.hardware;
    this.exposureNs = this.openNs;
    if (takenFromNs === undefined || !screen.isStill?.(takenFromNs, timeNs)) {
      this.keep(develop(screen.closeShutter(timeNs), this.spare, this.response));
      this.takenFromNs = this.exposureNs > 0 ? this.openedNs : undefined;
    }
    this.openShutter();
  }

  /** A picture that is not `isWanted` now is kept for later. */
  takePicture(isWanted: (picture: Picture) => boolean): Picture | undefined {
    const { picture } = this;
    if (!picture || !isWanted(picture)) return undefined;
    this.picture = undefined;
    return picture;
  }

  /** For when the last picture taken never reached the page: the next counts as new, even if it is the same. */
  forgetLast(): void {
    this.fingerprint = "";
    this.takenFromNs = undefined;
  }

  /** A still picture is not sent again, which spares the page from painting it. */
  private keep(picture: Picture): void {
    const fingerprint = `${hashOf(picture.light.data)} ${JSON.stringify([picture.face, picture.spot])}`;
    const isNew = fingerprint !== this.fingerprint;
    this.fingerprint = fingerprint;
    this.spare = (isNew ? this.picture : picture)?.light.data;
    if (isNew) this.picture = picture;
  }
}

/** FNV-1a over words, with a shift that carries the high bytes down. */
function hashOf(bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer);
  let hash = words.length;
  for (let i = 0; i < words.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[i], 0x01000193);
  return hash;
}

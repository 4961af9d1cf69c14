/**
 * The storage mesh of a direct-view storage tube, with its flood gun.
 *
 * The writing beam knocks charge out of the mesh. Where enough has gone, the flood gun's slow electrons
 * get through and keep the phosphor lit. Nothing can put the charge back in one place: an erase first
 * writes the whole mesh, which is the flash, and then lowers all of it. Left idle, the flood is dimmed
 * to spare the screen.
 *
 * A weaker beam leaves less charge however long it stays, so a stroke is stored as a grey of its own intensity.
 *
 * Not emulated: the picture's slow spreading, and the phosphor's lag behind the flood.
 */
import { addressOf, type Kernels } from "../kernels/kernels.ts";
import type { Workspace } from "../kernels/workspace.ts";
import type { StorageProfile } from "../profiles/schema.ts";
import { COLUMNS, ROWS } from "./stroke-path.ts";

/** What the flood lights an unwritten place to, against a written one. */
const BACKGROUND = 0.008;
/** A weaker dose, such as the skirt of the spot gives, leaves no mark. */
const THRESHOLD = 0.15;

export class StorageMesh {
  static readonly BYTES_PER_CELL = 4;

  /** When it was last written, erased, or woken from a dimmed spell. */
  changedNs = 0;
  /** The beam that each cell has taken, where 1 writes it fully. */
  private readonly dose: Float32Array;
  private readonly kernels: Kernels;
  private lastActiveNs = 0;
  private erasedNs = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly profile: StorageProfile,
    workspace: Workspace,
  ) {
    this.dose = workspace.floats(COLUMNS * ROWS);
    this.kernels = workspace.kernels;
  }

  /** When the last erase's flash ends. */
  get flashEndNs(): number {
    return this.erasedNs + this.profile.flashMs * 1e6;
  }

  /** When the flood comes back after the last erase. */
  get eraseEndNs(): number {
    return this.erasedNs + this.profile.eraseMs * 1e6;
  }

  /** When the flood is dimmed, unless something happens first. */
  get dimsNs(): number {
    return this.lastActiveNs + this.profile.holdAfterS * 1e9;
  }

  /** Whether the flood changes by itself at any instant from one time to another. */
  changesBetween(fromNs: number, toNs: number): boolean {
    return [this.flashEndNs, this.eraseEndNs, this.dimsNs].some(
      (timeNs) => timeNs >= fromNs && timeNs <= toNs,
    );
  }

  /** Becomes what `other` was at `timeNs`, which is after its last change. */
  copy(other: StorageMesh, timeNs: number): void {
    this.dose.set(other.dose);
    this.changedNs = other.changedNs;
    this.erasedNs = other.erasedNs;
    this.lastActiveNs = Math.min(other.lastActiveNs, timeNs);
  }

  noteChange(timeNs: number): void {
    this.changedNs = Math.max(this.changedNs, timeNs);
  }

  wake(timeNs: number): void {
    if (timeNs > this.dimsNs) this.noteChange(timeNs);
    this.lastActiveNs = Math.max(this.lastActiveNs, timeNs);
  }

  erase(timeNs: number): void {
    this.dose.fill(0);
    this.erasedNs = timeNs;
    this.noteChange(timeNs);
    this.wake(timeNs);
  }

  /**
   * `dose` is what a full beam would give, and `grey` this beam's part of that. Returns by how much more the cell
   * now lets the flood through.
   */
  write(cell: number, dose: number, grey: number): number {
    const before = this.dose[cell];
    const most = THRESHOLD + grey * (1 - THRESHOLD);
    if (before >= most) return 0;
    // Any beam gets a cell to the threshold alike, so that a dim stroke is as wide as a bright one.
    const toThreshold = Math.min(dose, Math.max(0, THRESHOLD - before));
    this.dose[cell] = Math.min(most, before + toThreshold + grey * (dose - toThreshold));
    return transparency(this.dose[cell]) - transparency(before);
  }

  /**
   * Adds what the flood lights between two times, in nanoseconds of a written cell's brightness.
   * `light` is in the mesh's workspace.
   */
  flood(light: Float32Array, fromNs: number, toNs: number): void {
    const { flashEndNs, eraseEndNs, dimsNs } = this;
    const within = (startNs: number, endNs: number) =>
      Math.max(0, Math.min(toNs, endNs) - Math.max(fromNs, startNs));
    const floodNs =
      within(eraseEndNs, dimsNs) + this.profile.holdLevel * within(Math.max(eraseEndNs, dimsNs), toNs);
    const everywhereNs = within(this.erasedNs, flashEndNs) + BACKGROUND * floodNs;
    const nsPerDose = floodNs / (1 - THRESHOLD);
    this.kernels.addExcess(
      addressOf(light),
      addressOf(this.dose),
      light.length,
      THRESHOLD,
      nsPerDose,
      everywhereNs,
    );
  }
}

function transparency(dose: number): number {
  return dose > THRESHOLD ? (dose - THRESHOLD) / (1 - THRESHOLD) : 0;
}

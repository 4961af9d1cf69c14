import type { Picture } from "../../devices/camera/develop.ts";

/** WCAG 2.3.1: a flash is a pair of opposite changes of a tenth of full luminance, and three a second are allowed. */
export const SWING = 0.1;
export const MOST_SWINGS = 6;

/** Holds back pictures that would make the whole screen flash, whatever the cause: a program, a roll or an erase. */
export class FlashGuard {
  private level = 0;
  private direction = 0;
  private swingsMs: number[] = [];

  allows({ glow, face }: Picture, nowMs: number): boolean {
    let sum = 0;
    for (let at = 0; at < glow.data.length; at += 4)
      sum += Math.max(glow.data[at], glow.data[at + 1], glow.data[at + 2]) ** 2;
    const level = (face.headroom * sum) / 255 ** 2 / (glow.width * glow.height);
    const change = level - this.level;
    if (change * this.direction > 0) this.level = level;
    else if (Math.abs(change) >= SWING) {
      this.swingsMs = this.swingsMs.filter((atMs) => atMs > nowMs - 1000);
      if (this.swingsMs.length >= MOST_SWINGS) return false;
      this.swingsMs.push(nowMs);
      this.level = level;
      this.direction = Math.sign(change);
    }
    return true;
  }
}

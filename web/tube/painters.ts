/** Chooses who paints: WebGL where it works and is fast, and the plain painter where it is missing, lost or slow. */
import { createFlatPainter } from "./flat-painter.ts";
import type { WebGlPainter } from "./pixi-painter.ts";
import { createPlainPainter } from "./plain-painter.ts";
import type { Scene } from "./scene.ts";

/** WebGL is slow once several pictures in a row have each held the page up for this long. */
const SLOW_MS = 45;
const SLOW_IN_A_ROW = 4;
/** A picture that has stood for this long is painted again, as finely as it can be. */
const STILL_MS = 250;
/** After a lost context a new one is asked for this soon, and after twice as long each further time. */
const FIRST_RETRY_MS = 2000;
const LAST_RETRY_MS = 64_000;

export class Painters {
  private readonly plain = createPlainPainter();
  private readonly flat = createFlatPainter();
  private webgl: WebGlPainter | undefined;
  private slowInARow = 0;
  private stillTimer: ReturnType<typeof setTimeout> | undefined;
  private retryTimer: ReturnType<typeof setTimeout> | undefined;
  private repaint = () => {};
  private loading: Promise<unknown> | undefined;
  private isDestroyed = false;

  /** `afterFirstPicture` is the moment to fetch what that picture could do without. */
  constructor(
    private readonly holder: HTMLElement,
    private readonly afterFirstPicture: () => void,
  ) {}

  /** `sceneNow` is asked when the painting happens, since an older picture's array may have gone back to the worker. */
  paint(sceneNow: () => Scene | undefined, width: number, height: number): void {
    clearTimeout(this.stillTimer);
    this.repaint = () => this.paint(sceneNow, width, height);
    const paintWith = (name: "plain" | "flat" | "webgl", scene: Scene | undefined, isStill = false) => {
      const painter = this[name];
      if (!painter || !scene) return;
      painter.paint(scene, width, height, isStill);
      if (this.holder.firstChild !== painter.canvas) this.holder.replaceChildren(painter.canvas);
      this.holder.dataset.painter = name;
      this.loading ??= this.loadAfterFirstPicture();
    };

    const scene = sceneNow();
    if (scene?.flat) {
      paintWith("flat", scene);
    } else if (this.webgl && this.slowInARow < SLOW_IN_A_ROW) {
      paintWith("webgl", scene);
      this.timeFrame();
    } else {
      paintWith("plain", scene);
      if (this.webgl || scene?.lens.zoom !== 1)
        this.stillTimer = setTimeout(
          () => paintWith(this.webgl ? "webgl" : "plain", sceneNow(), true),
          STILL_MS,
        );
    }
  }

  destroy(): void {
    clearTimeout(this.stillTimer);
    clearTimeout(this.retryTimer);
    this.isDestroyed = true;
    this.repaint = () => {};
    this.loading?.then(() => this.webgl?.destroy());
  }

  /** Pixi is a large script, so the first picture does not wait for it. */
  private async loadAfterFirstPicture(): Promise<void> {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    this.afterFirstPicture();
    await this.startWebGl(FIRST_RETRY_MS);
  }

  /** Returns whether it started. `retryMs` is the wait if its context is then lost. */
  private async startWebGl(retryMs: number): Promise<boolean> {
    const painter = await import("./pixi-painter.ts")
      .then(({ createPixiPainter }) => createPixiPainter())
      .catch(() => undefined);
    if (!painter) return false;
    const onLoss = () => {
      if (this.isDestroyed) return;
      this.webgl = undefined;
      painter.destroy();
      this.repaint();
      this.retryAfter(retryMs);
    };
    painter.canvas.addEventListener("webglcontextlost", onLoss, { once: true });
    this.webgl = painter;
    this.slowInARow = 0;
    this.repaint();
    return true;
  }

  /** On a fresh canvas, since a browser need never restore the old one's context. */
  private retryAfter(waitMs: number): void {
    const nextMs = Math.min(LAST_RETRY_MS, 2 * waitMs);
    this.retryTimer = setTimeout(() => {
      this.loading = this.startWebGl(nextMs).then(
        (isBack) => isBack || this.isDestroyed || this.retryAfter(nextMs),
      );
    }, waitMs);
  }

  /** The graphics card's work shows only as a late second frame. */
  private timeFrame(): void {
    const startMs = performance.now();
    requestAnimationFrame(() =>
      requestAnimationFrame(() => {
        if (this.slowInARow < SLOW_IN_A_ROW)
          this.slowInARow = performance.now() - startMs > 2 * SLOW_MS ? this.slowInARow + 1 : 0;
      }),
    );
  }
}

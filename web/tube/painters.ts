/** Chooses who paints: WebGL where it works and is fast, and the plain painter where it is missing, lost or slow. */
import { createPlainPainter } from "./plain-painter.ts";
import type { Painter, Scene } from "./scene.ts";

/** WebGL is slow once several pictures in a row have each held the page up for this long. */
const SLOW_MS = 45;
const SLOW_IN_A_ROW = 4;
/** Slow WebGL still paints a picture that has stood for this long. */
const STILL_MS = 250;

export class Painters {
  private readonly plain = createPlainPainter();
  private fine: Painter | undefined;
  private slowInARow = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private repaint = () => {};
  private loading: Promise<void> | undefined;

  /** `afterFirstPicture` is the moment to fetch what that picture could do without. */
  constructor(
    private readonly holder: HTMLElement,
    private readonly afterFirstPicture: () => void,
  ) {}

  /** `sceneNow` is asked when the painting happens, since an older picture's array may have gone back to the worker. */
  paint(sceneNow: () => Scene | undefined, width: number, height: number): void {
    clearTimeout(this.timer);
    const paintWith = (painter: Painter | undefined, scene = sceneNow()) => {
      if (!painter || !scene) return;
      painter.paint(scene, width, height);
      if (this.holder.firstChild !== painter.canvas) this.holder.replaceChildren(painter.canvas);
      this.holder.dataset.painter = painter === this.plain ? "plain" : "webgl";
      this.loading ??= this.loadFine();
    };
    this.repaint = () => this.paint(sceneNow, width, height);

    const scene = sceneNow();
    // Only WebGL has the loupe.
    if (this.fine && (this.slowInARow < SLOW_IN_A_ROW || scene?.loupe)) {
      paintWith(this.fine, scene);
      if (this.slowInARow < SLOW_IN_A_ROW) this.timeFrame();
    } else {
      paintWith(this.plain, scene);
      this.timer = setTimeout(() => paintWith(this.fine), STILL_MS);
    }
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.repaint = () => {};
    this.loading?.then(() => this.fine?.destroy());
  }

  /** Pixi is a large script, so the first picture does not wait for it. */
  private async loadFine(): Promise<void> {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    this.afterFirstPicture();
    this.fine = await import("./pixi-painter.ts")
      .then(({ createPixiPainter }) => createPixiPainter())
      .catch(() => undefined);
    this.fine?.canvas.addEventListener("webglcontextlost", () => {
      this.fine = undefined;
      this.repaint();
    });
    this.repaint();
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

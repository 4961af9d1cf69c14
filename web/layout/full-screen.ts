/** The tube and its main controls alone, for a projector. */
import { Store } from "../control/store.ts";

export const isProjecting = new Store(false);
/** On a 4:3 projector the sections would take a third of the width. */
export const isTubeAlone = new Store(false);

/** Where the browser has no full screen, as on an iPhone, or refuses it, the same view fills the window. */
export function project(isOn: boolean): void {
  isProjecting.set(isOn);
  if (isOn) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement) isProjecting.set(false);
});

addEventListener("keydown", ({ key, defaultPrevented }) => {
  // On the tube, Escape is the program's key.
  if (key === "Escape" && !defaultPrevented && isProjecting.value) project(false);
});

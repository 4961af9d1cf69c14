/** The tube or panel of a raster machine, which is the same whatever makes the signal. */
import { Lcd } from "../../../devices/panel/lcd.ts";
import { Plasma } from "../../../devices/panel/plasma.ts";
import type { Profile } from "../../../devices/profiles/schema.ts";
import type { Screen } from "../../../devices/screen.ts";
import type { RasterFormat, RasterInput } from "../../../devices/signals.ts";
import { RasterTube } from "../../../devices/tube/raster-tube.ts";
import { lockProblems } from "../../../devices/tube/sweep-circuits.ts";
import { Television } from "../../../devices/tube/television.ts";
import type { Setup } from "../../setup/setup.ts";

export function makeMonitor({ profile, phosphor }: Setup): Screen & RasterInput {
  const { tube, panel } = profile;
  if (panel) return panel.kind === "lcd" ? new Lcd(panel) : new Plasma(panel);
  if (!tube || !phosphor) throw new Error("A profile has a tube or a panel.");
  return tube.sync ? new Television(tube, phosphor) : new RasterTube(tube, phosphor);
}

/** Why it cannot lock to a signal; empty if it can. */
export function syncProblems({ tube }: Profile, format: RasterFormat): string[] {
  return tube?.sync ? lockProblems(tube.sync, format) : [];
}

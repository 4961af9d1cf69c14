/** Apart from firmware.ts, so that a board can be wired without the linker and the library that come with that. */
import type { Profile } from "../../devices/profiles/schema.ts";

/** Which processor runs the drawing routines. */
export type Drawer = "display-processor" | "cpu";

export function drawerOf({ displayProcessor }: Profile): Drawer {
  return displayProcessor ? "display-processor" : "cpu";
}

/** The kinds of display, each a folder beside this file. A profile has the section of exactly one. */
import type { Profile } from "../../devices/profiles/schema.ts";
import type { Setup } from "../setup/setup.ts";
import type { Display, DisplayListener, Neighbours } from "./display.ts";
import type { DisplayTraits, Inspector } from "./inspector.ts";
import { RASTER } from "./raster/index.ts";
import type { RasterReadout, RasterRegisters } from "./raster/raster-inspector.ts";
import { VECTOR } from "./vector/index.ts";
import type { VectorReadout, VectorRegisters } from "./vector/vector-inspector.ts";

const KINDS: readonly DisplayKind[] = [RASTER, VECTOR];

export type DisplayReadout = RasterReadout | VectorReadout;
export type DisplayInspector = Inspector<DisplayReadout, RasterRegisters | VectorRegisters>;

interface DisplayKind {
  readonly section: keyof Profile;
  readonly traits: DisplayTraits;
  build(
    setup: Setup,
    neighbours: Neighbours,
    listener: DisplayListener,
  ): { readonly display: Display; readonly inspector: DisplayInspector };
}

export function displayKindOf(profile: Profile): DisplayKind {
  const kind = KINDS.find(({ section }) => profile[section]);
  if (!kind) throw new Error("A checked profile has a display.");
  return kind;
}

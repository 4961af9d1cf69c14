/** How the user has arranged the page, but for which instruments are open, which the lab knows. */
import { Store } from "../control/store.ts";

export const SPLIT_NAMES = ["side", "bench", "stacked", "abreast", "stageConsole", "dockConsole"] as const;
export type SplitName = (typeof SPLIT_NAMES)[number];

export interface Layout {
  /** The first pane's share of each split that has been moved, in per cent. */
  readonly shares: Partial<Record<SplitName, number>>;
  /** How two instruments share their room. */
  readonly pairing: "stacked" | "abreast";
  /** The sections that are unfolded in the column beside the tube. */
  readonly unfolded: readonly string[];
  /** The section on show under the tube while instruments have that column. Null for none. */
  readonly tab: string | null;
  /** The debugger is unfolded under the editor. */
  readonly isDebugging: boolean;
}

/** A lower window has no room for a section under a tube of full size. */
const ROOM_FOR_A_TAB = "(min-height: 720px)";

export function usualLayout(): Layout {
  return {
    shares: {},
    pairing: "stacked",
    unfolded: ["Machine", "Beam", "Picture"],
    tab: matchMedia(ROOM_FOR_A_TAB).matches ? "Machine" : null,
    isDebugging: false,
  };
}

export const layout = new Store<Layout>(usualLayout());

/** Undefined puts the split back where it usually is. */
export function setShare(name: SplitName, share: number | undefined): void {
  layout.update({ shares: { ...layout.value.shares, [name]: share } });
}

import { useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { project } from "./full-screen.ts";
import { layout } from "./layout.ts";
import { Menu, MenuItem } from "./menu.tsx";
import { resetLayout } from "./remember.ts";

export function LayoutMenu({ lab }: { lab: Lab }) {
  const { instruments } = useStore(lab.view);
  const isStacked = useStore(layout).pairing === "stacked";
  const lacksPair = instruments.length < 2;
  return (
    <Menu label="Layout" icon="layout">
      <MenuItem
        label="For a projector"
        about="The tube and its controls, in full screen"
        onClick={() => project(true)}
      />
      <MenuItem
        label={isStacked ? "Side by side" : "One above the other"}
        about="How two instruments share their room"
        disabled={lacksPair}
        onClick={() => layout.update({ pairing: isStacked ? "abreast" : "stacked" })}
      />
      <MenuItem
        label="Swap"
        about="The two instruments change places"
        disabled={lacksPair}
        onClick={() => lab.view.update({ instruments: [...instruments].reverse() })}
      />
      <MenuItem
        label="Reset the layout"
        about="As on a first visit. Programs are kept."
        onClick={() => resetLayout(lab)}
      />
    </Menu>
  );
}

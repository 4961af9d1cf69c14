import { useStore } from "../control/hooks.ts";
import { CATALOGUE, GROUPS } from "../instruments/catalogue.ts";
import { INSTRUMENT_NAMES, type InstrumentName, type InstrumentProps } from "../instruments/names.ts";
import { LayoutMenu } from "../layout/layout-menu.tsx";
import { Menu, MenuItem } from "../layout/menu.tsx";
import { replacedOf } from "../layout/open-instruments.ts";
import { FileBar } from "./file-bar.tsx";

const membersOf = (group: string | undefined) =>
  INSTRUMENT_NAMES.filter((name) => CATALOGUE[name].group === group);

export function TopBar({ lab, desk }: InstrumentProps) {
  const replaced = replacedOf(useStore(lab.view));
  const toggle = (name: InstrumentName) => {
    if (lab.isOpen(name)) return lab.close(name);
    lab.open(name);
    requestAnimationFrame(() => bringIntoView(name));
  };
  const noteOn = (name: InstrumentName) => (lab.isOpen(name) ? "open" : replaced && `replaces ${replaced}`);
  return (
    <header class="top">
      <h1>Flyback</h1>
      <nav aria-label="Instruments">
        {membersOf(undefined).map((name) => (
          <button
            key={name}
            type="button"
            class="bare"
            title={[CATALOGUE[name].about, noteOn(name)].filter(Boolean).join(": ")}
            aria-expanded={lab.isOpen(name)}
            data-lit={lab.isOpen(name)}
            onClick={() => toggle(name)}
          >
            {name}
          </button>
        ))}
        {GROUPS.map((group) => (
          <Menu key={group} label={group} isLit={membersOf(group).some((name) => lab.isOpen(name))}>
            {membersOf(group).map((name) => (
              <MenuItem
                key={name}
                label={name}
                about={CATALOGUE[name].about}
                note={noteOn(name)}
                isOn={lab.isOpen(name)}
                onClick={() => toggle(name)}
              />
            ))}
          </Menu>
        ))}
      </nav>
      <FileBar lab={lab} desk={desk} />
      <LayoutMenu lab={lab} />
    </header>
  );
}

/** In one column a pane may open below the window, and the button would seem to have done nothing. */
function bringIntoView(name: InstrumentName): void {
  const heading = document.querySelector(`.bay[data-instrument="${name}"] > header`);
  if (heading && heading.getBoundingClientRect().bottom > innerHeight) heading.scrollIntoView();
}

/** Where everything goes: the tube at the left, and beside it either the controls or the instruments. */
import { useMedia, useRun, useSelection, useStore } from "./control/hooks.ts";
import { Bay } from "./instruments/bay.tsx";
import type { InstrumentProps } from "./instruments/names.ts";
import { isProjecting, isTubeAlone } from "./layout/full-screen.ts";
import { layout } from "./layout/layout.ts";
import { Deck, SideColumn } from "./layout/sections.tsx";
import { Split } from "./layout/split.tsx";
import { Stage } from "./layout/stage.tsx";
import { Messages } from "./panels/messages.tsx";
import { TopBar } from "./panels/top-bar.tsx";

/** Everything is then in one column, which scrolls. The style sheets know it as `.narrow`. */
const NARROW = "(max-width: 900px)";

export function App(props: InstrumentProps) {
  const { lab } = props;
  const run = useRun(lab);
  const instruments = useSelection(lab.view, (view) => view.instruments);
  const pairing = useSelection(layout, (chosen) => chosen.pairing);
  const hasConsole = useSelection(lab.reports, ([latest]) => Boolean(latest?.consoleText));
  const isNarrow = useMedia(NARROW);
  const isFull = useStore(isProjecting);
  const isAlone = useStore(isTubeAlone) && isFull;

  // The instruments take the controls' column, and the messages go with them to leave the tube its height.
  const isBench = instruments.length > 0 && !isNarrow && !isFull;
  const messages = <Messages key="messages" {...props} />;
  const consoleIsFixed = isNarrow || !hasConsole;
  return (
    <div
      class={["page", isNarrow && "narrow", isFull && "projecting", isAlone && "tube-alone"]
        .filter(Boolean)
        .join(" ")}
    >
      <TopBar {...props} />
      <main aria-busy={run.matches("loading") || run.matches({ ready: "stepping" })}>
        <Split name={isBench ? "bench" : "side"} isFixed={isNarrow || isAlone}>
          <Split key="left" name="stageConsole" isFixed={consoleIsFixed}>
            <Stage key="stage" lab={lab}>
              {isBench && <Deck {...props} />}
            </Stage>
            {!isBench && messages}
          </Split>
          <div key="right" class="beside">
            {instruments.length > 0 && (
              <Split name="dockConsole" isFixed={consoleIsFixed}>
                <Split key="bays" name={pairing} isFixed={isNarrow}>
                  {instruments.map((name) => (
                    <Bay key={name} name={name} {...props} />
                  ))}
                </Split>
                {isBench && messages}
              </Split>
            )}
            {!isBench && <SideColumn {...props} />}
          </div>
        </Split>
      </main>
    </div>
  );
}

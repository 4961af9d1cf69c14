import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { useMedia, useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { RunPanel } from "../panels/run-panel.tsx";
import { Tube } from "../tube/tube.tsx";
import { isProjecting, isTubeAlone, project } from "./full-screen.ts";
import { IconButton } from "./icons.tsx";
import { TouchKeys } from "./touch-keys.tsx";

/** The tube, with the run controls under it and `children` under those. */
export function Stage({ lab, children }: { lab: Lab; children: ComponentChildren }) {
  const isFull = useStore(isProjecting);
  const isAlone = useStore(isTubeAlone);
  const isTouched = useMedia("(any-pointer: coarse)");
  const [showsKeys, setShowsKeys] = useState(false);
  return (
    <div class="stage">
      <Tube lab={lab} />
      {showsKeys && <TouchKeys lab={lab} />}
      <RunPanel lab={lab}>
        {isTouched && (
          <IconButton
            icon="keyboard"
            label="Keys"
            isOn={showsKeys}
            onClick={() => setShowsKeys(!showsKeys)}
          />
        )}
        {isFull && (
          <span class="sections-switch">
            <IconButton
              icon="layout"
              label="Sections beside the tube"
              isOn={!isAlone}
              onClick={() => isTubeAlone.set(!isAlone)}
            />
          </span>
        )}
        <IconButton
          icon={isFull ? "shrink" : "enlarge"}
          label={isFull ? "Leave full screen" : "Full screen"}
          onClick={() => project(!isFull)}
        />
      </RunPanel>
      {children}
    </div>
  );
}

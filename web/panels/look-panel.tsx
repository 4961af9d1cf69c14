import { useRun, useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { Switch } from "./controls.tsx";

/** How the tube is looked at. Nothing here changes the machine. */
export function LookPanel({ lab }: { lab: Lab }) {
  const { retrace, ghost, loupe } = useStore(lab.view);
  const { allowFlicker } = useRun(lab).context.pace;
  return (
    <div class="switches">
      <Switch label="Retrace paths" checked={retrace} onChange={(on) => lab.view.update({ retrace: on })} />
      <Switch label="Faint copy" checked={ghost} onChange={(on) => lab.view.update({ ghost: on })} />
      <Switch label="Loupe" checked={loupe} onChange={(on) => lab.view.update({ loupe: on })} />
      <Switch
        label="Flicker (flashes)"
        checked={allowFlicker}
        onChange={(on) => lab.run.send({ type: "pace", changes: { allowFlicker: on } })}
      />
    </div>
  );
}

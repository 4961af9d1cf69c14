import { useRun, useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { Switch } from "../panels/controls.tsx";
import { look } from "./look.ts";

const SWITCHES = {
  follow: "Follow the beam",
  retrace: "Retrace paths",
  ghost: "Faint copy",
  loupe: "Loupe",
  flat: "Flat pixels",
} as const;

export function LookControls({ lab }: { lab: Lab }) {
  const chosen = useStore(look);
  const { allowFlicker } = useRun(lab).context.pace;
  return (
    <div class="switches">
      {(Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]).map((key) => (
        <Switch
          key={key}
          label={SWITCHES[key]}
          checked={chosen[key]}
          onChange={(on) => look.update({ [key]: on })}
        />
      ))}
      <Switch
        label="Linear camera"
        checked={chosen.response === "linear"}
        onChange={(on) => look.update({ response: on ? "linear" : "wide" })}
      />
      <Switch
        label="Flicker (flashes)"
        checked={allowFlicker}
        onChange={(on) => lab.run.send({ type: "pace", changes: { allowFlicker: on } })}
      />
    </div>
  );
}

import { useRun, useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { Switch } from "../panels/controls.tsx";
import { glide } from "./glide.ts";
import { chooseLook, look } from "./look.ts";

const SWITCHES = [
  ["follow", "Follow the beam"],
  ["retrace", "Retrace paths"],
  ["ghost", "Faint copy"],
  ["loupe", "Loupe"],
  ["flat", "Flat pixels"],
] as const;

export function LookControls({ lab }: { lab: Lab }) {
  const chosen = useStore(look);
  const { allowFlicker } = useRun(lab).context.pace;
  return (
    <div class="switches">
      {SWITCHES.map(([key, label]) => (
        <Switch key={key} label={label} checked={chosen[key]} onChange={(on) => chooseLook({ [key]: on })} />
      ))}
      <Switch
        label="Linear camera"
        checked={chosen.response === "linear"}
        onChange={(on) => chooseLook({ response: on ? "linear" : "wide" })}
      />
      <Switch
        label="Flicker (flashes)"
        checked={allowFlicker}
        onChange={(on) => lab.run.send({ type: "pace", changes: { allowFlicker: on } })}
      />
      <button type="button" onClick={() => glide(lab)}>
        Glide to one dot
      </button>
    </div>
  );
}

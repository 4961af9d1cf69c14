import type { TubeProfile } from "../../devices/profiles/schema.ts";
import { beamStrength, CUT_OFF_V, deflectionGain } from "../../devices/tube/gun.ts";
import type { Lab } from "../control/lab.ts";
import { Panel, Segments, Slider, Switch } from "../panels/controls.tsx";

const GUNS = { r: "Red", g: "Green", b: "Blue" };
const percent = (part: number) => `${Math.round(100 * part)} %`;

export function Knobs({ lab, tube }: { lab: Lab; tube: TubeProfile }) {
  const { gun, mask } = tube;
  const turn = (key: string) => (value: string | number) =>
    lab.run.send({ type: "turn", knobs: { [`tube.${key}`]: value } });
  const light = beamStrength(tube, 1);
  return (
    <div class="columns">
      <Panel title="Gun">
        <Slider
          label="Control grid"
          {...{ min: -100, max: -20, step: 1, value: gun.gridV }}
          text={`${gun.gridV} V: ${light === 0 ? "cut off" : `white at ${percent(light)}`}${gun.gridV > CUT_OFF_V ? ", black lit" : ""}`}
          onChange={turn("gun.gridV")}
        />
        <Slider
          label="Gamma"
          {...{ min: 1, max: 4, step: 0.1, value: tube.gamma }}
          text={`${tube.gamma}`}
          onChange={turn("gamma")}
        />
        <Slider
          label="Focus"
          {...{ min: -1, max: 1, step: 0.05, value: gun.focus }}
          text={
            gun.focus === 0 ? "sharp" : `${percent(Math.abs(gun.focus))} ${gun.focus < 0 ? "weak" : "strong"}`
          }
          onChange={turn("gun.focus")}
        />
        <Slider
          label="Accelerating voltage"
          {...{ min: 0.5, max: 2, step: 0.05, value: gun.anode }}
          text={`${percent(gun.anode)}: size ${percent(deflectionGain(tube))}`}
          onChange={turn("gun.anode")}
        />
        <Segments
          label="Deflection"
          value={gun.deflection}
          options={[
            ["magnetic", "Magnetic"],
            ["electrostatic", "Electrostatic"],
          ]}
          onChange={turn("gun.deflection")}
        />
      </Panel>
      {mask && (
        <Panel title="Mask">
          <Segments
            label="Mask"
            value={mask.kind}
            options={[
              ["delta", "Delta"],
              ["inline", "Inline"],
            ]}
            onChange={turn("mask.kind")}
          />
          <Slider
            label="Pitch"
            {...{ min: 0.2, max: 3, step: 0.05, value: mask.pitchMm }}
            text={`${mask.pitchMm} mm`}
            onChange={turn("mask.pitchMm")}
          />
          <Slider
            label="Convergence error"
            {...{ min: 0, max: 3, step: 0.1, value: mask.convergenceMm }}
            text={`${mask.convergenceMm} mm`}
            onChange={turn("mask.convergenceMm")}
          />
          <div class="row">
            {Object.entries(GUNS).map(([letter, name]) => (
              <Switch
                key={letter}
                label={`${name} gun`}
                checked={mask.guns.includes(letter)}
                onChange={(isOn) =>
                  turn("mask.guns")(isOn ? mask.guns + letter : mask.guns.replace(letter, ""))
                }
              />
            ))}
          </div>
        </Panel>
      )}
    </div>
  );
}

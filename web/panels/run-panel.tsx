import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { formatDuration } from "../../src/input/duration.ts";
import { useLatest, useRun } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { describeSpeed } from "../worker/pace.ts";

const SLIDER_STEPS = 100;

/** `children` are further buttons, for its far end. */
export function RunPanel({ lab, children }: { lab: Lab; children: ComponentChildren }) {
  const run = useRun(lab);
  const readout = useLatest(lab)?.readout;
  const [isBack, setIsBack] = useState(false);
  const { pace, wantsToPlay } = run.context;
  const isPlaying = wantsToPlay && !run.matches({ ready: "stopped" });
  const hasFaulted = readout?.fault !== undefined;
  const speed = readout ? describeSpeed(pace.position, readout.tempo) : "";

  return (
    <section class="run-bar" aria-label="Run controls">
      <div class="buttons power">
        <button
          type="button"
          class="primary"
          disabled={hasFaulted}
          onClick={() => lab.run.send({ type: isPlaying ? "pause" : "play" })}
        >
          {isPlaying ? "Pause" : "Play"}
        </button>
        <button type="button" onClick={() => lab.run.send({ type: "restart" })}>
          Restart
        </button>
      </div>
      <div class="speed">
        <strong>{speed}</strong>
        <span data-readout="exposure">exposure {formatDuration(readout?.exposureNs ?? 0, 3)}</span>
        <input
          type="range"
          aria-label="Speed"
          aria-valuetext={speed}
          min={0}
          max={SLIDER_STEPS}
          value={Math.round(pace.position * SLIDER_STEPS)}
          onInput={(event) =>
            lab.run.send({
              type: "pace",
              changes: { position: event.currentTarget.valueAsNumber / SLIDER_STEPS },
            })
          }
        />
      </div>
      <div class="buttons steps">
        <button
          type="button"
          aria-label="Step backwards"
          aria-pressed={isBack}
          onClick={() => setIsBack(!isBack)}
        >
          {isBack ? "◂ Back" : "Step ▸"}
        </button>
        {readout?.traits.steps.map((unit) => (
          <button
            key={unit}
            type="button"
            aria-label={`Step ${isBack ? "back " : ""}a ${unit}`}
            disabled={hasFaulted && !isBack}
            onClick={() => lab.run.send({ type: "step", step: { unit, isBack } })}
          >
            {unit === "microsecond" ? "µs" : unit}
          </button>
        ))}
      </div>
      <div class="buttons extras">{children}</div>
    </section>
  );
}

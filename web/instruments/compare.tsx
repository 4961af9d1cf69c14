import { useEffect } from "preact/hooks";
import { formatDuration } from "../../src/input/duration.ts";
import { useIsBlur, useLatest, useRun } from "../control/hooks.ts";
import { presenterOf } from "../displays/presenter.ts";
import { Select } from "../panels/controls.tsx";
import { MACHINE_OPTIONS } from "../panels/machine-panel.tsx";
import { Tube } from "../tube/tube.tsx";
import type { Readout } from "../worker/protocol.ts";
import type { InstrumentProps } from "./names.ts";
import { counted, Table } from "./parts.tsx";

const FIGURES: Record<string, (readout: Readout) => string> = {
  "Emulated time": ({ timeNs }) => formatDuration(timeNs),
  Refresh: ({ lastFrame }) => (lastFrame?.refreshHz ? `${counted(lastFrame.refreshHz)} Hz` : "none"),
  "Each frame"(readout) {
    const [count, things] = presenterOf(readout).frameWork(readout);
    return `${counted(count)} ${things}`;
  },
  "Flickers (estimate)": ({ lastFrame }) => (lastFrame?.flicker.belowFusion ? "yes" : "no"),
};

export function Compare({ lab }: InstrumentProps) {
  const { twin } = useRun(lab).context.wanted;
  const [first, second] = [useLatest(lab)?.readout, useLatest(lab, 1)?.readout];
  const isBlur = useIsBlur(lab);
  useEffect(() => {
    const { machine, program } = lab.settings;
    const [usual, other] = program.dump ? ["lcd", "shadow-mask"] : ["vector", "raster"];
    if (!lab.settings.twin) lab.choose({ twin: machine === usual ? other : usual });
    return () => lab.settings.twin && lab.choose({ twin: undefined });
  }, [lab]);

  return (
    <>
      <div class="twin">{second && <Tube lab={lab} index={1} />}</div>
      <Select
        label="Beside it"
        value={twin ?? ""}
        options={MACHINE_OPTIONS}
        onChange={(machine) => lab.choose({ twin: machine })}
      />
      {first && second && (
        <>
          <p class="doing">{presenterOf(second).narrate(second, isBlur)}</p>
          <Table
            label="The two machines"
            columns={["Machine", `Left: ${first.profile.name}`, `Right: ${second.profile.name}`]}
          >
            {Object.entries(FIGURES).map(([name, of]) => (
              <tr key={name}>
                <td>{name}</td>
                <td>{of(first)}</td>
                <td>{of(second)}</td>
              </tr>
            ))}
          </Table>
        </>
      )}
    </>
  );
}

/** The display file, scrolling past the instruction that the beam is drawing. */
import { hexDigits } from "../../../src/base/hex.ts";
import type { VectorReadout } from "../../../src/displays/vector/vector-inspector.ts";
import type { Readout } from "../../worker/protocol.ts";

export function Feed({
  readout: { listing = [], display, timeNs, profile },
}: {
  readout: Readout<VectorReadout>;
}) {
  const { stroke } = display;
  const present = listing.findIndex(({ isPresent }) => isPresent);
  const done = stroke ? (timeNs - stroke.startNs) / (stroke.rampNs + stroke.dwellNs || 1) : 0;
  return (
    <div class="stop">
      <p>
        Display file{" "}
        <span>
          {stroke &&
            `${stroke.kind === "move" ? "move" : "draw"} ${stroke.x0}, ${stroke.y0} → ${stroke.x1}, ${stroke.y1}`}
        </span>
      </p>
      <ol class={stroke?.kind === "move" ? "listing dark" : "listing"} style={{ "--done": done }}>
        {listing.map(({ address, text, isPresent }, line) => (
          <li key={address} aria-current={isPresent} style={{ "--line": line - present }}>
            <span>{hexDigits(address, 6)}</span> {text}
          </li>
        ))}
        {listing.length === 0 && (
          <li>{profile.tube?.storage ? "None waiting. Restart draws it again." : "This pass is over."}</li>
        )}
      </ol>
    </div>
  );
}

import { useStore } from "../control/hooks.ts";
import type { Readout } from "../worker/protocol.ts";
import { isPartial } from "./follow.ts";
import { look } from "./look.ts";

/** Says how much of a short exposure is the camera's doing, so that it is not taken for the phosphor's. */
export function CameraNote({ readout }: { readout: Readout }) {
  const { response, ghost, flat } = useStore(look);
  const { tube } = readout.profile;
  if (!tube || !isPartial(readout)) return null;
  const notes = [
    !flat && "The spot's glare is drawn by the camera, from the beam's place and current.",
    !tube.storage &&
      response === "wide" &&
      "The camera lifts dim light and holds an afterimage. Linear camera, under Picture, shows how dark the glass is.",
    !tube.storage && ghost && "The faint copy is memory, not light.",
  ];
  return <p class="camera-note">{notes.filter(Boolean).join(" ")}</p>;
}

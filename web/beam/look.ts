/** How the tube is looked at. None of it changes what the machine does. */
import { Store } from "../control/store.ts";

export interface Look {
  /** `wide` spans several decades of light, as an eye does. `linear` spans what a plain camera would. */
  readonly response: "wide" | "linear";
  /** Closes in on the spot as the speed falls. */
  readonly follow: boolean;
  /** Each pixel of the mode is a square of whole pixels of the host's screen. */
  readonly flat: boolean;
  /** Draws the paths that the beam takes in the dark. */
  readonly retrace: boolean;
  /** Shows faintly, where the glass is dark, what the beam will paint. */
  readonly ghost: boolean;
  readonly loupe: boolean;
}

export const USUAL_LOOK: Look = {
  response: "wide",
  follow: true,
  flat: false,
  retrace: false,
  ghost: true,
  loupe: false,
};

export const look = new Store<Look>(USUAL_LOOK);

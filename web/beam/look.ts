/** How the tube is looked at. None of it changes what the machine does. */
import type { Response } from "../../devices/camera/response.ts";
import { Store } from "../control/store.ts";
import { recall, remember } from "./memory.ts";

export interface Look {
  /** `wide` spans several decades of light, as an eye does. `linear` spans what a plain camera would. */
  readonly response: Response;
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
  ghost: false,
  loupe: false,
};

const KEY = "flyback-look";

export const look = new Store<Look>({ ...USUAL_LOOK, ...chosenBefore() });

/** The user's own look, while a lesson has set another. */
let putAside: Look | undefined;

/** The user's own choices outlast the visit. Those made in a lesson end with it. */
export function chooseLook(changes: Partial<Look>): void {
  look.update(changes);
  if (!putAside) remember(KEY, { ...chosenBefore(), ...changes });
}

export const isLookLent = () => putAside !== undefined;

export function lendLook(lessons: Look): void {
  putAside ??= look.value;
  look.set(lessons);
}

export function takeBackLook(): void {
  if (putAside) look.set(putAside);
  putAside = undefined;
}

function chosenBefore(): Partial<Look> {
  const isSound = ([key, value]: [string, unknown]) =>
    key === "response" ? value === "linear" : key in USUAL_LOOK && typeof value === "boolean";
  return Object.fromEntries(Object.entries(recall(KEY) ?? {}).filter(isSound));
}

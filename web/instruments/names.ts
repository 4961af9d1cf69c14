import type { FunctionComponent } from "preact";
import type { Desk } from "../control/desk.ts";
import type { Lab } from "../control/lab.ts";

export const INSTRUMENT_NAMES = [
  "Lessons",
  "Diagram",
  "Tube",
  "Scope",
  "Frame map",
  "Light",
  "Pixels",
  "Code",
  "Steps",
  "Race",
  "Compare",
  "Trace",
] as const;

export type InstrumentName = (typeof INSTRUMENT_NAMES)[number];

export interface InstrumentProps {
  readonly lab: Lab;
  readonly desk: Desk;
}

export type Instrument = FunctionComponent<InstrumentProps>;

/** What the Steps and Race instruments are set to. It is kept apart from them, so that a lesson can set and see it. */
import type { RaceShape } from "../../src/steps/index.ts";
import { Store } from "../control/store.ts";

export interface Exercises {
  /** `algorithm` is a primitive and a name, as in `line dda`. */
  readonly table: { readonly algorithm: string; readonly numbers: readonly number[]; readonly row: number };
  readonly race: {
    readonly shape: RaceShape;
    readonly numbers: readonly number[];
    readonly softFloat: boolean;
  };
}

export const FIRST_EXERCISES: Exercises = {
  table: { algorithm: "line bresenham", numbers: [20, 10, 30, 18], row: 0 },
  race: { shape: "line", numbers: [0, 0, 40, 15], softFloat: false },
};

export const exercises = new Store(FIRST_EXERCISES);

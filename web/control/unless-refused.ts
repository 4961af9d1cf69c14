import { InputError } from "../../src/input/diagnostics.ts";

/** For a look at input whose faults the build reports anyway. */
export function unlessRefused<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

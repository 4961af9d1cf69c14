/** What the user has chosen to run, and on what. */
import type { SourceFile } from "../../src/compiler/index.ts";
import type { InputEvent } from "../../src/trace/format.ts";
import type { PageProgram } from "../dump/dump.ts";

export interface Settings {
  readonly program: PageProgram;
  /** A machine's name, or a profile's file. */
  readonly machine: string | SourceFile;
  /** Absent, these are as the machine or the mode has them. */
  readonly mode?: string;
  /**
   * A modeline's even interlaced total is made odd, as the X server does. Lessons and version 1 links lack this,
   * and mean by such a total that the fields pair.
   */
  readonly oddTotal?: boolean;
  readonly interlaced?: boolean;
  readonly depth?: number;
  readonly phosphor?: string;
  readonly persistence?: string;
  readonly baud?: number;
  readonly clockMHz?: number;
  readonly knobs?: Knobs;
  /** The text of each routine that the user has changed, by its path within firmware. */
  readonly firmware?: Readonly<Record<string, string>>;
  /** A second machine, to run beside the first. */
  readonly twin?: string;
  /** Where to start, in place of power-on. */
  readonly moment?: {
    readonly timeNs: number;
    readonly exposureNs: number;
    readonly inputs: readonly InputEvent[];
  };
}

/** Values of the tube's gun and mask, by their keys in a profile. They can change while the machine runs. */
export type Knobs = Readonly<Record<string, string | number>>;

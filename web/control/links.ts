/** Following and making links. Each throws an InputError for one that cannot be. */
import { InputError } from "../../src/input/diagnostics.ts";
import { dumpOf } from "../dump/dump.ts";
import { fromFragment, LATEST_MOMENT_NS, toFragment } from "../storage/link.ts";
import type { Desk } from "./desk.ts";

export function openLink(desk: Desk, fragment: string): void {
  const settings = fromFragment(fragment);
  if (settings.moment) desk.lab.run.send({ type: "pause" });
  desk.start(settings);
  if (settings.twin) desk.lab.open("Compare");
}

/** To the program as it is in the editor, on the present machine and, if that is not playing, at the present moment. */
export async function makeLink({ lab, work }: Desk): Promise<string> {
  if (dumpOf(work.program)) throw new InputError("A dump is too large for a link. Send the file itself.");
  const isStill =
    !lab.run.getSnapshot().matches({ ready: "playing" }) && work.program === lab.settings.program;
  const moment = isStill ? (await lab.inspect("moment")).value : undefined;
  if (moment && moment.timeNs > LATEST_MOMENT_NS)
    throw new InputError("A link can hold a moment only in the first ten minutes. Restart, or play.");
  return location.href.split("#")[0] + toFragment({ ...lab.settings, ...work, moment });
}

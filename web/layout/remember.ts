/** Keeps the layout and the open instruments from one visit to the next. */
import * as v from "valibot";
import type { Lab } from "../control/lab.ts";
import { INSTRUMENT_NAMES } from "../instruments/names.ts";
import { layout, SPLIT_NAMES, usualLayout } from "./layout.ts";

const KEY = "flyback.layout";

const Name = v.picklist(INSTRUMENT_NAMES);
const Share = v.pipe(v.number(), v.minValue(0), v.maxValue(100));

/** A part that makes no sense, such as one from a later version, goes back to the usual and spoils no other. */
function storedSchema() {
  const usual = usualLayout();
  return v.object({
    shares: v.fallback(v.record(v.picklist(SPLIT_NAMES), Share), {}),
    pairing: v.fallback(v.picklist(["stacked", "abreast"]), usual.pairing),
    unfolded: v.fallback(v.array(v.string()), [...usual.unfolded]),
    tab: v.fallback(v.nullable(v.string()), usual.tab),
    isDebugging: v.fallback(v.boolean(), usual.isDebugging),
    instruments: v.fallback(v.array(Name), []),
    pinned: v.fallback(v.optional(Name), undefined),
  });
}

/** To be called before anything else opens an instrument. */
export function rememberLayout(lab: Lab): void {
  const stored = read();
  if (stored) {
    const { instruments, pinned, ...rest } = stored;
    layout.set(rest);
    // Compare starts a second machine, and with that the first afresh, which would lose a link's moment.
    for (const name of instruments) if (name !== "Compare") lab.open(name);
    if (pinned && lab.isOpen(pinned)) lab.view.update({ pinned });
  }

  const describe = () => {
    const { instruments, pinned } = lab.view.value;
    return JSON.stringify({ ...layout.value, instruments, pinned });
  };
  let written = describe();
  const save = () => {
    if (describe() === written) return;
    written = describe();
    write(written);
  };
  layout.subscribe(save);
  lab.view.subscribe(save);
}

export function resetLayout(lab: Lab): void {
  lab.view.update({ instruments: [], pinned: undefined });
  layout.set(usualLayout());
}

function read() {
  try {
    return v.parse(storedSchema(), JSON.parse(localStorage.getItem(KEY) ?? "null"));
  } catch {
    // There is none, it is damaged, or the browser keeps nothing.
    return undefined;
  }
}

function write(text: string): void {
  try {
    localStorage.setItem(KEY, text);
  } catch {
    // The layout then lasts for this visit, which is not worth a message.
  }
}

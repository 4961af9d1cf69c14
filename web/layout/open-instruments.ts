/** Which instruments are open, two at most, and which of the two a third replaces. */
import type { InstrumentName } from "../instruments/names.ts";

export interface OpenInstruments {
  /** In the order of their panes. */
  readonly instruments: readonly InstrumentName[];
  /** The one that the user, or a lesson, has asked to keep. */
  readonly pinned?: InstrumentName;
}

/** One works in these, and only looks at the others. */
const KEPT_BY_DEFAULT: readonly InstrumentName[] = ["Lessons", "Code"];

/** The one that stays when another opens. */
export function keptOf({ instruments, pinned }: OpenInstruments): InstrumentName | undefined {
  return [pinned, ...KEPT_BY_DEFAULT].find((name) => name && instruments.includes(name)) ?? instruments[0];
}

/** The one that gives up its pane when another opens. None does while a pane is free. */
export function replacedOf(open: OpenInstruments): InstrumentName | undefined {
  return open.instruments.find((name) => name !== keptOf(open));
}

export function withOpened(open: OpenInstruments, name: InstrumentName): OpenInstruments {
  const { instruments, pinned } = open;
  if (instruments.includes(name)) return { instruments, pinned };
  const replaced = replacedOf(open);
  return {
    instruments: replaced
      ? instruments.map((one) => (one === replaced ? name : one))
      : [...instruments, name],
    pinned,
  };
}

export function withClosed({ instruments, pinned }: OpenInstruments, name: InstrumentName): OpenInstruments {
  return {
    instruments: instruments.filter((one) => one !== name),
    pinned: pinned === name ? undefined : pinned,
  };
}

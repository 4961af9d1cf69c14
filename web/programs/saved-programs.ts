import { useMemo } from "preact/hooks";
import { useStore } from "../control/hooks.ts";
import { drafts } from "../storage/browser-stores.ts";
import type { Draft } from "../storage/drafts.ts";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "short", timeStyle: "short" });

export const whenSaved = ({ savedAt }: Draft) => WHEN.format(savedAt);

/** The user's own programs, newest first, kept current whichever tab changes them. */
export function useSavedPrograms(): Draft[] {
  const change = useStore(drafts.changes);
  return useMemo(() => drafts.list().drafts, [change]);
}

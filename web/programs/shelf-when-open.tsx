import { useEffect, useState } from "preact/hooks";
import { useStore } from "../control/hooks.ts";
import type { InstrumentProps } from "../instruments/names.ts";

/** The shelf is fetched when it is first opened. */
export function ShelfWhenOpen({ lab, desk }: InstrumentProps) {
  const page = useStore(desk.shelf);
  const [fetched, setFetched] = useState<typeof import("./shelf.tsx")>();
  useEffect(() => {
    if (!page || fetched) return;
    import("./shelf.tsx").then(setFetched, () => {
      desk.shelf.set(undefined);
      lab.tell({ message: "The list of programs could not be fetched. Is the server still running?" });
    });
  }, [page, fetched]);
  return page && fetched ? <fetched.Shelf {...{ page, lab, desk }} /> : null;
}
